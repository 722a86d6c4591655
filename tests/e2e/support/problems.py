"""Seeded problems, and their solutions by brute force."""

import itertools
import random
from collections import defaultdict
from dataclasses import dataclass


@dataclass
class Problem:
    bounds: dict  # primary item -> (lower, upper)
    secondary: list
    options: list  # of {item: colour or ""}

    def text(self):
        primary = [f"{u}:{v}|{name}" for name, (u, v) in self.bounds.items()]
        lines = [[*primary, "|", *self.secondary]]
        lines += [[f"{i}:{c}" if c else i for i, c in option.items()] for option in self.options]
        return "".join(" ".join(words) + "\n" for words in lines)

    def is_solution(self, chosen):
        uses = defaultdict(list)
        for number in chosen:
            for item, colour in self.options[number].items():
                uses[item].append(colour)
        shared = [uses[item] for item in self.secondary if len(uses[item]) > 1]
        return all(u <= len(uses[item]) <= v for item, (u, v) in self.bounds.items()) and all(
            colours[0] and len(set(colours)) == 1 for colours in shared
        )

    def solutions(self):
        usable = [n for n, option in enumerate(self.options) if option.keys() & self.bounds.keys()]
        subsets = (c for k in range(len(usable) + 1) for c in itertools.combinations(usable, k))
        return sorted(filter(self.is_solution, subsets))


def random_problem(seed):
    rng = random.Random(seed)
    choices = [(1, 1), (1, 1), (0, 1), (0, 2), (1, 3), (2, 2), (2, 3)]
    bounds = {f"p{i}": rng.choice(choices) for i in range(rng.randint(2, 5))}
    secondary = [f"s{i}" for i in range(rng.randint(1, 3))]
    options = []
    for _ in range(12):
        items = rng.sample([*bounds, *secondary], rng.randint(1, 3))
        options.append({i: rng.choice(["", "r", "r", "g"]) if i[0] == "s" else "" for i in items})
    return Problem(bounds, secondary, options)


def indices(output):
    """The solutions that `solve --indices` printed."""
    return sorted(tuple(map(int, line.split())) for line in output.splitlines())


def is_sudoku_solution(grid, puzzle):
    box = round(len(grid) ** 0.25)
    side = box * box
    units = defaultdict(set)
    for cell, value in enumerate(grid):
        row, column = divmod(cell, side)
        for unit in (("r", row), ("c", column), (row // box, column // box)):
            units[unit].add(value)
    keeps_givens = all(given in (".", value) for given, value in zip(puzzle, grid, strict=True))
    return keeps_givens and len(set(grid)) == side and all(len(u) == side for u in units.values())


def patterned_sudoku(box, blanks, alphabet="123456789ABCDEFG"):
    """A puzzle with a solution, made by blanking cells of a regular grid."""
    side = box * box
    cells = [alphabet[(r * box + r // box + c) % side] for r in range(side) for c in range(side)]
    for cell in random.Random(box).sample(range(side * side), blanks):
        cells[cell] = "."
    return "".join(cells)
