"""What a program declares: its types, its constants, its states and its functions."""

from collections.abc import Iterator
from dataclasses import dataclass, field

from .constants import evaluate
from .lisp import Term
from .scalars import BOOL, INT, NAMED, UNSIGNED, Scalar
from .source import Node, kind, refuse

NO_STOBJ = ("c", "t", "nil", "state", "pi")  # c.NAME is a function


def named_field(node: Node) -> Node:
    if kind(node) != "Decl" or (node.name is None and node.bitsize is None):
        raise refuse(node, "a member that is no named field")
    return node


@dataclass(frozen=True)
class Field:
    type: "Scalar | str"  # or a struct's name
    length: int | None


@dataclass(frozen=True)
class Signature:
    parameters: list[tuple[str, "Scalar | str"]]  # a str is a state
    result: Scalar | None
    changes: list[str]  # the states that it takes without const

    def fits(self, other: "Signature") -> bool:
        """They differ in the names of their parameters at most."""
        mine, theirs = ([type_ for _, type_ in s.parameters] for s in (self, other))
        return (mine, self.result, self.changes) == (theirs, other.result, other.changes)


@dataclass
class Program:
    scalars: dict[str, Scalar] = field(default_factory=lambda: dict(NAMED))
    structs: dict[str, dict[str, Field]] = field(default_factory=dict)
    constants: dict[str, int] = field(default_factory=dict)
    signatures: dict[str, Signature] = field(default_factory=dict)
    meanings: dict[str, tuple[str, object]] = field(default_factory=dict)
    spellings: dict[tuple[str, str], str] = field(default_factory=dict)

    def claim(self, node: Node, name: str, sort: str, meaning: object) -> None:
        """The books have one scope for all files, and Lisp does not tell the cases apart."""
        if self.meanings.setdefault(name, (sort, meaning)) != (sort, meaning):
            raise refuse(node, f"a second meaning of the name {name}")
        if self.spellings.setdefault((sort, name.lower()), name) != name:
            raise refuse(node, f"a second {sort} named {name}, in any case")

    def named_type(self, node: Node) -> Scalar | str:
        """Of a declarator that is neither a pointer nor an array."""
        if kind(node) != "TypeDecl" or kind(node.type) != "IdentifierType":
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
        inner = node.type.type if kind(node.type) == "TypeDecl" else None
        if kind(inner) == "Struct":
            self.add_struct(node, node.type.type.decls)
            return
        scalar = self.add_enum(inner) if kind(inner) == "Enum" else self.scalar(node.type)
        self.claim(node, node.name, "type", scalar)
        self.scalars[node.name] = scalar

    def add_enum(self, node: Node) -> Scalar:
        """As in GCC, the type is unsigned unless an enumerator is negative."""
        if node.values is None or node.underlying_type is not None:
            raise refuse(node, "an enum that is not just a list of enumerators")
        number, scalar = 0, UNSIGNED
        for enumerator in node.values.enumerators:
            number = number if enumerator.value is None else self.constant(enumerator.value)
            if not INT.least <= number <= INT.most:
                raise refuse(enumerator, "an enumerator beyond int")
            self.claim(enumerator, enumerator.name, "constant", number)
            self.constants[enumerator.name] = number
            scalar = INT if number < 0 else scalar
            number += 1
        return scalar

    def add_struct(self, node: Node, members: list[Node] | None) -> None:
        if not members:
            raise refuse(node, "a struct without its fields")
        if node.name.lower() in NO_STOBJ:
            raise refuse(node, f"a struct named {node.name}, which ACL2 has a use for")
        fields = [(member.name, self.member(member)) for member in map(named_field, members)]
        taken: set[str] = set()
        for name, declared in fields:  # defstobj derives names from a field's
            derived = {name.lower() + end for end in ("", "p", "i" if declared.length else "")}
            if derived & taken:
                raise refuse(node, f"a field {name} that ACL2 would confuse with another")
            taken |= derived
        self.claim(node, node.name, "struct", fields)
        self.structs[node.name] = dict(fields)

    def member(self, node: Node) -> Field:
        if node.bitsize is not None:
            raise refuse(node, "a bit-field")
        if kind(node.type) != "ArrayDecl":
            return Field(self.scalar(node.type), None)
        element = self.named_type(node.type.type)
        if isinstance(element, str) and any(f.length for f in self.structs[element].values()):
            raise refuse(node, "an array within an array")
        if node.type.dim is None or (length := self.constant(node.type.dim)) < 1:
            raise refuse(node, "an array without elements")
        return Field(element, length)

    def signature(self, declaration: Node) -> Signature:
        def is_void(node: Node) -> bool:
            return getattr(node.type, "names", None) == ["void"]

        parameters: list[tuple[str, Scalar | str]] = []
        changes = []
        for parameter in declaration.type.args.params if declaration.type.args else []:
            if kind(parameter) not in ("Decl", "Typename"):
                raise refuse(declaration, "a variable number of arguments, or one with no type")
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
        states = [type_ for _, type_ in parameters if isinstance(type_, str)]
        if any(f.type in states for state in states for f in self.structs[state].values()):
            raise refuse(declaration, "a pointer that may point into another's struct")
        result = declaration.type.type
        returns_nothing = kind(result) == "TypeDecl" and is_void(result)
        return Signature(parameters, None if returns_nothing else self.scalar(result), changes)

    def size(self, element: Scalar | str) -> int | None:
        """In bytes; None for a struct that might have padding."""
        if isinstance(element, Scalar):
            return None if element == BOOL else element.bits // 8
        sizes = [self.size(member.type) for member in self.structs[element].values()]
        return sizes[0] * len(sizes) if sizes[0] and len(set(sizes)) == 1 else None

    def slots(self, name: str) -> Iterator[tuple[str, Scalar, int | None]]:
        """Paths, types and lengths. An array of structs becomes an array for each member."""
        for member, declared in self.structs[name].items():
            parts = {f"{name}.{member}": declared.type}
            if isinstance(declared.type, str):
                members = self.structs[declared.type].items()
                parts = {f"{name}.{member}.{inner}": part.type for inner, part in members}
            for path, scalar in parts.items():
                assert isinstance(scalar, Scalar)
                yield path, scalar, declared.length

    def stobj(self, name: str) -> Term:
        slots: list[Term] = []
        renamings: list[Term] = []
        for path, scalar, length in self.slots(name):
            spec: Term = scalar.spec if length is None else ["array", scalar.spec, [length]]
            slots.append([path, ":type", spec, ":initially", "nil" if scalar == BOOL else 0])
            reader = path if length is None else f"{path}i"
            renamings += [[reader, path]] if reader != path else []
            renamings.append([f"update-{reader}", f"!{path}"])
        return ["defstobj", name, *slots, ":renaming", renamings]
