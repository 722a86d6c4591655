"""C's integer types, and its rules for converting between them. `int` has 32 bits."""

from dataclasses import dataclass

from .lisp import Term


@dataclass(frozen=True)
class Scalar:
    bits: int
    signed: bool = False

    @property
    def least(self) -> int:
        return -(1 << self.bits - 1) if self.signed else 0

    @property
    def most(self) -> int:
        return (1 << self.bits - self.signed) - 1

    @property
    def name(self) -> str:
        """That of the prelude's macro which obliges a value to be in range."""
        return f"{'s' if self.signed else 'u'}{self.bits}"

    @property
    def spec(self) -> Term:
        if self == BOOL:
            return ["member", "t", "nil"]
        return ["signed-byte" if self.signed else "unsigned-byte", self.bits]


BOOL = Scalar(1)
INT = Scalar(32, signed=True)
UNSIGNED = Scalar(32)
NAMED = {"_Bool": BOOL} | {
    f"{'int' if signed else 'uint'}{bits}_t": Scalar(bits, signed)
    for bits in (8, 16, 32, 64)
    for signed in (False, True)
}


@dataclass(frozen=True)
class Value:
    """A bool's term is t or nil; a constant's is a Python int."""

    term: Term
    type: Scalar


def promote(scalar: Scalar) -> Scalar:
    return INT if scalar.bits < INT.bits else scalar


def common(x: Scalar, y: Scalar) -> Scalar:
    x, y = promote(x), promote(y)
    return max(x, y, key=lambda scalar: (scalar.bits, not scalar.signed))


def in_range(term: Term, scalar: Scalar) -> Value:
    """Where C would wrap or overflow, the translation has an obligation that cannot be met."""
    known = isinstance(term, int) and scalar.least <= term <= scalar.most
    return Value(term if known else [scalar.name, term], scalar)


def convert(value: Value, to: Scalar) -> Value:
    if value.type == to:
        return value
    if to == BOOL:
        return Value(["/=", value.term, 0], BOOL)
    if value.type == BOOL:
        return Value(["if", value.term, 1, 0], to)
    if to.least <= value.type.least and value.type.most <= to.most:
        return Value(value.term, to)
    return in_range(value.term, to)


def cast(value: Value, to: Scalar) -> Value:
    """An explicit cast that changes only the sign keeps the bits."""
    if value.type.bits == to.bits and value.type != to and not isinstance(value.term, int):
        return Value(["as-signed" if to.signed else "as-unsigned", value.term, to.bits], to)
    return convert(value, to)


def literal(text: str) -> tuple[int, Scalar]:
    digits = text.lower().rstrip("ul")
    suffix = text.lower()[len(digits) :]
    decimal = digits[0] != "0"
    number = int(digits, 10 if decimal else 16 if digits.startswith("0x") else 8)
    if suffix.count("l") == 1:
        raise ValueError("a long constant, whose width varies")
    signs = [False] if "u" in suffix else [True] if decimal else [True, False]
    for scalar in (
        Scalar(bits, sign) for bits in ([64] if "l" in suffix else [32, 64]) for sign in signs
    ):
        if number <= scalar.most:
            return number, scalar
    raise ValueError("a constant too large for any type")
