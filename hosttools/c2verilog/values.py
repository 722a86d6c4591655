"""Expressions over exact integers, and the least and most that each can be. A bool is 0 or 1."""

import operator
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass
from typing import TypeAlias

from c2acl2.scalars import Scalar


@dataclass(eq=False)
class Variable:
    name: str
    type: Scalar  # of any width, once it is narrowed


@dataclass(frozen=True)
class Operation:
    operator: str  # Verilog's; "?" chooses between its second and third operands
    operands: "tuple[Value, ...]"


@dataclass(frozen=True)
class Wrapped:
    """The value's low bits, read as the type."""

    value: "Value"
    type: Scalar


Value: TypeAlias = int | Variable | Operation | Wrapped
Span: TypeAlias = tuple[int, int]

# Each of these is least and most where its operands are.
MONOTONE: dict[str, Callable[[int, int], int]] = {
    "+": operator.add,
    "-": operator.sub,
    "*": operator.mul,
    "<<": operator.lshift,
    ">>": operator.rshift,
    "<": operator.lt,
    "<=": operator.le,
    ">": operator.gt,
    ">=": operator.ge,
}
BITWISE: dict[str, Callable[[int, int], int]] = {
    "&": operator.and_,
    "|": operator.or_,
    "^": operator.xor,
}
COMPARISONS = ("==", "!=", "<", "<=", ">", ">=")


def holding(*numbers: int) -> Scalar:
    """The narrowest type for them all."""
    signed = min(numbers) < 0
    return Scalar(max(1, *((~n if n < 0 else n).bit_length() + signed for n in numbers)), signed)


def bitwise_span(op: str, x: Span, y: Span) -> Span:
    if x[0] == x[1] and y[0] == y[1]:
        return BITWISE[op](x[0], y[0]), BITWISE[op](x[0], y[0])
    masks = [most for least, most in (x, y) if least >= 0]
    if op == "&" and masks:
        return 0, min(masks)
    both = holding(*x, *y)
    return max(x[0], y[0]) if op == "|" and not both.signed else both.least, both.most


def operation_span(op: str, x: Span, y: Span, z: Span = (0, 0)) -> Span:
    if op in MONOTONE:
        corners = [int(MONOTONE[op](a, b)) for a in x for b in y]
        return min(corners), max(corners)
    if op in BITWISE:
        return bitwise_span(op, x, y)
    if op == "?":
        return {(1, 1): y, (0, 0): z}.get(x, (min(*y, *z), max(*y, *z)))
    surely, maybe = int(len({*x, *y}) == 1), int(x[0] <= y[1] and y[0] <= x[1])
    return (surely, maybe) if op == "==" else (1 - maybe, 1 - surely)


def span(value: Value, known: Mapping[Variable, int] | None = None) -> Span:
    if isinstance(value, int):
        return value, value
    if isinstance(value, Operation):
        return operation_span(value.operator, *(span(x, known) for x in value.operands))
    type_ = value.type
    if isinstance(value, Wrapped):
        least, most = span(value.value, known)
        turns = (least - type_.least) >> type_.bits << type_.bits
        if most - turns <= type_.most:
            return least - turns, most - turns
    elif known and value in known:
        return known[value], known[value]
    return type_.least, type_.most


def constant(value: Value, known: Mapping[Variable, int] | None = None) -> int | None:
    least, most = span(value, known)
    return least if least == most else None


def type_of(value: Value) -> Scalar:
    return holding(*span(value))


def fits(value: Value, type_: Scalar) -> bool:
    least, most = span(value)
    return type_.least <= least and most <= type_.most


def folded(value: Value) -> Value:
    number = constant(value)
    return value if number is None else number


def apply(op: str, *operands: Value) -> Value:
    return folded(Operation(op, operands))


def wrap(value: Value, type_: Scalar) -> Value:
    return value if fits(value, type_) else folded(Wrapped(value, type_))


def choose(test: Value, yes: Value, no: Value) -> Value:
    if isinstance(test, int):
        return yes if test else no
    if no == 0 and span(yes) in ((0, 1), (1, 1)):
        return test if yes == 1 else apply("&", test, yes)
    if yes == 1 and span(no) == (0, 1):
        return apply("|", test, no)
    return apply("?", test, yes, no)


def variables_in(*values: Value) -> Iterator[Variable]:
    for value in values:
        if isinstance(value, Variable):
            yield value
        elif isinstance(value, Operation):
            yield from variables_in(*value.operands)
        elif isinstance(value, Wrapped):
            yield from variables_in(value.value)
