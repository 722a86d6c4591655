"""Constant expressions, in C's types. What would overflow or wrap round is refused."""

import operator
from collections.abc import Callable, Mapping

from .scalars import BOOL, INT, Scalar, common, literal, promote
from .source import Node, kind, refuse

OPERATORS: dict[str, Callable[[int, int], int]] = {
    "+": operator.add,
    "-": operator.sub,
    "*": operator.mul,
    "/": operator.floordiv,
    "%": operator.mod,
    "<<": operator.lshift,
    ">>": operator.rshift,
    "&": operator.and_,
    "|": operator.or_,
    "^": operator.xor,
}


def number(node: Node) -> tuple[int, Scalar]:
    if not node.type.endswith("int") or node.value.endswith("'"):
        raise refuse(node, "a constant that is no integer")
    try:
        return literal(node.value)
    except ValueError as error:
        raise refuse(node, str(error)) from error


def evaluate(node: Node, enumerators: Mapping[str, int], scalar: Callable[[Node], Scalar]) -> int:
    """`scalar` gives the type that a cast names."""

    def fitting(node: Node, x: int, type_: Scalar) -> tuple[int, Scalar]:
        if not type_.least <= x <= type_.most:
            raise refuse(node, "a constant that overflows or wraps round")
        return x, type_

    def binary(node: Node) -> tuple[int, Scalar]:
        (x, left), (y, right) = typed(node.left), typed(node.right)
        shifting = node.op in ("<<", ">>")
        type_ = promote(left) if shifting else common(left, right)
        if shifting and not (x >= 0 and 0 <= y < type_.bits):
            raise refuse(node, "a constant shift of a negative number, or past the width")
        if node.op in ("/", "%") and not (x >= 0 and y > 0):
            raise refuse(node, "a constant division of a negative number, or by zero")
        fitting(node, x, type_)
        fitting(node, y, type_)
        return fitting(node, OPERATORS[node.op](x, y), type_)

    def typed(node: Node) -> tuple[int, Scalar]:
        match kind(node):
            case "Constant":
                return number(node)
            case "ID" if node.name in enumerators:
                return enumerators[node.name], INT
            case "Cast":
                x, to = typed(node.expr)[0], scalar(node.to_type.type)
                return fitting(node, int(x != 0) if to == BOOL else x, to)
            case "UnaryOp" if node.op in ("-", "~"):
                x, type_ = typed(node.expr)
                type_ = promote(type_)
                origin = 0 if node.op == "-" else -1 if type_.signed else type_.most
                return fitting(node, origin - x, type_)
            case "BinaryOp" if node.op in OPERATORS:
                return binary(node)
        raise refuse(node, "a constant that is not arithmetic on numbers and enumerators")

    return typed(node)[0]
