"""First solutions, and counts, of problems that the plain order cannot enumerate."""

import csv
from collections import Counter
from collections.abc import Callable
from pathlib import Path
from statistics import geometric_mean

from measure import BUILD, check, figures, row, run, table

HARD = Path(__file__).with_name("hard")
INSTRUCTIONS_A_MEM = 4


def queens(n: int) -> str:
    lines, diagonals = range(n), range(2 * n - 1)
    items = [f"{kind}{i}" for kind in "rc" for i in lines]
    items += ["|", *(f"{kind}{i}" for kind in "ab" for i in diagonals)]
    options = (f"r{r} c{c} a{r + c} b{r - c + n - 1}\n" for r in lines for c in lines)
    return " ".join(items) + "\n" + "".join(options)


def text_of(name: str) -> str:
    return queens(120) if name == "queens-120" else (HARD / f"{name}.dlx").read_text()


def is_cover(text: str, solution: str) -> bool:
    """These problems have no colours or bounds."""
    primary = text.partition("\n")[0].partition("|")[0].split()
    options = text.splitlines()[1:]
    uses = Counter(item for number in solution.split() for item in options[int(number)].split())
    return uses.keys() >= set(primary) and max(uses.values()) == 1


def against_mems(task: str, command: list[str], is_right: Callable[[str, str, str], bool]) -> None:
    table(
        f"In QEMU. A recorded mem of Knuth's is taken as {INSTRUCTIONS_A_MEM} instructions.",
        *("problem", "instructions", "nodes", "Knuth's best", "its mems", "his / ours"),
    )
    with (HARD / "reference.tsv").open() as lines:
        cases = [case for case in csv.DictReader(lines, delimiter="\t") if case["task"] == task]
    ratios = []
    for case in cases:
        name, mems = case["problem"], int(case["mems"])
        text = text_of(name)
        result = run(BUILD / "dlxctl", "--stats", *command, "-", stdin=text)
        check(name, is_right(text, result.stdout, case["solutions"]), True)
        ours = figures(result.stderr)
        ratios.append(INSTRUCTIONS_A_MEM * mems / ours["instructions"])
        counts = (f"{ours[key]:,.0f}" for key in ("instructions", "nodes"))
        row(name, *counts, case["program"], f"{mems:,}", f"{ratios[-1]:.2f}")
    print(f"\nGeometric mean {geometric_mean(ratios):.2f}, worst {min(ratios):.2f}.")


def first_solutions(_: list[Path]) -> None:
    against_mems("first", ["solve", "--indices"], lambda text, said, _: is_cover(text, said))


def counts(_: list[Path]) -> None:
    against_mems("count", ["count"], lambda _, said, solutions: said.strip() == solutions)
