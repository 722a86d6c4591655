"""Seeded C expressions that cannot overflow, wrap round or narrow, whatever their variables hold.

Each carries its type and its range, and an operand whose range is too wide is masked.
"""

import operator
from dataclasses import dataclass


@dataclass(frozen=True)
class Type:
    name: str
    least: int
    most: int

    def holds(self, expression):
        return self.least <= expression.least and expression.most <= self.most


BOOL = Type("bool", 0, 1)
U8, U16, U32, U64 = (Type(f"uint{bits}_t", 0, 2**bits - 1) for bits in (8, 16, 32, 64))
S32, S64 = (Type(f"int{bits}_t", -(2 ** (bits - 1)), 2 ** (bits - 1) - 1) for bits in (32, 64))
TYPES = [BOOL, U8, U16, U32, U64, S32, S64]
OTHER_SIGN = {U32: S32, S32: U32, U64: S64, S64: U64}
CORNERED = {"+": operator.add, "-": operator.sub, "*": operator.mul}


@dataclass(frozen=True)
class Expression:
    text: str
    type: Type
    least: int
    most: int

    def __str__(self):
        return self.text


def anything(text, type_):
    return Expression(text, type_, type_.least, type_.most)


def truth(text):
    return Expression(f"({text})", S32, 0, 1)


def common(*operands):
    """The usual arithmetic conversions; of one operand, its promotion."""
    most = max(operand.type.most for operand in operands)
    return next(type_ for type_ in (S32, U32, S64, U64) if most <= type_.most)


def masked(x, mask):
    if x.least >= 0 and x.most <= mask:
        return x
    return Expression(f"({x} & {mask})", common(x), 0, mask)


def fitted(x, type_):
    return x if type_ == BOOL or type_.holds(x) else masked(x, min(type_.most, S32.most))


def natural(x):
    return x if x.least >= 0 else masked(x, S32.most)


def divisor(x):
    return Expression(f"({masked(x, 15)} + 1)", common(x), 1, 16)


def literal(rng):
    number = rng.choice([rng.randrange(4), rng.randrange(300), 2 ** rng.randrange(64) - 1])
    spellings = [
        (f"{number}", [S32, S64]),
        (f"{number}U", [U32, U64]),
        (f"0x{number:X}", [S32, U32, S64]),
        (f"0{number:o}", [S32, U32, S64]),
        (f"{number}LL", [S64]),
        (f"{number}ull", [U64]),
    ]
    text, types = rng.choice(spellings)
    return Expression(text, next(t for t in types if number <= t.most), number, number)


def arithmetic(rng, x, y):
    op, type_ = rng.choice(list(CORNERED)), common(x, y)

    def combined(x, y):
        corners = [CORNERED[op](a, b) for a in (x.least, x.most) for b in (y.least, y.most)]
        return Expression(f"({x} {op} {y})", type_, min(corners), max(corners))

    if type_.holds(whole := combined(fitted(x, type_), fitted(y, type_))):
        return whole
    x, y = masked(x, 0x7FFF), masked(y, 0x7FFF)
    if op == "-" and type_.least == 0:
        x = Expression(f"({x} | 0x8000)", common(x), 0x8000, 0xFFFF)
    return combined(x, y)


def bitwise(rng, x, y):
    type_ = common(x, y)
    x, y = fitted(x, type_), fitted(y, type_)
    limit = 2 ** max(n.bit_length() for n in (x.least, x.most, y.least, y.most))
    least = max(-limit, type_.least) if min(x.least, y.least) < 0 else 0
    return Expression(f"({x} {rng.choice('&|^')} {y})", type_, least, min(limit - 1, type_.most))


def division(rng, x, y):
    x = natural(x)
    return Expression(f"({x} {rng.choice('/%')} {divisor(y)})", common(x, y), 0, x.most)


def shift(rng, x, y):
    if rng.randrange(2):
        return Expression(f"({natural(x)} >> {masked(y, 31)})", common(x), 0, natural(x).most)
    x = masked(x, 0xFFFF)
    count = masked(y, 31 if common(x).most > U32.most else 15)
    return Expression(f"({x} << {count})", common(x), 0, x.most << count.most)


def comparison(rng, x, y):
    op, type_ = rng.choice(["==", "!=", "<", "<=", ">", ">="]), common(x, y)
    return truth(f"{fitted(x, type_)} {op} {fitted(y, type_)}")


def logical(rng, x, y):
    return truth(rng.choice([f"{x} && {y}", f"{x} || {y}", f"!{x}"]))


def negation(rng, x, _):
    type_ = common(x)
    if type_.least < 0 and x.least > type_.least and rng.randrange(2):
        return Expression(f"(-{x})", type_, -x.most, -x.least)
    ones = -1 if type_.least < 0 else type_.most
    return Expression(f"(~{x})", type_, ones - x.most, ones - x.least)


def cast(rng, x, _):
    type_ = rng.choice(TYPES)
    x = fitted(x, type_)
    least, most = (0, 1) if type_ == BOOL else (x.least, x.most)
    return Expression(f"(({type_.name}){x})", type_, least, most)


def conditional(test, x, y):
    type_ = common(x, y)
    x, y = fitted(x, type_), fitted(y, type_)
    return Expression(f"({test} ? {x} : {y})", type_, min(x.least, y.least), max(x.most, y.most))


OPERATIONS = [arithmetic, arithmetic, bitwise, division, shift, comparison, logical, negation, cast]


def random_expression(rng, leaf, depth):
    """`leaf` gives the operands, which have no effects."""
    if depth == 0:
        return literal(rng) if rng.randrange(4) == 0 else leaf()
    x, y = (random_expression(rng, leaf, rng.randrange(depth)) for _ in range(2))
    if rng.randrange(8) == 0:
        return conditional(comparison(rng, leaf(), leaf()), x, y)
    return rng.choice(OPERATIONS)(rng, x, y)
