"""Parsed Rust, without comments, and with each cfor! as a node of its own."""

from dataclasses import dataclass, field
from itertools import pairwise
from pathlib import Path

import tree_sitter
import tree_sitter_rust
from c2acl2.source import Refusal

PARSER = tree_sitter.Parser(tree_sitter.Language(tree_sitter_rust.language()))
COMMENTS = ("line_comment", "block_comment")
CFOR_PARTS = ("start", "test", "step", "body")
HARMLESS_ATTRIBUTES = ("allow", "warn", "deny", "derive", "doc", "inline", "macro_use", "must_use")


@dataclass(eq=False)
class Node:
    kind: str
    text: str
    file: str
    line: int
    parts: "list[Node]" = field(default_factory=list)  # without the punctuation
    roles: "dict[str, Node]" = field(default_factory=dict)

    def __getitem__(self, role: str) -> "Node":
        return self.roles[role]

    def has(self, kind: str) -> bool:
        return any(part.kind == kind for part in self.parts)

    def refusal(self, what: str | None = None) -> Refusal:
        return Refusal(f"{self.file}:{self.line}", what or f"this {self.kind.replace('_', ' ')}")


def text_of(node: tree_sitter.Node) -> str:
    return (node.text or b"").decode()


def statements_between(tokens: tree_sitter.Node, marks: list[tree_sitter.Node], file: str) -> Node:
    """What stands between each two marks is a statement. It is parsed on the line that it had."""
    text = b""
    for left, right in pairwise(marks):
        start, end = (at - tokens.start_byte for at in (left.end_byte, right.start_byte))
        text += (tokens.text or b"")[start:end] + b";"
    padding = b"\n" * marks[0].end_point.row
    return parse_text(padding + b"fn f() {" + text + b"}", file).parts[0]["body"]


def counted_loop(node: Node, tokens: tree_sitter.Node) -> Node:
    """cfor!{start; test; step; {body}}. Commas divide the start and the step into statements."""
    opening, *inside, closing = tokens.children
    marks = [opening, *(token for token in inside if token.type in (";", ",")), closing]
    ends = [i for i, mark in enumerate(marks) if mark.type != ","]
    if len(ends) != len(CFOR_PARTS) + 1:
        raise node.refusal("a cfor! that is not {start; test; step; {body}}")
    blocks = [statements_between(tokens, marks[i : j + 1], node.file) for i, j in pairwise(ends)]
    for block in blocks:
        block.parts = [s.parts[0] if s.kind == "expression_statement" else s for s in block.parts]
    roles = dict(zip(CFOR_PARTS, blocks, strict=True))
    return Node("cfor", node.text, node.file, node.line, blocks, roles)


def is_harmless(node: tree_sitter.Node) -> bool:
    attribute = node.type in ("attribute_item", "inner_attribute_item")
    name = node.named_children[0].children[0] if attribute else None
    return node.type in (*COMMENTS, "empty_statement") or (
        name is not None and text_of(name) in HARMLESS_ATTRIBUTES
    )


def convert(raw: tree_sitter.Node, file: str) -> Node:
    node = Node(raw.type, text_of(raw), file, raw.start_point.row + 1)
    if raw.is_error or raw.is_missing:
        raise node.refusal("syntax that is not Rust")
    if raw.type == "attribute_item":
        raise node.refusal("an attribute not known to be harmless")
    if raw.type == "macro_invocation" and text_of(raw.children[0]) == "cfor":
        return counted_loop(node, raw.children[-1])
    for i, child in enumerate(raw.children):
        if not is_harmless(child):
            part = convert(child, file)
            node.parts += [part] if child.is_named else []
            if role := raw.field_name_for_child(i):
                node.roles[role] = part
    return node


def parse_text(text: bytes, file: str) -> Node:
    return convert(PARSER.parse(text).root_node, file)


def parse(path: Path) -> Node:
    try:
        text = path.read_text(encoding="utf-8-sig")
    except (OSError, UnicodeDecodeError) as error:
        raise Refusal(f"{path}:1", "a file that cannot be read as UTF-8") from error
    return parse_text(text.encode(), str(path))
