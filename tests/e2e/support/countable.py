"""Problems with far too many solutions to list, whose counts are known by other means."""

import random
from collections import Counter
from dataclasses import dataclass, field

DOMINOES = [[(0, 0), (0, 1)], [(0, 0), (1, 0)]]
DIMERS = [[(0, 0)], *DOMINOES]
CORNERS = [[(r, c) for r in (0, 1) for c in (0, 1) if (r, c) != divmod(k, 2)] for k in range(4)]
LYING_ELLS = [[(y, 0), (y, 1), (y, 2), (1 - y, x)] for y in (0, 1) for x in (0, 2)]
ELLS = LYING_ELLS + [[(c, r) for r, c in shape] for shape in LYING_ELLS]
SQUARES = [[(0, 0)], [(0, 0), (0, 1), (1, 0), (1, 1)]]


@dataclass
class Cover:
    primary: list
    options: list  # of lists of items
    secondary: list = field(default_factory=list)

    def text(self):
        names = {item: f"i{n}" for n, item in enumerate(self.primary + self.secondary)}
        head = [*self.primary, *(["|", *self.secondary] if self.secondary else [])]
        lines = (" ".join(names.get(item, "|") for item in line) for line in [head, *self.options])
        return "\n".join(lines) + "\n"

    def jumbled(self, seed=0):
        rng = random.Random(seed)

        def mixed(things):
            return rng.sample(things, len(things))

        options = mixed([mixed(option) for option in self.options])
        return Cover(mixed(self.primary), options, mixed(self.secondary))

    def count(self):
        """Covers the primary items in their order. It is quick if that keeps neighbours close."""
        ways = Counter({frozenset(): 1})
        unused = [frozenset(option) for option in self.options]
        for item in self.primary:
            own = [option for option in unused if item in option]
            unused = [option for option in unused if item not in option]
            wanted = frozenset().union(*unused)
            before, ways = ways, Counter()
            for covered, number in before.items():
                choices = [frozenset()] if item in covered else own
                for option in choices:
                    if not option & covered:
                        now = covered | option
                        kept = (x for x in now if x in wanted or x not in self.secondary)
                        ways[frozenset(kept) - {item}] += number
        return ways.total()


def rectangle(rows, columns):
    return [(r, c) for r in range(rows) for c in range(columns)]


def aztec_diamond(n):
    """Dominoes tile it in 2^(n(n+1)/2) ways."""
    cells = rectangle(2 * n, 2 * n)
    return [(r, c) for r, c in cells if abs(r - n + 0.5) + abs(c - n + 0.5) <= n]


def tiling(cells, shapes):
    anchors = rectangle(*(max(axis) + 1 for axis in zip(*cells, strict=True)))
    placements = ([(r + y, c + x) for y, x in shape] for r, c in anchors for shape in shapes)
    board = set(cells)
    return Cover(cells, [placement for placement in placements if board.issuperset(placement)])


def colourings(rows, columns, colours):
    """Of a grid, so that neighbours differ."""
    grid = tiling(rectangle(rows, columns), DOMINOES)
    edges = list(map(tuple, grid.options))
    options = [
        [cell, *((edge, k) for edge in edges if cell in edge)]
        for cell in grid.primary
        for k in range(colours)
    ]
    return Cover(grid.primary, options, [(edge, k) for edge in edges for k in range(colours)])


def with_count(number):
    """Horner's rule. Each digit's option leaves a link to the next, or covers it. A solution leaves
    them up to some digit 1, and then covers them, with two choices at each digit."""
    digits = f"{number:b}"
    cover = Cover([], [])
    for k, digit in enumerate(digits):
        own, behind, ahead = ("digit", k), [("link", k - 1)][:k], ("link", k)
        cover.primary += [own, ahead]
        cover.options += [[own, *behind]] + [[own, *behind, ahead]] * int(digit)
        cover.options += [[own, ahead]] * (2 if k else 0)
    return cover
