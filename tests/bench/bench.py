"""Prints the tables of docs/performance.md, and checks every count on the way."""

import argparse
import os
import re
import subprocess
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from statistics import geometric_mean

from costs import against_cp_sat, against_dlx5
from generated import generated_cycles, generated_size
from hard_problems import counts, first_solutions
from measure import BUILD, PROBLEMS, check, count_on_device, figures, problems, row, run, table
from on_host import against_peers, native
from scaling import scaling
from team import team

ARENA_NODES = 8191
CLOCK_HZ = 50e6


def against_knuth(_: list[Path]) -> None:
    table(
        "In QEMU. Knuth's figures are recorded, not run here: see docs/performance.md.",
        *("problem", "instructions", "search nodes", "Knuth's best", "his / ours"),
    )
    chosen = problems("bench", "small", "oversize")
    ratios = []
    with ThreadPoolExecutor(2) as workers:
        for problem, ours in zip(chosen, workers.map(count_on_device, chosen), strict=True):
            ratio = problem.knuth / ours["instructions"]
            ratios += (
                [ratio] if problem.group != "oversize" and not problem.was_tallied(ours) else []
            )
            cells = (ours["instructions"], ours["nodes"], problem.knuth)
            row(problem.label(ours), *(f"{n:,.0f}" for n in cells), f"{ratio:.2f}")
    print(f"\nOf the {len(ratios)} that fit and are enumerated:", end=" ")
    print(f"geometric mean {geometric_mean(ratios):.2f}, worst {min(ratios):.2f}.")


def sudokus(files: list[Path]) -> None:
    table("Sudoku, a puzzle.", "file", "instructions", "search nodes")
    for path in files:
        result = run(BUILD / "dlxctl", "--stats", "sudoku", path)
        puzzles = len(result.stdout.splitlines())
        check(path.name, result.stdout.count(" unique\n"), puzzles)
        totals = figures(result.stderr)
        row(path.name, *(f"{totals[key] / puzzles:,.0f}" for key in ("instructions", "nodes")))


def engine(files: list[Path]) -> None:
    table(
        "On the simulated SoC, in cycles.",
        *("problem", "engine", "a link update", "software", "software / engine", "Knuth / engine"),
    )
    ratios = []
    for problem in problems("small"):
        hardware = count_on_device(problem, "--sim")
        software = count_on_device(problem, "--sim", "--engine", "off")
        ratios.append(problem.knuth / hardware["cycles"])
        check(f"{problem.name}, tallied beside the engine,", problem.was_tallied(hardware), False)
        name = problem.name + " (the software tallies)" * problem.was_tallied(software)
        row(name, *compared(hardware, software, 1), f"{ratios[-1]:.1f}")
    expected = run(BUILD / "dlxctl", "sudoku", files[0]).stdout
    runs = [
        run(BUILD / "dlxctl", "--sim", "--engine", setting, "--stats", "sudoku", files[0])
        for setting in ("on", "off")
    ]
    check(files[0].name, sum(result.stdout == expected for result in runs), len(runs))
    hardware, software = (figures(result.stderr) for result in runs)
    row(f"{files[0].name}, a puzzle", *compared(hardware, software, expected.count("\n")), "")
    print(
        f"\nKnuth / engine: geometric mean {geometric_mean(ratios):.1f}, worst {min(ratios):.1f}."
    )


def compared(hardware: dict[str, float], software: dict[str, float], runs: int) -> list[str]:
    return [
        f"{hardware['cycles'] / runs:,.0f}",
        f"{hardware['cycles'] / hardware['updates']:.2f}",
        f"{software['cycles'] / runs:,.0f}",
        f"{software['cycles'] / hardware['cycles']:.1f}",
    ]


def sizes(_: list[Path]) -> None:
    listing = run("riscv64-unknown-elf-size", "-A", BUILD / "qemu-virt/firmware.elf").stdout
    size = {name: int(n) for name, n in re.findall(r"^\.(\w+) +(\d+)", listing, re.M)}
    print(f"\nCode and constants: {size['text'] + size['rodata']:,} bytes.", end=" ")
    print(f"A node: {size['arena'] / ARENA_NODES:.2f} bytes; Knuth's take 16, plus spacers.")


def on_the_wire(baud: int, *arguments: object, stdin: str = "") -> dict[str, float]:
    """The simulator's account of one run of dlxctl, in simulated time."""
    command = [str(BUILD / "dlxsim"), "--true-baud", "--verbose"]
    with subprocess.Popen(
        command, stdout=subprocess.PIPE, stderr=subprocess.PIPE, text=True
    ) as sim:
        try:
            assert sim.stdout is not None
            port = sim.stdout.readline().split()[-1]
            run(BUILD / "dlxctl", "--port", port, "--baud", baud, *arguments, stdin=stdin)
        finally:
            sim.terminate()
        return figures(sim.communicate()[1].splitlines()[-1])


def way_in(files: list[Path]) -> None:
    table(
        "From start to the last answer, on the simulated SoC.",
        "input",
        "baud",
        "ms",
        "bytes in",
        "bytes out",
        "CPU asleep",
    )
    os.environ["DLX_SLOWDOWN"] = "50"
    puzzles = files[0].read_text().splitlines(keepends=True)
    inputs = [
        ("1 Sudoku", "sudoku", puzzles[0]),
        ("20 Sudokus", "sudoku", "".join(puzzles[:20])),
        ("soma, one solution", "solve", (PROBLEMS / "soma.dlx").read_text()),
    ]
    cases = [(baud, *entry) for entry in inputs for baud in (115200, 3000000)]
    for entries in (2000, 4000, 8000):
        cases.append((3000000, f"{entries} entries", "solve", "a b c d\n" * (1 + entries // 4)))
    for baud, name, command, text in cases:
        wire = on_the_wire(baud, command, "-", stdin=text)
        asleep = f"{wire['asleep'] / wire['cycles']:.0%}"
        row(
            name,
            baud,
            f"{wire['cycles'] / CLOCK_HZ * 1000:.0f}",
            int(wire["bytes_in"]),
            int(wire["bytes_out"]),
            asleep,
        )


PARTS: dict[str, Callable[[list[Path]], None]] = {
    part.__name__: part
    for part in (
        against_knuth,
        first_solutions,
        counts,
        against_dlx5,
        sudokus,
        engine,
        team,
        generated_cycles,
        generated_size,
        sizes,
        native,
        against_peers,
        against_cp_sat,
        way_in,
        scaling,
    )
}


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument(
        "--sudoku", type=Path, nargs="*", help="files of unique 9x9 puzzles, one a line"
    )
    parser.add_argument("--parts", nargs="*", choices=PARTS)
    arguments = parser.parse_args()
    files = arguments.sudoku or [BUILD / "qqwing-expert.txt"]
    if not arguments.sudoku and not files[0].exists():
        files[0].write_text(
            run("qqwing", "--generate", 100, "--difficulty", "expert", "--one-line").stdout
        )
    for name in arguments.parts or PARTS:
        PARTS[name](files)


if __name__ == "__main__":
    main()
