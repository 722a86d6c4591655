"""S-expressions, and their layout."""

from typing import TypeAlias

Term: TypeAlias = "int | str | list[Term]"

WIDTH = 100
HEAD_LENGTHS = {"defun-c": 3, "defstobj": 2, "if": 2, "seq": 1}  # what stays on the first line


def flat(term: Term) -> str:
    return "(" + " ".join(map(flat, term)) + ")" if isinstance(term, list) else str(term)


def pretty(term: Term, column: int = 0) -> str:
    line = flat(term)
    if not isinstance(term, list) or len(term) < 2 or column + len(line) <= WIDTH:
        return line
    if isinstance(term[0], list):
        return "(" + ("\n" + " " * (column + 1)).join(pretty(t, column + 1) for t in term) + ")"
    kept = HEAD_LENGTHS.get(str(term[0]), 1)
    first = "(" + str(term[0])
    for part in term[1:kept]:
        first += " " + pretty(part, column + len(first))
    return ("\n" + " " * (column + 2)).join(
        [first, *(pretty(t, column + 2) for t in term[kept:])]
    ) + ")"


def mentions(term: Term, name: str) -> bool:
    return any(mentions(part, name) for part in term) if isinstance(term, list) else term == name


def values(terms: list[Term]) -> Term:
    """What a function returns, or a binding receives."""
    return terms[0] if len(terms) == 1 else ["mv", *terms] if terms else "nil"


def sequence(bindings: list[Term], result: Term) -> Term:
    """Bindings are [target, term] pairs, made in order."""
    if isinstance(result, list) and result[0] == "seq":
        bindings, result = bindings + result[1:-1], result[-1]
    if bindings and isinstance(last := bindings[-1], list) and last[0] == result:
        bindings, result = bindings[:-1], last[1]
    return ["seq", *bindings, result] if bindings else result
