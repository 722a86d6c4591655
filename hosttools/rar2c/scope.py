"""A function's variables, and which of them hold each struct.

C has one instance of each struct, behind a pointer, where Rust has a value for each variable. A
variable *holds* the instance while the two are equal. To use one that does not would need a copy.
"""

from dataclasses import dataclass, field

from c2acl2.names import may_be_a_macro

from .items import Items, Parameter
from .syntax import Node
from .types import Scalar, Struct


@dataclass(eq=False)
class Variable:
    spelling: str  # in C; for a struct or a slice, that of the pointer
    type: Scalar | Node | Struct | Parameter  # a Parameter is a slice
    mutable: bool = False


@dataclass
class Scope:
    items: Items
    variables: dict[str, Variable] = field(default_factory=dict)
    spellings: frozenset[str] = frozenset()  # in lower case, also of the variables that are hidden
    holders: frozenset[Variable] | None = frozenset()  # None where control cannot be
    pointers: dict[Struct, str] = field(default_factory=dict)
    changeable: Struct | None = None

    def spelling(self, name: str) -> str:
        """Its own, unless C has a use for that or it would hide another."""
        structs = {node["name"].text.lower() for node in self.items.all("struct_item")}
        items = {item for _, item in self.items.nodes}
        spelling, copies = name, 1
        while spelling.lower() in self.spellings | structs or spelling in items:
            copies += 1
            spelling = f"{name}_{copies}"
        if not may_be_a_macro(spelling):
            return self.spelling(f"{name.lstrip('_')}_v")
        self.spellings |= {spelling.lower()}
        return spelling

    def declare(self, pattern: Node, variable: Variable) -> None:
        if pattern.kind != "identifier" or self.items.find("const_item", pattern.text):
            raise pattern.refusal("a pattern that is not a new name")
        self.variables = self.variables | {pattern.text: variable}

    def hold(self, variable: Variable) -> None:
        self.holders = None if self.holders is None else self.holders | {variable}

    def pointer(self, node: Node, variable: Variable) -> str:
        if self.holders is not None and variable not in self.holders:
            raise node.refusal(f"a use of {node.text} after its struct changed, which needs a copy")
        return variable.spelling

    def change(self, node: Node, struct: Struct, keeper: Variable | None = None) -> str:
        """The instance is about to change, and only `keeper` changes with it."""
        if struct != self.changeable:
            raise node.refusal(f"a new or changed {struct.name} that is not returned, so a copy")
        if self.holders is not None:
            self.holders = frozenset(v for v in self.holders if v is keeper or v.type != struct)
        return self.pointers[struct]


def meet(*ways: frozenset[Variable] | None) -> frozenset[Variable] | None:
    """The holders where some ways through the code join."""
    real = [holders for holders in ways if holders is not None]
    return frozenset.intersection(*real) if real else None
