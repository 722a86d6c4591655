"""The ways in which people write down a 0/1 matrix, a family of sets, or a board.

Each takes rows of 0 and 1. A cell may be a string, which is written as it is.
"""

import json


def spelt(rows, zero="0", one="1"):
    return [[c if isinstance(c, str) else one if c else zero for c in row] for row in rows]


def table(rows, separator, start="", end=""):
    return "".join(start + separator.join(row) + end + "\n" for row in rows)


def nested(rows, start="", brackets="[]", separator=", ", end=""):
    lists = (brackets[0] + separator.join(row) + brackets[1] for row in rows)
    return start + brackets[0] + f"{separator.strip()}\n ".join(lists) + brackets[1] + end + "\n"


def names(rows):
    return [f"c{n}" for n in range(max(map(len, rows[:3]), key=[*map(len, rows)].count))]


def label_first(rows, label="r{}"):
    return [[label.format(n), *row] for n, row in enumerate(rows)]


def label_last(rows):
    return [[*row, f"job {n}"] for n, row in enumerate(rows)]


MATRICES = {
    "commas": lambda m: table(spelt(m), ","),
    "spaces": lambda m: "# a title\n" + table(spelt(m), " "),
    "floats": lambda m: table(spelt(m, "0.000e+00", "1.000e+00"), " "),
    "ticks": lambda m: table([["who", *names(m)], *label_first(spelt(m, "", "✓"))], ","),
    "ticks and crosses": lambda m: table([names(m), *spelt(m, "✗", "✔️")], ";"),
    "y and n": lambda m: table([names(m), *spelt(m, "N", "Y")], ","),
    "y and n with spaces": lambda m: table(spelt(m, "n", "y"), " "),
    "dashes": lambda m: table([names(m), *spelt(m, "-", "x")], "\t"),
    "labels last": lambda m: table([[*names(m), "who"], *label_last(spelt(m))], ","),
    "labels at both ends": lambda m: table(label_last(label_first(spelt(m))), ","),
    "several labels": lambda m: table(
        label_last(label_last(label_first(label_first(spelt(m))))), ",", end=","
    ),
    "ids and names": lambda m: table(
        [["id", "who", *names(m)], *label_first(label_first(spelt(m, "", "x")), "{}")], ";"
    ),
    "labels of two lines": lambda m: table(label_first(spelt(m), '"row\n{}"'), ","),
    "markdown": lambda m: table([names(m), ["-"] * len(names(m)), *spelt(m)], " | ", "| ", " |"),
    "sizes": lambda m: f"{len(m)} {len(names(m))}\n" + table(spelt(m), " "),
    "dlx-cpp": lambda m: f"{len(names(m))}\n" + table(spelt(m), " "),
    "json": lambda m: json.dumps(m),
    "indented json": lambda m: json.dumps(m, indent=2),
    "json in an object": lambda m: json.dumps({"columns": names(m), "rows": m}, indent=1),
    "json of ticks": lambda m: json.dumps(
        [[c and "✓" if c in (0, 1) else c for c in r] for r in m]
    ),
    "json lines": lambda m: "".join(json.dumps(row) + "\n" for row in m),
    "records": lambda m: json.dumps([{f"c{n}": c for n, c in enumerate(row)} for row in m]),
    "nulls": lambda m: nested(spelt(m, "null", "true")),
    "assigned": lambda m: "import numpy as np\n" + nested(spelt(m), "A = np.array(", end=")  # A"),
    "numpy": lambda m: nested(spelt(m, "0.", "1."), "array(", end=", dtype=float32)"),
    "numpy printed": lambda m: nested(spelt(m, "False", " True"), separator=" "),
    "numpy scalars": lambda m: nested(spelt(m, "np.int64(0)", "np.int64(1)")),
    "tuples": lambda m: nested(spelt(m), brackets="()"),
    "c": lambda m: nested(spelt(m), "static int m[][9] = ", "{}", end=";"),
    "matlab": lambda m: "A = [" + ";\n".join(map(" ".join, spelt(m))) + "];\n",
}


