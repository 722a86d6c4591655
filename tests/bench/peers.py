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
    costs: list[int]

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
    options = [[word for word in line if word[0] != "|"] for line in lines[1:]]
    costs = [sum(int(word[1:]) for word in line if word[0] == "|") for line in lines[1:]]
    return Matrix(bounds, items[bar + 1 :], options, costs)


def read_orlib(path: Path) -> Matrix:
    words = iter(path.read_text().split())
    matrix = Matrix({str(item + 1): (1, 1) for item in range(int(next(words)))}, [], [], [])
    for _ in range(int(next(words))):
        matrix.costs.append(int(next(words)))
        matrix.options.append([next(words) for _ in range(int(next(words)))])
    return matrix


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


def with_cp_sat(matrix: Matrix, patience: float) -> tuple[int | None, float]:
    """Gives the least cost, or None if that takes too long. The problem has no colours."""
    from ortools.sat.python import cp_model

    model = cp_model.CpModel()
    chosen = [model.new_bool_var("") for _ in matrix.options]
    for item, (lower, upper) in (matrix.bounds | dict.fromkeys(matrix.secondary, (0, 1))).items():
        column = [x for x, option in zip(chosen, matrix.options, strict=True) if item in option]
        model.add_linear_constraint(cp_model.LinearExpr.sum(column), lower, upper)
    model.minimize(cp_model.LinearExpr.weighted_sum(chosen, matrix.costs))
    solver = cp_model.CpSolver()
    solver.parameters.num_workers = 1
    solver.parameters.linearization_level = 2  # by default a lone worker lacks the LP bound
    solver.parameters.max_time_in_seconds = patience
    status, seconds = timed(lambda: solver.solve(model))
    return round(solver.objective_value) if status == cp_model.OPTIMAL else None, seconds
