"""Counts that the engines of the ULX3S 85F share, on that board's simulator."""

from pathlib import Path

from measure import BUILD, count_on_device, problems, row, table

CHOSEN = ("colourings-4x5", "dominoes-6x8", "langford-11", "latin-6-reduced", "queens-12")


def team(_: list[Path]) -> None:
    table("On the simulated ULX3S 85F.", "problem", "engines", "cycles", "busy", "Knuth / cycles")
    for problem in problems("bench", "small"):
        if problem.name in CHOSEN or problem.group == "small":
            stats = count_on_device(problem, "--sim", simulator=BUILD / "ulx3s/dlxsim")
            cells = f"{stats['engines']:.0f}", f"{stats['cycles']:,.0f}", f"{stats['busy']:.0f}%"
            row(problem.name, *cells, f"{problem.knuth / stats['cycles']:.0f}")