def sets_of(rows):
    return {f"s{n}": [i + 1 for i, cell in enumerate(row) if cell] for n, row in enumerate(rows)}


def set_lines(rows, form, separator):
    return "".join(form.format(n, separator.join(map(str, s))) for n, s in sets_of(rows).items())


def market(rows, kind, value=""):
    ones = [(r, c) for r, s in enumerate(sets_of(rows).values(), 1) for c in s]
    head = f"%%MatrixMarket matrix coordinate {kind} general\n% made up\n"
    body = "".join(f"{r} {c}{value}\n" for r, c in sorted(ones, key=lambda one: one[1]))
    return f"{head}{len(rows)} {len(rows[0])} {len(ones)}\n{body}"


SPARSE = {
    "dict": lambda m: f"sets = {sets_of(m)!r}\n",
    "dict of sets": lambda m: repr({name: set(s) for name, s in sets_of(m).items()}),
    "dict of tuples": lambda m: repr(
        {(n, 0): [(i, "x") for i in s] for n, s in sets_of(m).items()}
    ),
    "object": lambda m: json.dumps(sets_of(m), indent=2),
    "with its universe": lambda m: f"X = {set(range(1, len(m[0]) + 1))}\nY = {sets_of(m)}\n",
    "textbook": lambda m: (
        f"U = {set(range(1, len(m[0]) + 1))}\n" + set_lines(m, "{} = {{{}}}\n", ", ")
    ),
    "universe last": lambda m: json.dumps(
        {"sets": sets_of(m), "items": [*range(1, len(m[0]) + 1)]}
    ),
    "lines": lambda m: set_lines(m, "{}: {}  # a note\n", " "),
    "lines with commas": lambda m: "Our jobs\n" + set_lines(m, "{}: {}\n", ", "),
    "yaml": lambda m: set_lines(m, "{}: [{}]\n", ", "),
    "unnamed": lambda m: json.dumps(list(sets_of(m).values())),
    "market pattern": lambda m: market(m, "pattern"),
    "market real": lambda m: market(m, "real", " 1.000e+00"),
    "market array": lambda m: (
        f"%%MatrixMarket matrix array integer general\n{len(m)} {len(m[0])}\n"
        + "".join(f"{row[column]}\n" for column in range(len(m[0])) for row in m)
    ),
}


def framed(rows):
    rule = "+" + "-" * len(rows[0]) + "+\n"
    return rule + table(spelt(rows, ".", "#"), "", "|", "|") + rule


BOARDS = {
    "hashes": lambda b: table(spelt(b, ".", "#"), ""),
    "spaced": lambda b: table(spelt(b, ".", "#"), " "),
    "titled": lambda b: "Our board:\n\n" + table(spelt(b, " ", "#"), ""),
    "markdown heading": lambda b: "# Our board\n" + table(spelt(b, ".", "x"), ""),
    "framed": framed,
    "csv": lambda b: table(spelt(b), ","),
    "csv with gaps": lambda b: table(spelt(b, "", '"x"'), ";"),
    "tabs": lambda b: table(spelt(b, "FALSE", "TRUE"), "\t"),
    "pandas": lambda b: table(
        [["", *map(str, range(len(b[0])))], *label_first(spelt(b), "{}")], ","
    ),
    "markdown": lambda b: table(spelt(b, " ", "#"), " | ", "| ", " |"),
    "floats": lambda b: table(spelt(b, "0.000e+00", "1.000e+00"), " "),
    "indented json": lambda b: json.dumps({"board": b}, indent=2),
    "python": lambda b: nested(spelt(b), "board = "),
    "strings": lambda b: json.dumps(["".join(row) for row in spelt(b, ".", "#")]),
    "styled emoji": lambda b: table(spelt(b, ".", "⬜️"), ""),
    "joined emoji": lambda b: table(spelt(b, "  ", "👩🏽‍🔬"), ""),
    "flags": lambda b: table(spelt(b, ".", "🇳🇱"), ""),
    "accents": lambda b: table(spelt(b, "_", "e\u0301"), ""),
}
