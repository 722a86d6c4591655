"""Joins files into one program, in which a name means the same everywhere."""

from .compiler import Unit, builtins_among
from .names import is_standard
from .program import Program
from .source import Node, Refusal, kind, place_of, refuse, shape, walk

Bodies = dict[str, Node]


def callees(body: Node, bodies: Bodies) -> list[str]:
    calls = [n.name for n in walk(body) if kind(n) == "FuncCall"]
    return [call.name for call in calls if kind(call) == "ID" and call.name in bodies]


def check_declarations(node: Node) -> None:
    """What may stand nowhere, not even in a prototype, an assertion or code that is never run."""
    named = node.type.type if kind(node) == "Typedef" else None
    for inner in walk(node):
        if kind(inner) in ("Decl", "Typedef", "Enumerator") and is_standard(inner.name or ""):
            raise refuse(inner, f"a declaration of the standard name {inner.name}")
        if kind(inner) == "Enum" and inner.values is not None and inner is not named:
            raise refuse(inner, "an enum without a typedef of its own")


def functions(unit: Unit) -> list[Node]:
    """The declarators of its prototypes and its definitions."""
    nodes = [node.decl if kind(node) == "FuncDef" else node for node in unit.declarations]
    return [node for node in nodes if kind(node) == "Decl"]


def statics(unit: Unit) -> set[str]:
    return {node.name for node in functions(unit) if "static" in node.storage}


def definitions(unit: Unit) -> Bodies:
    return {node.decl.name: node for node in unit.declarations if kind(node) == "FuncDef"}


def declare(program: Program, unit: Unit) -> None:
    for node in unit.declarations:
        check_declarations(node)
        declarator = node.decl if kind(node) == "FuncDef" else node
        if kind(node) == "Typedef":
            program.add_typedef(node)
        elif kind(declarator) == "Decl" and kind(declarator.type) == "FuncDecl":
            program.claim(declarator, declarator.name, "function", None)
        elif kind(node) == "Decl":
            raise refuse(node, "a global variable, or a type without a typedef")
        elif kind(node) != "StaticAssert":
            raise refuse(node, f"a declaration of the kind {kind(node)}")


def gather(units: list[Unit]) -> tuple[Bodies, Bodies]:
    """All functions, and those that are not static. A header's are met once for each file."""
    bodies: Bodies = {}
    external: Bodies = {}
    for unit in units:
        private = statics(unit)
        for name, node in definitions(unit).items():
            if shape(bodies.setdefault(name, node)) != shape(node):
                raise refuse(node, f"a second function named {name}, unlike the first")
            if name not in private:
                if "inline" in node.decl.funcspec:
                    raise refuse(node, "an inline function that is not static")
                if place_of(external.setdefault(name, node)) != place_of(node):
                    raise refuse(node, f"a second function named {name}")
    for name in builtins_among(list(external)):
        raise refuse(external[name], f"a function named {name}, which GCC has built in")
    return bodies, external


def check_calls(program: Program, unit: Unit, bodies: Bodies, external: Bodies) -> None:
    """The file calls the functions that a linker would give it, and knows their true types."""
    own = definitions(unit)
    visible = own.keys() | (external.keys() - statics(unit))
    for body in own.values():
        for callee in callees(body, bodies):
            if callee not in visible:
                raise refuse(body, f"a call to {callee}, which this file cannot be linked to")
    for node in functions(unit):
        if node.name in visible and not program.signature(node).fits(program.signatures[node.name]):
            raise refuse(node, f"a prototype of {node.name} that is unlike its definition")


def link(units: list[Unit]) -> tuple[Program, Bodies, Bodies]:
    """Also gives all functions, and those that are not static."""
    program = Program()
    for unit in units:
        declare(program, unit)
    bodies, external = gather(units)
    program.signatures = {name: program.signature(body.decl) for name, body in bodies.items()}
    for unit in units:
        check_calls(program, unit, bodies, external)
    return program, bodies, external


def macro_values(program: Program, units: list[Unit], names: list[str]) -> dict[str, int]:
    """Each file that ends with the macro defined must give it the same value."""
    numbers = {}
    for name in names:
        expansions = [unit.expansions[name] for unit in units if name in unit.expansions]
        if not expansions and name not in program.constants:
            raise Refusal(f"--constant {name}:1", "a macro that no file defines")
        for expansion in expansions:
            numbers[name] = program.constant(expansion)
            program.claim(expansion, name, "constant", numbers[name])
    return numbers
