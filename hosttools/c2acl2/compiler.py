"""Has GCC preprocess and check one file on its own, and parses the result."""

import os
import re
import subprocess
from dataclasses import dataclass
from pathlib import Path

from pycparser import c_lexer, c_parser

from . import directives
from .names import HARMLESS_ATTRIBUTES
from .source import Node, Refusal

STUBS = Path(__file__).with_name("include")

# GCC only warns of these, and then guesses.
ERRORS = ["implicit", "incompatible-pointer-types", "int-conversion", "undef"]
FLAGS = ["-std=c11", "-ftrack-macro-expansion=0", *(f"-Werror={name}" for name in ERRORS)]

END = "_Static_assert(__end_of_the_file);"  # no file may spell it
COMPLAINT = re.compile(r"^(.+?:\d+):(?:\d+:)? (?:fatal )?error: (.*?)(?: \[-W.*)?$", re.M)
MARKER = re.compile(r'^# (\d+) "(.*)"(.*)$', re.M)
ATTRIBUTE = re.compile(r"\b__attribute__\b(?:\s*\(\s*\(([\w\s,]*)\)\s*\))?")


@dataclass(frozen=True)
class Unit:
    """A file with all that it includes."""

    declarations: list[Node]
    expansions: dict[str, Node]  # of the macros that were asked for, where it defines them


class Lexer(c_lexer.CLexer):  # type: ignore[misc]
    """Knows how far it has read, since not all of the parser's errors say."""

    place = "?"

    def token(self) -> Node:
        if (token := super().token()) is not None:
            self.place = f"{self.filename}:{token.lineno}"
        return token


def gcc(text: str, *flags: str) -> str:
    """The environment is bare, since CPATH and its like are flags by another name."""
    result = subprocess.run(
        ["gcc", *flags, "-x", "c", "-"],
        input=text,
        capture_output=True,
        encoding="utf-8",
        errors="surrogateescape",
        env={"PATH": os.environ.get("PATH", os.defpath)},
        check=False,
    )
    if result.returncode == 0:
        return result.stdout
    found = COMPLAINT.search(result.stderr)
    where, what = found.groups() if found else ("?", result.stderr.strip())
    raise Refusal(where, f"what GCC rejects: {what}")


def builtins_among(names: list[str]) -> list[str]:
    """The library functions whose calls GCC may work out by itself, whatever their definitions."""
    tests = (f'#if __has_builtin({name})\n"{name}"\n#endif\n' for name in names)
    return re.findall(r'"(\w+)"', gcc("".join(tests), "-E", "-P"))


def place_in(text: str, offset: int) -> str:
    *_, marker = MARKER.finditer(text, 0, offset)
    lines = text.count("\n", marker.end(), offset) - 1
    return f"{marker[2]}:{int(marker[1]) + lines}"


def without_attributes(text: str) -> str:
    def erase(found: re.Match[str]) -> str:
        names = re.findall(r"\w+", found[1] or "")
        if found[1] is None or not HARMLESS_ATTRIBUTES.issuperset(names):
            raise Refusal(place_in(text, found.start()), "an attribute not known to be harmless")
        return " " + "\n" * found[0].count("\n")

    return ATTRIBUTE.sub(erase, text)


def preprocess(path: Path, macros: list[str]) -> str:
    """Ends in a declaration for each of the macros that the file leaves defined."""
    inclusion = f'#include "{path}"\n'
    probes = (
        f'#ifdef {name}\n#line 1 "--constant {name}"\nint __{name} = ({name});\n#endif\n'
        for name in macros
    )
    flags = ["-E", "-dU", "-nostdinc", f"-I{STUBS}", *FLAGS]  # -dU: the macros that are tested
    text, _, tail = gcc(f"{inclusion}{END}\n{''.join(probes)}", *flags).rpartition(END)
    entered = [m[2] for m in MARKER.finditer(text) if m[3].startswith(" 1")]
    files = [re.sub(r"\\(.)", r"\1", name) for name in dict.fromkeys(entered)]
    texts = [directives.read(name) for name in files if Path(name).parent != STUBS]
    directives.check_tested(texts, re.findall(r"^#undef (\w+)", text, re.M))
    bare = without_attributes(re.sub(r"^#(define|undef|pragma) .*", "", text + tail, flags=re.M))
    gcc(inclusion, "-fsyntax-only", *FLAGS)  # with the real headers
    return bare


def parse(path: Path, macros: list[str]) -> Unit:
    if not path.is_file():
        raise Refusal(f"{path}:1", "a file that cannot be read")
    parser = c_parser.CParser(lexer=Lexer)
    try:
        nodes = parser.parse(preprocess(path, macros)).ext
    except c_parser.ParseError as error:
        what = str(error).split(": ", 1)[-1]
        raise Refusal(parser.clex.place, f"syntax that is not known ({what})") from error
    probes = {f"__{name}": name for name in macros}
    own = [node for node in nodes if Path(node.coord.file).parent != STUBS]
    return Unit(
        [node for node in own if getattr(node, "name", None) not in probes],
        {probes[node.name]: node.init for node in own if getattr(node, "name", None) in probes},
    )
