"""Division, as C means it. One by a power of two is wiring; any other takes a cycle a bit."""

from c2acl2.scalars import Scalar

from .flow import Builder, Routine
from .values import Value, Variable, apply, choose, span, type_of, wrap


def is_negative(value: Value) -> Value:
    return apply("<", value, 0)


def negated_if(test: Value, value: Value) -> Value:
    return choose(test, apply("-", 0, value), value)


class Dividers:
    """One routine for 32 bits and one for 64, each made when it is first needed."""

    def __init__(self, builder: Builder) -> None:
        self.builder = builder
        self.routines: dict[int, Routine] = {}

    def registers(self, bits: int) -> list[Variable]:
        widths = {"quotient": bits, "divisor": bits, "rest": bits + 1, "turns": 7}
        return [self.builder.variable(f"divide{bits}.${n}", Scalar(w)) for n, w in widths.items()]

    def long_division(self, bits: int) -> Routine:
        """The dividend is shifted out of `quotient` as the quotient is shifted in."""
        b = self.builder
        quotient, divisor, rest, turns = self.registers(bits)
        routine, resume = b.routine(f"divide{bits}"), b.block
        b.block = routine.entry
        b.assign(rest, 0)
        b.assign(turns, bits)
        b.enter(turn := b.new_block())
        doubled = apply("|", apply("<<", rest, 1), apply(">>", quotient, bits - 1))
        b.assign(rest, wrap(doubled, rest.type))
        goes = apply(">=", rest, divisor)
        b.assign(quotient, wrap(apply("|", apply("<<", quotient, 1), goes), quotient.type))
        b.assign(rest, choose(goes, wrap(apply("-", rest, divisor), rest.type), rest))
        b.assign(turns, wrap(apply("-", turns, 1), turns.type))
        b.leave(apply("!=", turns, 0), [routine.exit, turn], then=resume)
        return routine

    def divide(self, x: Value, y: Value, remainder: bool) -> Value:
        """The result holds only until the next division."""
        if isinstance(y, int) and y > 0 and y.bit_count() == 1 and span(x)[0] >= 0:
            return apply("&", x, y - 1) if remainder else apply(">>", x, y.bit_length() - 1)
        bits = 32 if max(type_of(x).bits, type_of(y).bits) <= 32 else 64
        if bits not in self.routines:
            self.routines[bits] = self.long_division(bits)
        quotient, divisor, rest, _ = self.registers(bits)
        self.builder.assign(quotient, wrap(negated_if(is_negative(x), x), quotient.type))
        self.builder.assign(divisor, wrap(negated_if(is_negative(y), y), divisor.type))
        self.builder.call(self.routines[bits])
        size = Scalar(type_of(x).bits)
        if remainder:
            return negated_if(is_negative(x), wrap(rest, size))
        return negated_if(apply("!=", is_negative(x), is_negative(y)), wrap(quotient, size))
