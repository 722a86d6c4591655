"""Other solvers on the host. Each gives its count, and the seconds that it took to enumerate."""

import time
import warnings
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path
from typing import TypeVar

Result = TypeVar("Result")


@dataclass(frozen=True)
class Matrix:
    bounds: dict[str, tuple[int, int]]
    secondary: list[str]
    options: list[list[str]]

    @property
    def has_multiplicities(self) -> bool:
        return any(pair != (1, 1) for pair in self.bounds.values())


def read(path: Path) -> Matrix:
    lines = [line.split() for line in path.read_text().splitlines() if not line.startswith("|")]
    items = lines[0]
    bar = items.index("|") if "|" in items else len(items)
    bounds = {}
    for word in items[:bar]:
        limits, _, name = word.rpartition("|")
        numbers = [int(number) for number in (limits or "1").split(":")]
        bounds[name] = (numbers[0], numbers[-1])
    return Matrix(bounds, items[bar + 1 :], lines[1:])


def timed(work: Callable[[], Result]) -> tuple[Result, float]:
    started = time.perf_counter()
    return work(), time.perf_counter() - started


def with_miniexact(matrix: Matrix) -> tuple[int, float]:
    import miniexact

    if matrix.has_multiplicities:
        solver = miniexact.miniexacts_m()
        numbers = {name: solver.primary(name, *pair) for name, pair in matrix.bounds.items()}
    else:
        solver = miniexact.miniexacts_c() if matrix.secondary else miniexact.miniexacts_x()
        numbers = {name: solver.primary(name) for name in matrix.bounds}
    numbers |= {name: solver.secondary(name) for name in matrix.secondary}
    for option in matrix.options:
        for name, _, colour in (word.partition(":") for word in option):
            solver.add(numbers[name], solver.color(colour) if colour else 0)
        solver.add(0)
    exhausted = 20
    return timed(lambda: sum(1 for _ in iter(solver.solve, exhausted)))


def with_xcover(matrix: Matrix) -> tuple[int, float]:
    """It has no multiplicities."""
    warnings.simplefilter("ignore")
    import xcover

    list(xcover.covers([["a"], ["b"], ["a", "b"]]))  # compiles it
    solutions = xcover.covers(matrix.options, list(matrix.bounds), matrix.secondary, colored=True)
    return timed(lambda: sum(1 for _ in solutions))
