"""Reads a file as it is written, and refuses what could preprocess otherwise in another build."""

import re
from dataclasses import dataclass
from pathlib import Path

from .names import is_foreign, may_be_a_guard, may_be_a_macro
from .source import Refusal

SPLICE = re.compile(r"\\[ \t\f\v]*$")
TRIGRAPH = re.compile(r"\?\?[=/'()!<>-]")
TOKEN = re.compile(
    r"""(?P<blank> /\*.*?\*/ | //[^\n]* | [ \t\f\v]+ )
      | (?P<end> \n )
      | (?P<known> "(?:\\.|[^"\\\n])*" | \w+ | (?!%:)[-+*/%&|^~!<>=?:;,.(){}\[\]\#] )
      | %: | .""",
    re.ASCII | re.DOTALL | re.VERBOSE,
)
CONDITIONALS = ("if", "ifdef", "ifndef")
TESTS = (*CONDITIONALS, "elif")
HEADERS = ("<stdbool.h>", "<stdint.h>")
PRAGMAS = re.compile(r"once|GCC (diagnostic .*|unroll \d+)")


@dataclass(frozen=True)
class Line:
    """The tokens of a logical line."""

    place: str
    tokens: list[str]

    @property
    def directive(self) -> str | None:
        return "".join(self.tokens[1:2]) if self.tokens[0] == "#" else None


@dataclass(frozen=True)
class Text:
    guard: str | None
    lines: list[Line]  # without the guard's


def spliced(path: str) -> tuple[str, list[int]]:
    """The text with its continued lines joined, and the line number of each character."""
    text = Path(path).read_text(encoding="utf-8-sig", errors="replace")
    pieces, numbers = [], []
    for number, line in enumerate(text.split("\n"), 1):
        if TRIGRAPH.search(line):
            raise Refusal(f"{path}:{number}", "a trigraph")
        pieces.append(SPLICE.sub("", line) if SPLICE.search(line) else line + "\n")
        numbers += [number] * len(pieces[-1])
    return "".join(pieces), numbers


def lines_of(path: str) -> list[Line]:
    text, numbers = spliced(path)
    lines: list[Line] = []
    fresh = True
    for token in TOKEN.finditer(text):
        place = f"{path}:{numbers[token.start()]}"
        if token.lastgroup is None:
            raise Refusal(place, "a character constant" if token[0] == "'" else repr(token[0]))
        if token.lastgroup == "known":
            lines += [Line(place, [])] if fresh else []
            lines[-1].tokens.append(token[0])
        if token.lastgroup != "blank":
            fresh = token.lastgroup == "end"
    return lines


def guard_of(lines: list[Line]) -> str | None:
    """A guard encloses the whole file, has no #else, and is not the default of a setting."""
    opening = re.fullmatch(
        r"# (?:ifndef|if ! defined(?: \()?) (\w+)(?: \))?\n# define \1( 1)?",
        "\n".join(" ".join(line.tokens) for line in lines[:2]),
    )
    if not opening or not may_be_a_guard(opening[1]):
        return None
    if opening[2] and not re.search(r"_H_*$", opening[1]):
        return None
    depth = 1
    for line in lines[2:]:
        if depth == 0 or (depth == 1 and line.directive in ("else", "elif")):
            return None
        depth += (line.directive in CONDITIONALS) - (line.directive == "endif")
    return opening[1]


def check_directive(line: Line) -> None:
    operands = line.tokens[2:]
    match line.directive:
        case "include":
            name = "".join(operands)
            if name not in HEADERS and not name.startswith('"'):
                raise Refusal(line.place, f"#include {name}")
        case "define" | "undef":
            if operands and not may_be_a_macro(operands[0]):
                raise Refusal(line.place, f"a macro named {operands[0]}")
        case "pragma":
            if not PRAGMAS.fullmatch(" ".join(operands)):
                raise Refusal(line.place, f"#pragma {' '.join(operands)}")
        case other if other not in (*TESTS, "else", "endif", "error", ""):
            raise Refusal(line.place, f"the directive #{other}")


def read(path: str) -> Text:
    lines = lines_of(path)
    guard = guard_of(lines)
    lines = lines[2:-1] if guard else lines
    for line in lines:
        if line.directive is not None:
            check_directive(line)
        if "#" in line.tokens[1:]:  # pasting could spell a name that no check has seen
            raise Refusal(line.place, "the operator # or ##")
        if name := next(filter(is_foreign, line.tokens), None):
            raise Refusal(line.place, f"{name}, whose meaning is up to the compiler or the build")
    return Text(guard, lines)


def check_tested(texts: list[Text], undefined: list[str]) -> None:
    """Of the macros that were tested while undefined, a build's flags could define any."""
    guards = {text.guard for text in texts}
    lines = [line for text in texts for line in text.lines]
    for line in sorted(lines, key=lambda line: line.directive not in TESTS):
        for name in line.tokens:
            if name in guards:
                raise Refusal(line.place, f"another use of the include guard {name}")
            if name in undefined:
                raise Refusal(line.place, f"a test of {name}, which a build's flags may define")
