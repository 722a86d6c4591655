"""Writes the ACL2 books that some C files stand for: prelude, state and code."""

import argparse
import sys
from pathlib import Path

from .front import deliver, read
from .linking import callees
from .lisp import Term, pretty
from .names import is_foreign
from .source import Node, refuse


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
    reading = read(paths, macros)
    program, bodies = reading.program, reading.bodies
    homes = divide(bodies, apart)
    code: dict[str, list[Term]] = {"code": []} | {f"{stem}-code": [] for stem in apart}
    includes = {"code": ["state", *filter(None, [contracts])]}
    includes |= {f"{stem}-code": ["code", f"{stem}-contracts"] for stem in apart}
    states: dict[str, Term] = {}
    for name, definitions in reading.definitions.items():
        for _, type_ in program.signatures[name].parameters:
            if isinstance(type_, str):
                states[type_] = program.stobj(type_)
        place = bodies[name].coord
        home = homes[name]
        needed = {homes[callee] for callee in callees(bodies[name], bodies)}
        includes[home] += sorted(needed - {home, *includes[home]})
        code[home] += [f"; {place.file}:{place.line}", *definitions]
    numbers = program.constants | reading.macros
    constants: list[Term] = [["defconst", f"*{name}*", n] for name, n in numbers.items()]
    books = {f"{home}.lisp": book(includes[home], forms) for home, forms in code.items()}
    return books | {
        "prelude.lisp": Path(__file__).with_name("prelude.lisp").read_text(),
        "state.lisp": book(["prelude"], [*constants, *states.values()]),
    }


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
    return deliver(
        lambda: translate(
            arguments.files, arguments.contracts, arguments.apart, arguments.constant
        ),
        arguments.files[0],
        arguments.out,
    )


if __name__ == "__main__":
    sys.exit(main())
