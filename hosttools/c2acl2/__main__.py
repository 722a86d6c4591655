"""Writes the ACL2 books that some C files stand for: prelude, state and code."""

import argparse
import shutil
import sys
from graphlib import CycleError, TopologicalSorter
from pathlib import Path

from .compiler import parse
from .expressions import Scope
from .linking import callees, link, macro_values
from .lisp import Term, pretty
from .names import is_foreign
from .source import Node, Refusal, refuse
from .statements import Function

# Each statement is translated within the one before it, at a few frames each.
RECURSION_LIMIT = 5000


def callees_first(bodies: dict[str, Node]) -> list[str]:
    try:
        return list(
            TopologicalSorter(
                {name: callees(b, bodies) for name, b in bodies.items()}
            ).static_order()
        )
    except CycleError as cycle:
        raise refuse(bodies[cycle.args[1][0]], "recursion") from cycle


def book(includes: list[str], forms: list[Term]) -> str:
    head = ["; Written by c2acl2. Do not edit.", '(in-package "ACL2")']
    head += [f'(include-book "{name}")' for name in includes]
    return "\n\n".join(["\n".join(head), *map(pretty, forms)]) + "\n"


def divide(bodies: dict[str, Node], apart: list[str]) -> dict[str, str]:
    """The book of each function. A file that is apart may call only `code` and those before it."""
    order = ["code", *(f"{stem}-code" for stem in apart)]
    own = {name: f"{Path(body.coord.file).stem}-code" for name, body in bodies.items()}
    homes = {name: home if home in order else "code" for name, home in own.items()}
    for name, body in bodies.items():
        for callee in callees(body, bodies):
            if order.index(homes[callee]) > order.index(homes[name]):
                raise refuse(body, f"a call to {callee}, which --apart puts in a later book")
    return homes


def translate(
    paths: list[Path], contracts: str | None, apart: list[str], macros: list[str]
) -> dict[str, str]:
    units = [parse(path, list(dict.fromkeys(macros))) for path in paths]
    program, bodies = link(units)
    numbers = program.constants | macro_values(program, units, macros)
    homes = divide(bodies, apart)
    code: dict[str, list[Term]] = {"code": []} | {f"{stem}-code": [] for stem in apart}
    includes = {"code": ["state", *filter(None, [contracts])]}
    includes |= {f"{stem}-code": ["code", f"{stem}-contracts"] for stem in apart}
    states: dict[str, Term] = {}
    for name in callees_first(bodies):
        signature = program.signatures[name]
        scope = Scope(program, {}, signature.changes)
        for parameter, type_ in signature.parameters:
            scope = scope.including(bodies[name], parameter, type_)
            if isinstance(type_, str):
                states[type_] = program.stobj(type_)
        place = bodies[name].coord
        home = homes[name]
        needed = {homes[callee] for callee in callees(bodies[name], bodies)}
        includes[home] += sorted(needed - {home, *includes[home]})
        code[home] += [
            f"; {place.file}:{place.line}",
            *Function(name, signature).translate(bodies[name], scope),
        ]
    constants: list[Term] = [["defconst", f"*{name}*", n] for name, n in numbers.items()]
    books = {f"{home}.lisp": book(includes[home], forms) for home, forms in code.items()}
    return books | {"state.lisp": book(["prelude"], [*constants, *states.values()])}


def identifier(text: str) -> str:
    if not (text.isascii() and text.isidentifier() and not is_foreign(text)):
        raise ValueError(text)
    return text


def main() -> int:
    parser = argparse.ArgumentParser(prog="c2acl2", description=__doc__)
    parser.add_argument("--out", type=Path, required=True, help="the folder to write")
    parser.add_argument("--contracts", metavar="BOOK", help="the book that gives the guards")
    parser.add_argument(
        "--apart",
        metavar="STEM",
        action="append",
        default=[],
        help="put the functions of STEM.c or STEM.h in STEM-code, with guards from STEM-contracts",
    )
    parser.add_argument(
        "--constant",
        metavar="NAME",
        type=identifier,
        action="append",
        default=[],
        help="define *NAME* in state as the value of the integer macro NAME",
    )
    parser.add_argument("files", type=Path, nargs="+")
    arguments = parser.parse_args()
    sys.setrecursionlimit(RECURSION_LIMIT)
    try:
        books = translate(arguments.files, arguments.contracts, arguments.apart, arguments.constant)
    except Refusal as refusal:
        print(refusal, file=sys.stderr)
        return 1
    except RecursionError:
        print(Refusal(f"{arguments.files[0]}:1", "a function too long or deep"), file=sys.stderr)
        return 1
    arguments.out.mkdir(parents=True, exist_ok=True)
    shutil.copy(Path(__file__).with_name("prelude.lisp"), arguments.out)
    for name, text in books.items():
        (arguments.out / name).write_text(text)
    return 0


if __name__ == "__main__":
    sys.exit(main())
