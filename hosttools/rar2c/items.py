"""What a file declares, in any order: aliases, constants, structs and functions."""

import re
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field

from .arithmetic import Code
from .syntax import Node
from .types import PRIMITIVES, USIZE, Array, Inference, Scalar, Slice, Struct, Type

CFOR_IMPORT = re.compile(r"(extern\s+crate\s+cfor|use\s+cfor\s*::\s*cfor)\s*;")
SORTS = {
    "type_item": "type",
    "struct_item": "type",
    "const_item": "value",
    "function_item": "value",
}


@dataclass(frozen=True)
class Parameter:
    node: Node
    name: str
    type: Type


@dataclass(frozen=True)
class Signature:
    parameters: list[Parameter]
    result: Scalar | Struct | None

    @property
    def constructs(self) -> bool:
        """It returns a struct that it does not take, so its C takes one to fill."""
        taken = [parameter.type for parameter in self.parameters]
        return isinstance(self.result, Struct) and self.result not in taken


@dataclass
class Items:
    evaluate: "Callable[[Items, Node, Scalar], Code]"  # an expression outside any function
    nodes: dict[tuple[str, str], Node] = field(default_factory=dict)
    inference: Inference = field(default_factory=Inference)
    slices: dict[Node, tuple[Struct, str] | Node] = field(
        default_factory=dict
    )  # what each is given
    resolving: list[Node] = field(default_factory=list)

    def add(self, node: Node) -> None:
        if CFOR_IMPORT.fullmatch(node.text):
            return
        if node.kind not in SORTS:
            raise node.refusal()
        name = node["name"].text
        if node.kind == "function_item" and name == "main":
            return
        for extra in ("type_parameters", "where_clause", "function_modifiers"):
            if node.has(extra):
                raise node.refusal(f"an item with {extra.replace('_', ' ')}")
        if name in PRIMITIVES or self.nodes.setdefault((SORTS[node.kind], name), node) is not node:
            raise node.refusal(f"a second meaning of the name {name}")

    def find(self, kind: str, name: str) -> Node | None:
        node = self.nodes.get((SORTS[kind], name))
        return node if node and node.kind == kind else None

    def all(self, kind: str) -> list[Node]:
        return [node for node in self.nodes.values() if node.kind == kind]

    @contextmanager
    def within(self, node: Node) -> Iterator[None]:
        if node in self.resolving:
            raise node.refusal("a definition in terms of itself")
        self.resolving.append(node)
        yield
        self.resolving.pop()

    def number(self, node: Node, type_: Scalar) -> int:
        """While types are open, it may not be known yet."""
        number = self.evaluate(self, node, type_).number
        if number is None and self.inference.settled:
            raise node.refusal("a constant that is not arithmetic on numbers and constants")
        return number or 0

    def constant(self, node: Node) -> Code:
        with self.within(node):
            type_ = self.scalar(node["type"])
            return Code(node["name"].text, type_, self.number(node["value"], type_))

    def type(self, node: Node) -> Type:
        if node.text in PRIMITIVES:
            return PRIMITIVES[node.text]
        if self.find("struct_item", node.text):
            return Struct(node.text)
        if alias := self.find("type_item", node.text):
            with self.within(alias):
                return self.type(alias["type"])
        shared = node.kind == "reference_type" and not node.has("mutable_specifier")
        array = node["type"] if shared else node
        if array.kind == "array_type" and ("length" in array.roles) != shared:
            element = self.type(array["element"])
            if isinstance(element, Scalar | Struct):
                return (
                    Slice(element)
                    if shared
                    else Array(element, self.number(array["length"], USIZE))
                )
        raise node.refusal(f"the type {node.text}")

    def scalar(self, node: Node) -> Scalar:
        if not isinstance(type_ := self.type(node), Scalar):
            raise node.refusal(f"the type {node.text}, where only an integer or a bool may be")
        return type_

    def members(self, struct: Struct) -> list[Node]:
        node = self.nodes["type", struct.name]
        if not node.has("field_declaration_list"):
            raise node.refusal("a struct without named fields")
        return node["body"].parts

    def fields(self, struct: Struct) -> dict[str, Type]:
        return {member["name"].text: self.type(member["type"]) for member in self.members(struct)}

    def signature(self, node: Node) -> Signature:
        parameters = []
        for part in node["parameters"].parts:
            if part.kind != "parameter" or part["pattern"].kind != "identifier":
                raise part.refusal("a parameter that is not a name and a type")
            parameters.append(Parameter(part, part["pattern"].text, self.type(part["type"])))
        returned = node.roles.get("return_type")
        result = self.type(returned) if returned else None
        if isinstance(result, Array | Slice) or any(isinstance(p.type, Array) for p in parameters):
            raise node.refusal("an array that is passed or returned by itself, which needs a copy")
        return Signature(parameters, result)

    def array_behind(self, parameter: Parameter) -> tuple[Struct, str]:
        """A slice is a whole array: the only one of its type, or the one that the calls pass."""
        given: tuple[Struct, str] | Node = parameter.node
        passers = []
        while isinstance(given, Node) and given in self.slices and given not in passers:
            passers.append(given)
            given = self.slices[given]
        structs = [Struct(node["name"].text) for node in self.all("struct_item")]
        arrays = [
            (struct, name)
            for struct in structs
            for name, type_ in self.fields(struct).items()
            if isinstance(type_, Array) and Slice(type_.element) == parameter.type
        ]
        if given in arrays and not isinstance(given, Node):
            return given
        if len(arrays) == 1 or (arrays and not self.inference.settled):
            return arrays[0]
        raise parameter.node.refusal("a slice that is not known to be of one struct's array")
