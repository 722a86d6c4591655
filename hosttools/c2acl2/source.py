"""Parsed C, and the refusal of what is outside the subset."""

from collections.abc import Iterator
from typing import Any, TypeAlias

Node: TypeAlias = Any  # pycparser's nodes have no types


class Refusal(Exception):
    def __init__(self, where: str, what: str) -> None:
        """`where` is FILE:LINE."""
        super().__init__(f"{where}: outside the subset: {what}")
        self.where, self.what = where, what


def place_of(node: Node) -> str:
    place = next((n.coord for n in walk(node) if n.coord is not None), None)
    return f"{place.file}:{place.line}" if place is not None else "?"


def refuse(node: Node, what: str) -> Refusal:
    return Refusal(place_of(node), what)


def kind(node: Node) -> str:
    return type(node).__name__


def walk(node: Node) -> Iterator[Node]:
    pending = [node]
    while pending:
        yield (first := pending.pop())
        pending += reversed(list(first))


def shape(node: Node) -> object:
    """Equal for two nodes that have the same code, wherever it stands."""
    attributes = [getattr(node, name) for name in node.attr_names]
    return kind(node), attributes, [(role, shape(child)) for role, child in node.children()]
