"""Whole commands with --native, beside QEMU and beside other solvers."""

import re
from pathlib import Path

import peers
from measure import BUILD, check, count_on_device, problems, row, run, table

REPEATS = 9
LONG_COUNTS = ("edges-4x4", "soma", "pentominoes-6x10")  # those that take QEMU a second or more


def best_time(*command: object, stdin: str = "") -> tuple[str, float]:
    """Its output, and its least time from start to exit. It is repeated for 20 seconds at most."""
    runs: list[tuple[str, float]] = []
    while len(runs) < REPEATS and sum(seconds for _, seconds in runs) < 20:
        runs.append(peers.timed(lambda: run(*command, stdin=stdin).stdout))
    return runs[0][0], min(seconds for _, seconds in runs)


def native(files: list[Path]) -> None:
    table("Whole commands, in seconds.", "command", "QEMU", "--native", "QEMU / native")
    counted = [p for p in problems("bench", "oversize") if p.name in LONG_COUNTS]
    for command, path in [("count", p.path) for p in counted] + [("sudoku", f) for f in files]:
        ours, seconds = best_time(BUILD / "dlxctl", "--native", command, path)
        theirs, emulated = best_time(BUILD / "dlxctl", command, path)
        check(f"{path.name} in QEMU", ours == theirs, True)
        row(
            f"{command} {path.name}",
            f"{emulated:.2f}",
            f"{seconds:.3f}",
            f"{emulated / seconds:.1f}",
        )


def against_qqwing(files: list[Path]) -> None:
    table("Whole commands.", "file", "--native, s", "qqwing's time / ours")
    for path in files:
        ours, seconds = best_time(BUILD / "dlxctl", "--native", "sudoku", path)
        flags = ["--solve", "--count-solutions", "--one-line"]
        said, theirs = best_time("qqwing", *flags, stdin=path.read_text())
        grids = [f"{grid} unique" for grid in re.findall(r"^\d{81}", said, re.M)]
        check(f"qqwing on {path.name}", grids == ours.splitlines(), True)
        row(path.name, f"{seconds:.3f}", f"{theirs / seconds:.1f}")


def against_peers(files: list[Path]) -> None:
    table("Each peer's time / ours.", "problem", "--native, s", "miniexact", "xcover")
    for problem in problems("bench"):
        count, seconds = best_time(BUILD / "dlxctl", "--native", "count", problem.path)
        check(problem.name, int(count), problem.solutions)
        matrix = peers.read(problem.path)
        cells = []
        for peer in (peers.with_miniexact, peers.with_xcover):
            if peer is peers.with_xcover and matrix.has_multiplicities:
                cells.append("no multiplicities")
            else:
                found, theirs = min((peer(matrix) for _ in range(REPEATS)), key=lambda r: r[1])
                right = found == problem.solutions
                cells.append(f"{theirs / seconds:.1f}" if right else f"counts {found}")
        row(problem.label(count_on_device(problem, "--native")), f"{seconds:.3f}", *cells)
    against_qqwing(files)
