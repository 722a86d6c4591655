"""Parses C, and refuses what is outside the subset."""

import subprocess
from collections.abc import Iterator
from pathlib import Path
from typing import Any, TypeAlias

from pycparser import c_parser

Node: TypeAlias = Any  # pycparser's nodes have no types

# Advice to the compiler that has no meaning of its own.
ERASED = ["__attribute__(x)=", "__builtin_expect(x,y)=(x)", "restrict="]


class Refusal(Exception):
    """Its message is FILE:LINE: why."""


def refuse(node: Node, what: str) -> Refusal:
    place = next((n.coord for n in walk(node) if n.coord is not None), None)
    where = f"{place.file}:{place.line}" if place is not None else "?"
    return Refusal(f"{where}: outside the subset: {what}")


def kind(node: Node) -> str:
    return type(node).__name__


def walk(node: Node) -> Iterator[Node]:
    yield node
    for child in node:
        yield from walk(child)


def parse(paths: list[Path], macros: list[str]) -> Node:
    """The files as one unit, which ends in a declaration of each macro's value."""
    command = ["gcc", "-E", "-std=c11", "-nostdinc", f"-I{Path(__file__).with_name('include')}"]
    command += [f"-D{macro}" for macro in ERASED]
    unit = "".join(f'#include "{path}"\n' for path in paths)
    unit += "".join(f'#line 1 "--constant {name}"\nint value = {name};\n' for name in macros)
    result = subprocess.run(
        [*command, "-"], input=unit, capture_output=True, text=True, check=False
    )
    if result.returncode != 0:
        raise Refusal(result.stderr.strip())
    try:
        return c_parser.CParser().parse(result.stdout)
    except c_parser.ParseError as error:
        raise Refusal(str(error)) from error
