"""The header and the C file that a Rust file stands for."""

import re

from . import arithmetic
from .expressions import evaluate
from .items import Items
from .lines import Lines
from .scope import Scope, Variable
from .statements import Body
from .syntax import Node
from .types import Array, Scalar, Slice, Struct

NOTICE = "/* Written by rar2c. Do not edit. */"


def enter(items: Items, function: Node) -> tuple[str, Scope]:
    """The function's prototype, and the scope of its body."""
    signature, scope, texts = items.signature(function), Scope(items), []
    result = signature.result
    scope.changeable = result if isinstance(result, Struct) else None
    for parameter in signature.parameters:
        type_, name = parameter.type, scope.spelling(parameter.name)
        mutable = parameter.node.has("mutable_specifier")
        if isinstance(type_, Scalar):
            variable = Variable(name, type_, mutable)
            texts.append(f"{type_.spelling} {name}")
        elif isinstance(type_, Struct):
            scope.hold(variable := Variable(name, type_, mutable))
            scope.pointers[type_] = name
            texts.append(f"{'' if type_ == result else 'const '}{type_.name} *{name}")
        else:
            variable = Variable(name, parameter)
            texts.append(f"const {items.array_behind(parameter)[0].name} *{name}")
        scope.declare(parameter.node["pattern"], variable)
    if signature.constructs and isinstance(result, Struct):
        scope.pointers[result] = scope.spelling("made")
        texts.append(f"{result.name} *{scope.pointers[result]}")
    returned = result.spelling if isinstance(result, Scalar) else "void"
    return f"{returned} {function['name'].text}({', '.join(texts) or 'void'})", scope


def add_struct(items: Items, node: Node, out: Lines) -> None:
    struct = Struct(node["name"].text)
    out.add(node, "")
    with out.braces(node, "typedef struct", f" {struct.name};"):
        for member, (name, type_) in zip(
            items.members(struct), items.fields(struct).items(), strict=False
        ):
            element = type_.element if isinstance(type_, Array) else type_
            if isinstance(element, Slice) or isinstance(type_, Struct):
                raise member.refusal("a field that is no integer, bool or array")
            spelling = element.spelling if isinstance(element, Scalar) else element.name
            length = f"[{type_.length}]" if isinstance(type_, Array) else ""
            out.add(member, f"{spelling} {name}{length};")


def header(items: Items, root: Node, stem: str) -> Lines:
    def has_arrays(node: Node) -> bool:
        return any(isinstance(t, Array) for t in items.fields(Struct(node["name"].text)).values())

    out, guard = Lines(), f"RAR_{re.sub('[^A-Z0-9]', '_', stem.upper())}_H"
    out.add(root, NOTICE, f"#ifndef {guard}", f"#define {guard}", "")
    out.add(root, "#include <stdbool.h>", "#include <stdint.h>", "")
    for node in items.all("type_item"):
        if isinstance(type_ := items.type(node["name"]), Scalar):
            out.add(node, f"typedef {type_.spelling} {node['name'].text};")
    for node in items.all("const_item"):
        code = items.constant(node)
        out.add(node, f"#define {code.text} {arithmetic.literal(code.number or 0, code.type).text}")
    for node in sorted(items.all("struct_item"), key=has_arrays):
        add_struct(items, node, out)
    out.add(root, "")
    for node in items.all("function_item"):
        out.add(node, f"{enter(items, node)[0]};")
    out.add(root, "", "#endif")
    return out


def source(items: Items, root: Node, stem: str) -> Lines:
    out = Lines()
    out.add(root, NOTICE, f'#include "{stem}.h"')
    for node in items.all("function_item"):
        prototype, scope = enter(items, node)
        result = items.signature(node).result
        out.add(node, "", prototype)
        with out.braces(node):
            Body(scope, out, result).block(node["body"], returning=result is not None)
            if result is not None and scope.holders is not None:
                raise node.refusal("a function that may end without a value")
            if out.lines[-1][1] == "    return;":
                out.lines.pop()
    return out


def translate(root: Node, stem: str) -> dict[str, Lines]:
    items = Items(evaluate)
    for node in root.parts:
        items.add(node)
    for settled in (False, True):
        items.inference.settled = settled
        files = {f"{stem}.c": source(items, root, stem)}
    return files | {f"{stem}.h": header(items, root, stem)}
