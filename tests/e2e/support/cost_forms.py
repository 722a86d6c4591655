"""The ways in which people write down a 0/1 matrix whose rows have costs.

Each takes rows of 0 and 1, and their costs. A cost may be a string, which is written as it is.
"""

import json
import textwrap
from pathlib import Path

from cover_forms import label_first, label_last, names, nested, sets_of, spelt, table


def costs_in(piece):
    """Of each option, in a file that `split` wrote."""
    lines = [line for line in Path(piece).read_text().splitlines() if not line.startswith("|")]
    return [sum(int(w[1:]) for w in line.split() if w[0] == "|") for line in lines[1:]]


def written(costs, form="{}"):
    return [c if isinstance(c, str) else form.format(c) for c in costs]


def priced(rows, costs, name="cost", place=None):
    """With a header, and the costs at that place, or else last."""
    place = len(rows[0]) if place is None else place
    pairs = zip([names(rows), *rows], [name, *written(costs)], strict=True)
    return [[*row[:place], cost, *row[place:]] for row, cost in pairs]


def indexed(rows, corner, label="{}"):
    return [[*corner, *rows[0]], *label_first(rows[1:], label)]


def numbered(rows):
    return [[name.removeprefix("c") if name[1:].isdigit() else name for name in rows[0]], *rows[1:]]


def records(rows, costs):
    header, *body = priced(rows, costs, "Cost", 1)
    return [dict(zip(header, row, strict=True)) for row in body]


def markdown(rows):
    return table([rows[0], ["-"] * len(rows[0]), *rows[1:]], " | ", "| ", " |")


PRICED_MATRICES = {
    "last": lambda m, c: table(priced(spelt(m), c), ","),
    "first": lambda m, c: table(priced(spelt(m), c, "Costs", 0), ","),
    "amid": lambda m, c: table(priced(spelt(m), c, "WEIGHT", 2), "\t"),
    "blanks": lambda m, c: table(priced(spelt(m), c, "price"), "  "),
    "ticks": lambda m, c: (
        "Cost study,,\n\n"
        + table(indexed(priced(spelt(m, "", "x"), c, "Total cost", 0), ["who"], "r{}"), ",")
    ),
    "before the labels": lambda m, c: table(
        priced(label_first(spelt(m, "N", "Y")), c, "unitPrice", 0), ";"
    ),
    "after the labels": lambda m, c: table(priced(label_last(spelt(m)), c, "cost_eur"), ","),
    "dollars": lambda m, c: table(priced(spelt(m), written(c, '"${:,.2f}"'), "Price ($)"), ","),
    "euros": lambda m, c: table(
        priced(spelt(m, "FALSCH", "WAHR"), written(c, "{},00 €"), "Kosten"), ";", end=";"
    ),
    "pandas": lambda m, c: table(
        indexed(numbered(priced(spelt(m, "0.0", "1.0"), written(c, "{}.0"))), [""]), ","
    ),
    "pandas without index": lambda m, c: table(numbered(priced(spelt(m), c)), ","),
    "pandas printed": lambda m, c: table(indexed(priced(spelt(m), c), [" "]), "  "),
    "r": lambda m, c: table(indexed(priced(spelt(m), c, '"cost"', 1), [], '"r{}"'), " "),
    "numpy": lambda m, c: "# " + table(priced(spelt(m), written(c, "{:.18e}"), place=0), ","),
    "numpy with blanks": lambda m, c: "# " + table(priced(spelt(m), c), " "),
    "markdown": lambda m, c: markdown(priced(spelt(m), c)),
    "lists": lambda m, c: nested(priced(spelt(m), c, '"cost"')),
    "records": lambda m, c: "".join(json.dumps(record) + "\n" for record in records(m, c)),
}


def dlx(rows, costs, line):
    options = zip(sets_of(rows).values(), written(costs), strict=True)
    lines = [line([f"c{item - 1}" for item in items], cost) for items, cost in options]
    return table([names(rows), *lines], " ")


def orlib(rows, costs, separator=" "):
    options = zip(sets_of(rows).values(), written(costs), strict=True)
    lines = [[len(rows[0]), len(rows)], *([cost, len(items), *items] for items, cost in options)]
    return table([map(str, line) for line in lines], separator)


PRICED = PRICED_MATRICES | {
    "dlx": lambda m, c: dlx(m, c, lambda items, cost: [*items, f"|{cost}"]),
    "dlx with several": lambda m, c: dlx(
        m, c, lambda items, cost: [items[0], f"|{cost}", *items[1:], "|0"]
    ),
    "or-library": orlib,
    "or-library with tabs": lambda m, c: "# flights\n" + orlib(m, c, " \t"),
    "or-library with commas": lambda m, c: orlib(m, c, ","),
    "or-library on one line": lambda m, c: " ".join(orlib(m, c).split()),
    "or-library in a column": lambda m, c: "\n".join(orlib(m, c).split()),
    "or-library wrapped": lambda m, c: textwrap.fill(orlib(m, c), 24),
}
