"""Rust's types, and the inference of those that the source leaves open."""

from dataclasses import dataclass, field
from typing import TypeAlias

from c2acl2 import scalars

from .syntax import Node


@dataclass(frozen=True)
class Scalar:
    name: str
    c: scalars.Scalar

    @property
    def spelling(self) -> str:
        return "bool" if self == BOOL else f"{'' if self.c.signed else 'u'}int{self.c.bits}_t"

    def holds(self, other: "Scalar") -> bool:
        return self.c.least <= other.c.least and other.c.most <= self.c.most


def integer(bits: int, signed: bool) -> Scalar:
    return Scalar(f"{'i' if signed else 'u'}{bits}", scalars.Scalar(bits, signed))


BOOL = Scalar("bool", scalars.BOOL)
I32, I64, U32 = integer(32, True), integer(64, True), integer(32, False)
USIZE = Scalar("usize", U32.c)  # as on RV32; whatever would depend on that is an obligation
INTEGERS = [integer(bits, signed) for bits in (8, 16, 32, 64) for signed in (False, True)]
PRIMITIVES = {type_.name: type_ for type_ in (BOOL, USIZE, *INTEGERS)}


@dataclass(frozen=True)
class Struct:
    name: str


@dataclass(frozen=True)
class Array:
    element: Scalar | Struct
    length: int


@dataclass(frozen=True)
class Slice:
    element: Scalar | Struct


Type: TypeAlias = Scalar | Struct | Array | Slice


@dataclass
class Inference:
    """An *open* type is the literal that stands for it. The program is translated twice: once to
    learn each open type from its uses, and then in earnest, with i32 for those that have none."""

    links: dict[Node, Scalar | Node] = field(default_factory=dict)
    settled: bool = False

    def known(self, type_: Scalar | Node) -> Scalar | Node:
        while isinstance(type_, Node) and type_ in self.links:
            type_ = self.links[type_]
        return type_

    def guess(self, type_: Scalar | Node) -> Scalar:
        return found if isinstance(found := self.known(type_), Scalar) else I32

    def unify(self, node: Node, x: Scalar | Node, y: Scalar | Node) -> None:
        x, y = self.known(x), self.known(y)
        if isinstance(y, Node):
            x, y = y, x
        if x != y and isinstance(x, Node) and y != BOOL:
            self.links[x] = y
        elif x != y:
            raise node.refusal(f"a mix of the types {self.guess(x).name} and {self.guess(y).name}")
