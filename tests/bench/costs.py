"""`dlxctl cheapest`, beside Knuth's DLX5 and beside OR-Tools' CP-SAT."""

import csv
import os
from dataclasses import dataclass
from pathlib import Path
from statistics import geometric_mean

import peers
from hard_problems import HARD, INSTRUCTIONS_A_MEM
from measure import BUILD, check, figures, row, run, table
from on_host import best_time

PEER_REPEATS = 3  # while they have taken less than its patience
PEER_PATIENCE = 60  # seconds


@dataclass(frozen=True)
class Priced:
    path: Path
    cost: int
    mems: int  # of DLX5


def priced_problems() -> list[Priced]:
    """OR-Library's are left out unless they are in the folder that ORLIB names."""
    folders = [HARD, Path(os.environ.get("ORLIB") or HARD)]
    found = []
    with (HARD / "cheapest.tsv").open() as records:
        for record in csv.DictReader(records, delimiter="\t"):
            paths = (folder / record["problem"] for folder in folders)
            if path := next(filter(Path.exists, paths), None):
                found.append(Priced(path, int(record["cost"]), int(record["dlx5_mems"])))
    return found


def check_cost(problem: Priced, output: str) -> None:
    check(problem.path.name, int(output.split()[1]), problem.cost)


def against_dlx5(_: list[Path]) -> None:
    table(
        "The cheapest cover, in QEMU. DLX5's figures are recorded, not run here.",
        *("problem", "instructions", "search nodes", "DLX5's mems", "his / ours"),
    )
    ratios = []
    for problem in priced_problems():
        result = run(BUILD / "dlxctl", "--stats", "cheapest", problem.path)
        check_cost(problem, result.stdout)
        ours = figures(result.stderr)
        ratios.append(INSTRUCTIONS_A_MEM * problem.mems / ours["instructions"])
        counts = (ours["instructions"], ours["nodes"], problem.mems)
        row(problem.path.stem, *(f"{n:,.0f}" for n in counts), f"{ratios[-1]:.2f}")
    print(f"\nGeometric mean {geometric_mean(ratios):.2f}, worst {min(ratios):.2f}.")


def time_cp_sat(problem: Priced) -> float | None:
    matrix = (peers.read_orlib if problem.path.suffix == ".txt" else peers.read)(problem.path)
    times: list[float] = []
    while len(times) < PEER_REPEATS and sum(times) < PEER_PATIENCE:
        cost, seconds = peers.with_cp_sat(matrix, PEER_PATIENCE)
        if cost is None:
            break
        check(f"CP-SAT on {problem.path.name}", cost, problem.cost)
        times.append(seconds)
    return min(times, default=None)


def against_cp_sat(_: list[Path]) -> None:
    table("The cheapest cover.", "problem", "--native, s", "CP-SAT, s", "its time / ours")
    for problem in priced_problems():
        output, seconds = best_time(BUILD / "dlxctl", "--native", "cheapest", problem.path)
        check_cost(problem, output)
        theirs = time_cp_sat(problem)
        over, theirs = ("over ", PEER_PATIENCE) if theirs is None else ("", theirs)
        cells = f"{seconds:.3f}", f"{over}{theirs:.3f}", f"{over}{theirs / seconds:.1f}"
        row(problem.path.stem, *cells)
