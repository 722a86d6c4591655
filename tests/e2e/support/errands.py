"""One use of each command, with enough traffic to be hit, and what it gives on a clean line."""

import functools
import re

from harness import PUZZLE, dlxctl
from problems import patterned_sudoku


def pairs(count):
    """Solutions of `count` options each: two choices for the first three items, and then one."""
    names = [f"i{n}" for n in range(count)]
    return " ".join(names) + "\n" + "".join(f"{name}\n" for name in names[:3] + names)


SUDOKUS = [*("." * n + PUZZLE[n:] for n in range(12)), "73" + PUZZLE[2:], patterned_sudoku(4, 90)]

ERRANDS = {
    "count": ("count -", "a b\n" + "a\nb\n" * 1000),
    "long output": ("queens 8 --all", ""),
    "long solutions": ("solve - --all --indices", pairs(200)),
    "split": ("count -", "a\n" * 8200),
    "sudoku": ("sudoku -", "\n".join(SUDOKUS * 2)),
    "tile": ("tile 3x3x3 soma --limit 9", ""),
    "selftest": ("selftest", ""),
    "info": ("info", ""),
}


def run(errand, *flags):
    """Its exit status, its output and its messages."""
    arguments, stdin = ERRANDS[errand]
    result = dlxctl(*flags, *arguments.split(), stdin=stdin)
    return result.returncode, re.sub(r"stack_free=\d+", "", result.stdout), result.stderr


@functools.cache
def expected(errand):
    status, output, _ = run(errand)
    assert status in (0, 1)
    assert output
    return status, output
