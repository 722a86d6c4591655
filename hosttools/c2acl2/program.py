"""What a program declares: its types, its constants, its states and its functions."""

from dataclasses import dataclass, field

from .constants import evaluate
from .lisp import Term
from .scalars import BOOL, INT, NAMED, UNSIGNED, Scalar
from .source import Node, kind, refuse


@dataclass(frozen=True)
class Field:
    type: "Scalar | str"  # or a struct's name
    length: int | None


@dataclass(frozen=True)
class Signature:
    parameters: list[tuple[str, "Scalar | str"]]  # a str is a state
    result: Scalar | None
    changes: list[str]  # the states that it takes without const


@dataclass
class Program:
    scalars: dict[str, Scalar] = field(default_factory=lambda: dict(NAMED))
    structs: dict[str, dict[str, Field]] = field(default_factory=dict)
    constants: dict[str, int] = field(default_factory=dict)
    signatures: dict[str, Signature] = field(default_factory=dict)

    def named_type(self, node: Node) -> Scalar | str:
        """Of a declarator that is neither a pointer nor an array."""
        if (
            kind(node) != "TypeDecl"
            or kind(node.type) != "IdentifierType"
            or "volatile" in node.quals
        ):
            raise refuse(node, "a type that is no fixed-width integer, bool, enum or plain struct")
        name = " ".join(node.type.names)
        if name not in self.scalars and name not in self.structs:
            raise refuse(node, f"the type {name}")
        return self.scalars.get(name, name)

    def scalar(self, node: Node) -> Scalar:
        found = self.named_type(node)
        if isinstance(found, str):
            raise refuse(node, "a struct that is not behind a pointer")
        return found

    def constant(self, node: Node) -> int:
        return evaluate(node, self.constants, self.scalar)

    def add_typedef(self, node: Node) -> None:
        inner = node.type.type
        if node.name in NAMED:
            return
        if kind(node.type) == "TypeDecl" and kind(inner) == "Enum":
            self.scalars[node.name] = UNSIGNED
            number = 0
            for name in inner.values.enumerators:
                number = number if name.value is None else self.constant(name.value)
                if number > INT.most:
                    raise refuse(name, "an enumerator beyond int")
                self.constants[name.name] = number
                number += 1
        elif kind(node.type) == "TypeDecl" and kind(inner) == "Struct":
            self.structs[node.name] = {member.name: self.member(member) for member in inner.decls}
        else:
            self.scalars[node.name] = self.scalar(node.type)

    def member(self, node: Node) -> Field:
        if node.bitsize is not None:
            raise refuse(node, "a bit-field")
        if kind(node.type) != "ArrayDecl":
            return Field(self.scalar(node.type), None)
        element = self.named_type(node.type.type)
        if isinstance(element, str) and any(f.length for f in self.structs[element].values()):
            raise refuse(node, "an array within an array")
        return Field(element, self.constant(node.type.dim))

    def signature(self, declaration: Node) -> Signature:
        def is_void(node: Node) -> bool:
            return getattr(node.type, "names", None) == ["void"]

        parameters: list[tuple[str, Scalar | str]] = []
        changes = []
        for parameter in declaration.type.args.params if declaration.type.args else []:
            if kind(parameter) == "EllipsisParam":
                raise refuse(declaration, "a variable number of arguments")
            if kind(parameter.type) == "PtrDecl":
                state = self.named_type(parameter.type.type)
                if not isinstance(state, str) or state in dict(parameters).values():
                    raise refuse(
                        parameter, "a pointer that is not the only one to its kind of struct"
                    )
                parameters.append((parameter.name, state))
                changes += [] if "const" in parameter.type.type.quals else [state]
            elif not is_void(parameter.type):
                parameters.append((parameter.name, self.scalar(parameter.type)))
        result = declaration.type.type
        returns_nothing = kind(result) == "TypeDecl" and is_void(result)
        return Signature(parameters, None if returns_nothing else self.scalar(result), changes)

    def size(self, element: Scalar | str) -> int | None:
        """In bytes; None for a struct that might have padding."""
        if isinstance(element, Scalar):
            return None if element == BOOL else element.bits // 8
        sizes = [self.size(member.type) for member in self.structs[element].values()]
        return sizes[0] * len(sizes) if sizes[0] and len(set(sizes)) == 1 else None

    def stobj(self, name: str) -> Term:
        """An array of structs becomes an array for each member."""
        slots: list[Term] = []
        renamings: list[Term] = []
        for member, declared in self.structs[name].items():
            parts = {f"{name}.{member}": declared.type}
            if isinstance(declared.type, str):
                members = self.structs[declared.type].items()
                parts = {f"{name}.{member}.{inner}": part.type for inner, part in members}
            for path, scalar in parts.items():
                assert isinstance(scalar, Scalar)
                spec = scalar.spec
                if declared.length is not None:
                    spec = ["array", spec, [declared.length]]
                slots.append([path, ":type", spec, ":initially", "nil" if scalar == BOOL else 0])
                reader = path if declared.length is None else f"{path}i"
                renamings += [[reader, path]] if reader != path else []
                renamings.append([f"update-{reader}", f"!{path}"])
        return ["defstobj", name, *slots, ":renaming", renamings]
