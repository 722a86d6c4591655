"""Expressions whose value is a struct. They become statements that leave it in C's one instance."""

from .expressions import Expressions, unwrapped
from .lines import Lines
from .scope import Scope
from .syntax import Node
from .types import USIZE, Array, Scalar, Struct, Type


class Structs:
    def __init__(self, scope: Scope, out: Lines) -> None:
        self.scope, self.items, self.out = scope, scope.items, out
        self.expressions = Expressions(scope)

    def type_of(self, node: Node) -> Struct | None:
        node, type_ = unwrapped(node), None
        if node.kind == "struct_expression":
            return found if isinstance(found := self.items.type(node["name"]), Struct) else None
        if variable := self.scope.variables.get(node.text):
            type_ = variable.type
        elif node.kind == "call_expression":
            function = self.items.find("function_item", node["function"].text)
            return self.returned_by(function) if function else None
        return type_ if isinstance(type_, Struct) else None

    def returned_by(self, function: Node) -> Struct | None:
        result = self.items.signature(function).result
        return result if isinstance(result, Struct) else None

    def produce(self, node: Node, struct: Struct) -> None:
        node = unwrapped(node)
        if self.type_of(node) != struct:
            raise node.refusal(f"a {struct.name} that is no variable, call or literal, so a copy")
        if node.kind == "call_expression":
            self.call(node, struct)
        elif node.kind == "struct_expression":
            self.fill_fields(node, f"{self.scope.change(node, struct)}->", struct)
        else:
            self.expressions.place(node)

    def call(self, node: Node, struct: Struct) -> None:
        """The struct comes first: another argument that reads it must not see what that does."""
        function, pairs = self.expressions.callee(node)
        for argument, parameter in pairs:
            if parameter.type == struct:
                self.produce(argument, struct)
        texts = [None if p.type == struct else self.expressions.argument(a, p) for a, p in pairs]
        texts += [None] * self.items.signature(function).constructs
        pointer = self.scope.change(node, struct)
        self.out.add(node, f"{function['name'].text}({', '.join(t or pointer for t in texts)});")

    def fill_fields(self, node: Node, prefix: str, struct: Struct) -> None:
        fields, given = self.items.fields(struct), {}
        for part in node["body"].parts:
            if part.kind == "base_field_initializer":
                raise part.refusal("a struct that is made from another, which needs a copy")
            given[part.parts[0].text] = part.parts[-1]
        if given.keys() != fields.keys():
            raise node.refusal(f"a {struct.name} with other fields than it has")
        for name, value in given.items():
            self.fill(value, prefix + name, fields[name])

    def fill_element(self, node: Node, target: str, struct: Struct) -> None:
        """From a literal, or from a function of no parameters that is nothing but one."""
        if node.kind == "call_expression" and self.type_of(node) == struct:
            function, pairs = self.expressions.callee(node)
            body = unwrapped(function["body"])
            while body.kind in ("expression_statement", "return_expression") and body.parts:
                body = unwrapped(body.parts[0])
            if not pairs and body.kind == "struct_expression":
                Structs(Scope(self.items), self.out).fill_element(body, target, struct)
                return
        if node.kind != "struct_expression" or self.type_of(node) != struct:
            raise node.refusal(f"a {struct.name} that is no literal, which needs a copy")
        self.fill_fields(node, f"{target}.", struct)

    def fill_array(self, node: Node, target: str, array: Array) -> None:
        repeats = node.roles.get("length")
        length = self.items.number(repeats, USIZE) if repeats else len(node.parts)
        if node.kind != "array_expression" or length != array.length:
            raise node.refusal("an array that is no literal of its field's length")
        if repeats is None:
            for index, element in enumerate(node.parts):
                self.fill(element, f"{target}[{index}U]", array.element)
            return
        i = self.scope.spelling("i")
        with self.out.braces(node, f"for (uint32_t {i} = 0U; {i} < {length}U; {i}++)"):
            self.fill(node.parts[0], f"{target}[{i}]", array.element)

    def fill(self, node: Node, target: str, type_: Type) -> None:
        node = unwrapped(node)
        if isinstance(type_, Scalar):
            self.out.add(node, f"{target} = {self.expressions.of_type(node, type_).bare};")
        elif isinstance(type_, Struct):
            self.fill_element(node, target, type_)
        elif isinstance(type_, Array):
            self.fill_array(node, target, type_)
