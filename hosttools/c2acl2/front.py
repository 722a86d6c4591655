"""The front end, which c2verilog and rar2c share: reads C files, or refuses them."""

import sys
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from graphlib import CycleError, TopologicalSorter
from pathlib import Path

from .compiler import parse
from .expressions import Scope
from .linking import Bodies, callees, link, macro_values
from .lisp import Term
from .program import Program
from .source import Node, Refusal, refuse
from .statements import Function

# Each statement is translated within the one before it, at a few frames each.
RECURSION_LIMIT = 5000


@dataclass(frozen=True)
class Reading:
    """A program that is in the subset."""

    program: Program
    bodies: Bodies
    external: list[str]  # the functions that are not static, as they stand in the files
    definitions: dict[str, list[Term]]  # each function and its loops in ACL2, callees first
    macros: dict[str, int]  # the values of those that were asked for


def callees_first(bodies: Bodies) -> list[str]:
    graph = {name: callees(body, bodies) for name, body in bodies.items()}
    try:
        return list(TopologicalSorter(graph).static_order())
    except CycleError as cycle:
        raise refuse(bodies[cycle.args[1][0]], "recursion") from cycle


def entry_scope(program: Program, body: Node) -> Scope:
    signature = program.signatures[body.decl.name]
    scope = Scope(program, {}, signature.changes)
    for parameter, type_ in signature.parameters:
        scope = scope.including(body, parameter, type_)
    return scope


def read(paths: Sequence[Path], macros: Sequence[str] = ()) -> Reading:
    units = [parse(path, list(dict.fromkeys(macros))) for path in paths]
    program, bodies, external = link(units)
    numbers = macro_values(program, units, list(macros))
    definitions = {
        name: Function(name, program.signatures[name]).translate(
            bodies[name], entry_scope(program, bodies[name])
        )
        for name in callees_first(bodies)
    }
    return Reading(program, bodies, list(external), definitions, numbers)


def deliver(translate: Callable[[], dict[str, str]], source: Path, folder: Path) -> int:
    """Writes the files of a translation, or reports its refusal. Gives the exit status."""
    sys.setrecursionlimit(RECURSION_LIMIT)
    try:
        files = translate()
    except Refusal as refusal:
        print(refusal, file=sys.stderr)
        return 1
    except RecursionError:
        print(Refusal(f"{source}:1", "a function too long or deep"), file=sys.stderr)
        return 1
    try:
        folder.mkdir(parents=True, exist_ok=True)
        for name, text in files.items():
            (folder / name).write_text(text)
    except OSError as error:
        print(f"{error.filename}: cannot write: {error.strerror}", file=sys.stderr)
        return 1
    return 0
