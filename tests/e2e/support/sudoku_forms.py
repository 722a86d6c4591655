"""Sudokus of any size, and the ways in which people write them down.

A puzzle is a list of rows of numbers, 0 for a blank. A row may be of any length, and a cell may be
a string, which is written as it is.
"""

import json
import math

VALUES = "123456789ABCDEFGHIJKLMNOP"
SIDES = [4, 6, 8, 9, 10, 12, 14, 15, 16, 18, 20, 21, 22, 24, 25]


def box_rows(side):
    return max(rows for rows in range(1, math.isqrt(side) + 1) if side % rows == 0)


def full_grid(rng, side, rows=None):
    rows = rows or box_rows(side)
    columns = side // rows
    values = rng.sample(range(1, side + 1), side)
    return [
        [values[(r * columns + r // rows + c) % side] for c in range(side)] for r in range(side)
    ]


def with_blanks(rng, grid):
    """At most two blanks a row, of values that are blank nowhere else; so it stays unique. The
    greatest value is kept, which shows the alphabet."""
    values = rng.sample(range(1, len(grid)), len(grid) - 1)
    puzzle = [list(row) for row in grid]
    for row, value in zip(puzzle, values):  # noqa: B905
        row[row.index(value)] = 0
    common = values[0]
    return [[0 if cell == common else cell for cell in row] for row in puzzle]


def letters(puzzle, blank="."):
    return [[c if isinstance(c, str) else VALUES[c - 1] if c else blank for c in r] for r in puzzle]


def numbers(puzzle, blank="0", suffix=""):
    return [
        [c if isinstance(c, str) else f"{c}{suffix}" if c else blank for c in r] for r in puzzle
    ]


def one_line(puzzle, blank="."):
    return "".join(map("".join, letters(puzzle, blank)))


def table(rows, separator, start="", end=""):
    return "".join(start + separator.join(row) + end + "\n" for row in rows)


def in_boxes(puzzle, rule, bar="|", frame=True):
    side = max(map(len, puzzle[:3]), key=[len(row) for row in puzzle].count)
    rows = box_rows(side)
    lines = []
    for number, row in enumerate(letters(puzzle)):
        if number % rows == 0 and (frame or number > 0):
            lines.append(rule)
        boxes = [" ".join(row[at : at + side // rows]) for at in range(0, len(row), side // rows)]
        inner = f" {bar} ".join(boxes)
        lines.append(f"{bar} {inner} {bar}" if frame else inner)
    return "\n".join([*lines, rule] if frame else lines) + "\n"


def nested(rows, start, opening="[", closing="]", separator=", ", end=""):
    inner = f"{separator.strip()}\n ".join(opening + separator.join(row) + closing for row in rows)
    return f"{start}{opening}{inner}{closing}{end}\n"


def labelled(puzzle):
    header = [["", *map(str, range(len(puzzle[-1])))]]
    return table(header + [[str(n), *row] for n, row in enumerate(numbers(puzzle, ""))], ",")


LINES = {
    "line": lambda p: one_line(p) + "\n",
    "rated": lambda p: f"00a1b2c3d4e5 {one_line(p)}  ER 7.2/1.2\n",
    "called a puzzle": lambda p: f"Puzzle #12: {one_line(p)}\n",
    "numbered with a hash": lambda p: f"#7 {one_line(p)}\n",
    "link": lambda p: f"https://example.org/play.html?level=2&bd={one_line(p)}&x=1\n",
    "link with a fragment": lambda p: f"[today's](https://example.org/#/{one_line(p)})\n",
    "between bars": lambda p: f"12|{one_line(p)}|3.4\n",
    "record": lambda p: json.dumps({"id": 7, "puzzle": one_line(p), "rating": 1.5}) + "\n",
    "assigned": lambda p: f'puzzle = "{one_line(p)}"\n',
}

GRIDS = {
    "packed": lambda p: table(letters(p), ""),
    "spaced": lambda p: table(letters(p), " "),
    "dashes": lambda p: table(letters(p, "-"), " "),
    "numbers": lambda p: table([[cell.rjust(2) for cell in row] for row in numbers(p)], " "),
    "double spaced": lambda p: table(letters(p), "", end="\n"),
    "csv": lambda p: table(numbers(p, ""), ","),
    "semicolons": lambda p: table(numbers(p), ";"),
    "tabs": lambda p: table(numbers(p, ""), "\t"),
    "pandas": labelled,
    "savetxt": lambda p: table(numbers(p, "0.000e+00", ".000e+00"), " "),
    "forum": lambda p: in_boxes(p, "+-------+-------+"),
    "box drawing": lambda p: in_boxes(p, "├───────┼───────┤", "│"),
    "bands": lambda p: in_boxes(p, "", "", frame=False),
    "markdown": lambda p: table(numbers(p, " "), " | ", "| ", " |"),
    "python": lambda p: nested(numbers(p), "grid = "),
    "nones": lambda p: nested(numbers(p, "None"), "board = "),
    "numpy": lambda p: nested(numbers(p, "0.", "."), "array(", end=", dtype=float32)"),
    "numpy printed": lambda p: nested(numbers(p), "", separator=" "),
    "c": lambda p: nested(numbers(p), "int grid[N][N] = ", "{", "}", end="; // ours"),
    "java": lambda p: nested(numbers(p), "int[][] grid = new int[][] ", "{", "}", end=";"),
    "matlab": lambda p: "A = [" + "; ".join(map(" ".join, numbers(p))) + "];\n",
    "strings": lambda p: json.dumps(letters(p)) + "\n",
    "json": lambda p: json.dumps({"grid": [[c or None for c in r] for r in p], "n": 1}) + "\n",
    "indented json": lambda p: json.dumps({"level": "easy", "board": p}, indent=2) + "\n",
}

TITLES = ["Grid 01", "# from the paper", "// hard", "Puzzle 3 (easy)", "2026-01-05", "====="]
