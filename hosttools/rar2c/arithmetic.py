"""Rust's operators and casts as C. Where Rust panics, the C has an obligation that cannot be met;
where Rust drops bits, the C masks them off first."""

import operator
from collections.abc import Callable
from dataclasses import dataclass

from .types import BOOL, I64, U32, USIZE, Scalar, integer


def quotient(x: int, y: int) -> int:
    return abs(x) // abs(y) * (-1 if (x < 0) != (y < 0) else 1)


COMPARISONS = ("==", "!=", "<", "<=", ">", ">=")
FOLDED: dict[str, Callable[[int, int], int]] = {
    "+": operator.add,
    "-": operator.sub,
    "*": operator.mul,
    "/": quotient,
    "%": lambda x, y: x - y * quotient(x, y),
    "&": operator.and_,
    "|": operator.or_,
    "^": operator.xor,
}


class PanicError(Exception):
    """Whenever the code runs."""


@dataclass(frozen=True)
class Code:
    """The text can stand as an operand. Unless it is a constant or a bool, C gives it this type."""

    text: str
    type: Scalar
    number: int | None = None

    @property
    def bare(self) -> str:
        """Without the parentheses round the whole."""
        depth = 0
        for character in self.text[:-1]:
            depth += (character == "(") - (character == ")")
            if depth == 0:
                return self.text
        return self.text[1:-1] or self.text


def literal(number: int, type_: Scalar) -> Code:
    if not type_.c.least <= number <= type_.c.most:
        raise PanicError(f"a constant that does not fit {type_.name}")
    bits = type_.c.bits
    suffix = "U" * (bits >= 32 and not type_.c.signed) + "LL" * (bits == 64)
    if type_ == BOOL:
        text = "true" if number else "false"
    elif number < 0:
        text = f"INT{bits}_MIN" if number == type_.c.least else f"({number}{suffix})"
    else:
        text = f"UINT{bits}_MAX" if number == (1 << bits) - 1 else f"{number}{suffix}"
    return Code(text, type_, number)


def wrapped(number: int, type_: Scalar) -> Code:
    least = type_.c.least
    return literal(number if type_ == USIZE else (number - least) % 2**type_.c.bits + least, type_)


def c_cast(text: str, to: Scalar) -> Code:
    return Code(f"({to.spelling}){text}", to)


def typed(text: str, type_: Scalar) -> Code:
    """C widens the narrow types to int. The cast back obliges the result to fit."""
    return c_cast(f"({text})", type_) if type_.c.bits < 32 else Code(f"({text})", type_)


def checked(x: Code, to: Scalar) -> Code:
    """Obliges it to fit. A cast that changed only the sign would keep the bits instead."""
    if x.type.c == to.c:
        return Code(x.text, to)
    return c_cast(c_cast(x.text, I64).text if x.type.c.bits == to.c.bits else x.text, to)


def cast(x: Code, to: Scalar) -> Code:
    """`as`"""
    if x.number is not None:
        return wrapped(x.number, to)
    if to == USIZE or to.holds(x.type):
        return checked(x, to)
    if x.type.c.bits > to.c.bits:
        mask = literal((1 << to.c.bits) - 1, x.type)
        x = c_cast(f"({x.text} & {mask.text})", integer(to.c.bits, False))
    elif x.type.c.bits < to.c.bits:
        x = c_cast(x.text, integer(to.c.bits, True))
    return x if x.type == to else c_cast(x.text, to)


def unary(op: str, x: Code) -> Code:
    type_ = x.type
    if type_ == BOOL:
        return Code(f"!{x.text}", BOOL) if x.number is None else literal(1 - x.number, BOOL)
    if x.number is not None:
        return literal(-x.number, type_) if op == "-" else wrapped(~x.number, type_)
    if op == "-" or type_.c.signed:
        return typed(f"{'-' if op == '-' else '~'}{x.text}", type_)
    return binary("^", x, literal(type_.c.most, type_))


def binary(op: str, x: Code, y: Code) -> Code:
    if op in (*COMPARISONS, "&&", "||"):
        return Code(f"({x.text} {op} {y.text})", BOOL)
    if op in ("/", "%") and y.number == 0:
        raise PanicError("a division by zero")
    if x.number is not None and y.number is not None:
        return literal(FOLDED[op](x.number, y.number), x.type)
    return typed(f"{x.text} {op} {y.text}", x.type)


def shift_count(count: Code, bits: int) -> str:
    """C obliges it to be below the width of int or more, so a narrow type needs its own bound."""
    if count.number is None:
        return (
            count.text
            if bits >= 32
            else f"({bits - 1}U - ({bits - 1}U - {checked(count, U32).text}))"
        )
    if not 0 <= count.number < bits:
        raise PanicError("a shift past the width")
    return f"{count.number}U"


def shift(op: str, x: Code, count: Code) -> Code:
    type_, by = x.type, shift_count(count, x.type.c.bits)
    if x.number is not None and count.number is not None:
        return wrapped(x.number << count.number if op == "<<" else x.number >> count.number, type_)
    if op == ">>" and type_.c.signed:
        return typed(f"{x.text} < 0 ? ~(~{x.text} >> {by}) : {x.text} >> {by}", type_)
    if op == ">>" or type_ == USIZE:
        return typed(f"{x.text} {op} {by}", type_)
    unsigned = integer(type_.c.bits, False)
    kept = f"({cast(x, unsigned).text} & (UINT{type_.c.bits}_MAX >> {by}))"
    return cast(typed(f"{kept} << {by}", unsigned), type_)
