"""The statements of one function."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field

from . import arithmetic
from .expressions import Expressions, unwrapped
from .lines import Lines
from .scope import Scope, Variable, meet
from .structs import Structs
from .syntax import Node
from .types import BOOL, Scalar, Struct

ASSIGNMENTS = ("assignment_expression", "compound_assignment_expr")
BLOCKS = ("block", "else_clause")
Holders = frozenset[Variable] | None


@dataclass
class Loop:
    breaks: list[Holders] = field(default_factory=list)
    continues: list[Holders] = field(default_factory=list)


class Body:
    def __init__(self, scope: Scope, out: Lines, result: Scalar | Struct | None) -> None:
        self.scope, self.items, self.out, self.result = scope, scope.items, out, result
        self.expressions, self.structs = Expressions(scope), Structs(scope, out)
        self.loops: list[Loop] = []

    @contextmanager
    def nested(self) -> Iterator[None]:
        variables, spellings = self.scope.variables, self.scope.spellings
        yield
        self.scope.variables, self.scope.spellings = variables, spellings

    def let(self, node: Node) -> None:
        """Rust sees to it that a variable with no first value is assigned before it is read."""
        value, mutable = node.roles.get("value"), node.has("mutable_specifier")
        declared = self.items.type(node["type"]) if "type" in node.roles else None
        struct = declared or (value and self.structs.type_of(value))
        if isinstance(struct, Struct) and value is not None:
            self.structs.produce(value, struct)
            variable = Variable(self.scope.pointers[struct], struct, mutable)
            self.scope.hold(variable)
        elif "alternative" in node.roles or not isinstance(declared, Scalar | None):
            raise node.refusal("a variable that is no integer or bool, and would need a copy")
        else:
            type_ = declared or node
            if declared is None and value is not None:
                type_ = self.expressions.value(value).type
            scalar = self.items.inference.guess(type_)
            code = (
                self.expressions.of_type(value, type_) if value else arithmetic.literal(0, scalar)
            )
            variable = Variable(
                self.scope.spelling(node["pattern"].text), type_, mutable or not value
            )
            qualifier = "" if variable.mutable else "const "
            self.out.add(node, f"{qualifier}{scalar.spelling} {variable.spelling} = {code.bare};")
        self.scope.declare(node["pattern"], variable)

    def assigned(self, node: Node) -> str:
        """The C of an assignment to an integer or a bool."""
        left = unwrapped(node["left"])
        variable = self.scope.variables.get(left.text) or self.expressions.place(left).root
        if not variable.mutable:
            raise node.refusal(f"an assignment to {left.text}, which is not mut")
        target = self.expressions.value(left)
        if "operator" in node.roles:
            value = self.expressions.binary(node, node["operator"].text[:-1]).code
        else:
            value = self.expressions.of_type(node["right"], target.type)
        if isinstance(variable.type, Struct):
            self.scope.change(node, variable.type, keeper=variable)
        return f"{target.code.text} = {value.bare}"

    def assignment(self, node: Node) -> None:
        variable = self.scope.variables.get(node["left"].text)
        whole = variable and variable.mutable and "operator" not in node.roles
        if variable and whole and isinstance(variable.type, Struct):
            self.structs.produce(node["right"], variable.type)
            self.scope.hold(variable)
        else:
            self.out.add(node, f"{self.assigned(node)};")

    def leave(self, node: Node, value: Node | None) -> None:
        if value is not None and unwrapped(value).kind == "if_expression":
            self.branch(unwrapped(value), returning=True)
            return
        if (value is None) != (self.result is None):
            raise node.refusal("a return that is unlike its function's type")
        text = ""
        if value is not None and isinstance(self.result, Struct):
            self.structs.produce(value, self.result)
        elif value is not None and isinstance(self.result, Scalar):
            text = f" {self.expressions.of_type(value, self.result).bare}"
        self.out.add(node, f"return{text};")
        self.scope.holders = None

    def branch(self, node: Node, returning: bool = False) -> None:
        test, before = self.expressions.of_type(node["condition"], BOOL), self.scope.holders
        with self.out.braces(node, f"if ({test.bare})"):
            self.block(node["consequence"], returning)
        after, self.scope.holders = self.scope.holders, before
        if "alternative" in node.roles:
            with self.out.braces(node["alternative"], "else"):
                self.block(node["alternative"], returning)
        self.scope.holders = meet(after, self.scope.holders)

    def repeat(self, node: Node, test: Node | None, head: Callable[[str], str]) -> None:
        """Translates the body again until no turn loses a holder. `head` ends each turn."""
        if node.has("label"):
            raise node.refusal("a label")
        start, entering = len(self.out.lines), self.scope.holders
        while True:
            self.loops.append(loop := Loop())
            condition = self.expressions.of_type(test, BOOL).bare if test else ""
            self.out.depth += 1
            self.block(node["body"])
            self.out.depth -= 1
            self.scope.holders = meet(self.scope.holders, *self.loops.pop().continues)
            text = head(condition)
            body, self.out.lines[start:] = self.out.lines[start:], []
            if meet(entering, self.scope.holders) == entering:
                break
            self.scope.holders = entering = meet(entering, self.scope.holders)
        with self.out.braces(node, text):
            self.out.lines += body
        ends = test is not None or node.kind == "for_expression"
        self.scope.holders = meet(entering if ends else None, *loop.breaks)

    def counted_loop(self, node: Node) -> None:
        test, steps = node["test"].parts, node["step"].parts
        if len(test) > 1 or len(steps) > 1 or any(step.kind not in ASSIGNMENTS for step in steps):
            raise node.refusal("a cfor! with several tests, or whose step is not one assignment")

        def head(condition: str) -> str:
            return f"for (; {condition}; {''.join(map(self.assigned, steps))})"

        with self.out.braces(node), self.nested():
            for part in node["start"].parts:
                self.statement(part)
            self.repeat(node, test[0] if test else None, head)

    def range_loop(self, node: Node) -> None:
        bounds = unwrapped(node["value"])
        if bounds.kind != "range_expression" or len(bounds.parts) != 2 or "..=" in bounds.text:
            raise bounds.refusal("a for over anything but start..end")
        first = self.expressions.value(bounds.parts[0])
        last = self.expressions.of_type(bounds.parts[1], first.type)
        with self.nested():
            i, end = self.scope.spelling(node["pattern"].text), self.scope.spelling("end")
            if node["pattern"].text != "_":
                self.scope.declare(node["pattern"], Variable(i, first.type))
            start = f"{last.type.spelling} {i} = {first.code.bare}, {end} = {last.bare}"
            self.repeat(node, None, lambda _: f"for ({start}; {i} < {end}; {i}++)")

    def jump(self, node: Node) -> None:
        if node.parts or not self.loops:
            raise node.refusal("a break or continue with a label or a value, or outside a loop")
        loop = self.loops[-1]
        (loop.breaks if node.text == "break" else loop.continues).append(self.scope.holders)
        self.out.add(node, f"{node.text};")
        self.scope.holders = None

    def block(self, node: Node, returning: bool = False) -> None:
        """With `returning`, the block's value is the function's."""
        while node.kind in BLOCKS and len(node.parts) == 1 and node.parts[0].kind in BLOCKS:
            node = node.parts[0]
        with self.nested():
            for part in node.parts:
                last = part is node.parts[-1] and not part.text.endswith(";")
                self.statement(part, returning and last)

    def statement(self, node: Node, returning: bool = False) -> None:
        match node.kind:
            case "expression_statement":
                self.statement(node.parts[0], returning)
            case "let_declaration":
                self.let(node)
            case "assignment_expression" | "compound_assignment_expr":
                self.assignment(node)
            case "if_expression":
                self.branch(node, returning)
            case "block":
                with self.out.braces(node):
                    self.block(node, returning)
            case "cfor":
                self.counted_loop(node)
            case "for_expression":
                self.range_loop(node)
            case "while_expression":
                self.repeat(node, node["condition"], lambda test: f"while ({test})")
            case "loop_expression":
                self.repeat(node, None, lambda _: "for (;;)")
            case "break_expression" | "continue_expression":
                self.jump(node)
            case "return_expression":
                self.leave(node, node.parts[0] if node.parts else None)
            case _ if returning:
                self.leave(node, node)
            case "call_expression" if not self.structs.type_of(node):
                self.out.add(node, f"(void){self.expressions.call_text(node)};")
            case _:
                raise node.refusal(f"this {node.kind.replace('_', ' ')} as a statement")
