"""Counts that the engines of the ULX3S 85F share, on that board's simulator."""

import os
import subprocess
from pathlib import Path

from measure import BUILD, Problem, check, figures, problems, row, table

CHOSEN = ("colourings-4x5", "dominoes-6x8", "langford-11", "latin-6-reduced", "queens-12")


def count_on_board(problem: Problem) -> dict[str, float]:
    command = [str(BUILD / "dlxctl"), "--sim", "--stats", "count", str(problem.path)]
    environment = os.environ | {"DLX_SIM": str(BUILD / "ulx3s/dlxsim")}
    result = subprocess.run(command, capture_output=True, text=True, env=environment, check=True)
    check(problem.name, int(result.stdout), problem.solutions)
    return figures(result.stderr.replace("%", ""))


def team(_: list[Path]) -> None:
    table("On the simulated ULX3S 85F.", "problem", "engines", "cycles", "busy", "Knuth / cycles")
    for problem in problems("bench", "small"):
        if problem.name in CHOSEN or problem.group == "small":
            stats = count_on_board(problem)
            cells = f"{stats['engines']:.0f}", f"{stats['cycles']:,.0f}", f"{stats['busy']:.0f}%"
            row(problem.name, *cells, f"{problem.knuth / stats['cycles']:.0f}")
