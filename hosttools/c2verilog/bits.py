"""Values as Verilog. Each text has exactly the width that is asked for, so that Verilog's own rules
for widths and signs never come into play."""

from collections.abc import Callable
from dataclasses import dataclass, field

from c2acl2.scalars import BOOL, Scalar

from .signals import Signal
from .values import (
    BITWISE,
    COMPARISONS,
    Operation,
    Value,
    Variable,
    Wrapped,
    constant,
    fits,
    holding,
    span,
    type_of,
)


def number(value: int, width: int) -> str:
    value %= 1 << width
    return f"{width}'d{value}" if value < 1024 else f"{width}'h{value:x}"


def bare(text: str) -> str:
    """Every operation comes in parentheses, which the outermost can do without."""
    return text[1:-1] if text.startswith("(") else text


@dataclass
class Speller:
    """For one statement. Verilog cannot select bits of a sum, so `before` gives some a name."""

    signal: Callable[[Variable], Signal]
    scratch: Callable[[Scalar], Signal]
    before: list[str] = field(default_factory=list)
    named: dict[Value, Signal] = field(default_factory=dict)

    def whole(self, value: Value, width: int | None = None) -> str:
        return bare(self.bits(value, 0, width or type_of(value).bits))

    def bits(self, value: Value, low: int, width: int) -> str:
        """Of its two's complement."""
        if (known := constant(value)) is not None:
            return number(known >> low, width)
        own = type_of(value)
        inside = max(0, min(width, own.bits - low))
        is_sum = isinstance(value, Operation) and value.operator in ("+", "-", "*")
        if inside < width and not (own.signed and is_sum and low == 0):
            fill = number(0, width - inside)
            if own.signed:
                fill = f"{{{width - inside}{{{self.bits(value, own.bits - 1, 1)}}}}}"
            return f"{{{fill}, {bare(self.bits(value, low, inside))}}}" if inside else fill
        if isinstance(value, Variable):
            return self.signal(value).read(low, width)
        if isinstance(value, Wrapped):
            return self.bits(value.value, low, width)
        assert isinstance(value, Operation)
        return self.operation(value, low, width) or self.name(value).read(low, width)

    def name(self, value: Value) -> Signal:
        if value not in self.named:
            text = self.whole(value)
            self.named[value] = self.scratch(type_of(value))
            self.before.append(f"{self.named[value].name} = {text};")
        return self.named[value]

    def comparison(self, op: str, x: Value, y: Value) -> str:
        both = holding(*span(x), *span(y))
        left, right = (self.bits(operand, 0, both.bits) for operand in (x, y))
        if both == BOOL and y == 0 and op in ("==", "!="):
            return left if op == "!=" else f"(!{left})"
        if both.signed:
            left, right = f"$signed({bare(left)})", f"$signed({bare(right)})"
        return f"({left} {op} {right})"

    def shift(self, value: Operation, low: int, width: int) -> str | None:
        x, count = value.operands
        rightward = value.operator == ">>"
        if (steps := constant(count)) is not None:
            start = low + steps if rightward else low - steps
            if start >= 0 or -start >= width:
                return self.bits(x, start, width) if start >= 0 else number(0, width)
            return f"{{{bare(self.bits(x, 0, width + start))}, {number(0, -start)}}}"
        by = self.bits(count, 0, type_of(count).bits)
        if not rightward:
            return None if low else f"({self.bits(x, 0, width)} << {by})"
        if low == 0 and fits(x, Scalar(width)):
            return f"({self.bits(x, 0, width)} >> {by})"
        if value not in self.named:
            own = type_of(x)
            text = f"$signed({self.whole(x)}) >>>" if own.signed else f"({self.whole(x)}) >>"
            self.named[value] = self.scratch(own)
            self.before.append(f"{self.named[value].name} = {text} {by};")
        return None

    def operation(self, value: Operation, low: int, width: int) -> str | None:
        """None where the bits can be had only from the whole."""
        op, operands = value.operator, value.operands
        if op in COMPARISONS:
            return self.comparison(op, *operands)
        if op in ("<<", ">>"):
            return self.shift(value, low, width)
        if low > 0 and op not in ("?", *BITWISE):
            return None
        x, y = (self.bits(operand, low, width) for operand in operands[-2:])
        if op == "?":
            return f"({self.bits(operands[0], 0, 1)} ? {x} : {y})"
        return x if op == "&" and y == number(-1, width) else f"({x} {op} {y})"
