"""Lines of C, each with the line of Rust that it stands for."""

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field

from .syntax import Node


@dataclass
class Lines:
    lines: list[tuple[int, str]] = field(default_factory=list)
    depth: int = 0

    def add(self, node: Node, *texts: str) -> None:
        self.lines += [(node.line, text and "    " * self.depth + text) for text in texts]

    @contextmanager
    def braces(self, node: Node, head: str = "", tail: str = "") -> Iterator[None]:
        if head == "else":
            self.lines.pop()
        self.add(node, "} else {" if head == "else" else f"{head} {{".lstrip())
        self.depth += 1
        yield
        self.depth -= 1
        self.add(node, "}" + tail)

    def text(self) -> str:
        return "".join(f"{text}\n" for _, text in self.lines)
