"""Expressions whose value is an integer or a bool. None of them changes anything."""

import re
from collections.abc import Callable
from dataclasses import dataclass

from . import arithmetic
from .arithmetic import COMPARISONS, Code, PanicError
from .items import Items, Parameter
from .scope import Scope, Variable
from .syntax import Node
from .types import BOOL, PRIMITIVES, USIZE, Array, Scalar, Slice, Struct, Type

INTEGER = re.compile(r"(.*?)([iu](?:\d+|size))?")


@dataclass(frozen=True)
class Value:
    code: Code
    type: Scalar | Node  # it may be open


@dataclass(frozen=True)
class Place:
    """A struct, or a part of one. The text of a whole struct is its pointer."""

    text: str
    type: Type
    root: Variable
    whole: bool = False


def unwrapped(node: Node) -> Node:
    """Without parentheses or braces."""
    while (
        node.kind in ("parenthesized_expression", "block", "else_clause") and len(node.parts) == 1
    ):
        node = node.parts[0]
    return node


class Expressions:
    def __init__(self, scope: Scope) -> None:
        self.scope, self.items, self.inference = scope, scope.items, scope.items.inference

    def computed(self, node: Node, type_: Scalar | Node, compute: Callable[[], Code]) -> Value:
        try:
            return Value(compute(), type_)
        except PanicError as panic:
            if self.inference.settled:
                raise node.refusal(str(panic)) from panic
            return Value(Code("?", self.inference.guess(type_)), type_)

    def of_type(self, node: Node, type_: Scalar | Node) -> Code:
        value = self.value(node)
        self.inference.unify(node, value.type, type_)
        return value.code

    def literal(self, node: Node, sign: int = 1) -> Value:
        found = INTEGER.fullmatch(node.text.replace("_", ""))
        if found is None or found[2] not in (None, *PRIMITIVES):
            raise node.refusal(f"the type of {node.text}")
        number = sign * int(found[1], 10 if found[1].isdigit() else 0)
        type_: Scalar | Node = PRIMITIVES[found[2]] if found[2] else node
        return self.computed(
            node, type_, lambda: arithmetic.literal(number, self.inference.guess(type_))
        )

    def named(self, node: Node) -> Value:
        variable = self.scope.variables.get(node.text)
        if variable and isinstance(variable.type, Scalar | Node):
            return Value(
                Code(variable.spelling, self.inference.guess(variable.type)), variable.type
            )
        if variable is None and (constant := self.items.find("const_item", node.text)):
            return Value(code := self.items.constant(constant), code.type)
        raise node.refusal(f"{node.text}, which is no integer or bool that is declared here")

    def limit(self, node: Node) -> Value:
        """u8::MAX and the like."""
        type_, name = self.items.scalar(node.roles.get("path", node)), node["name"].text
        if type_ in (BOOL, USIZE) or name not in ("MIN", "MAX"):
            raise node.refusal(f"the path {node.text}")
        return Value(
            arithmetic.literal(type_.c.least if name == "MIN" else type_.c.most, type_), type_
        )

    def place(self, node: Node) -> Place:
        node = unwrapped(node)
        variable = self.scope.variables.get(node.text)
        if variable and isinstance(variable.type, Struct):
            return Place(self.scope.pointer(node, variable), variable.type, variable, whole=True)
        if variable and isinstance(variable.type, Parameter):
            struct, name = self.items.array_behind(variable.type)
            return Place(f"{variable.spelling}->{name}", self.items.fields(struct)[name], variable)
        if node.kind == "field_expression":
            outer, name = self.place(node["value"]), node["field"].text
            if isinstance(outer.type, Struct) and name in (fields := self.items.fields(outer.type)):
                return Place(
                    f"{outer.text}{'->' if outer.whole else '.'}{name}", fields[name], outer.root
                )
        elif node.kind == "index_expression":
            outer = self.place(node.parts[0])
            if isinstance(outer.type, Array):
                index = self.of_type(node.parts[1], USIZE).bare
                return Place(f"{outer.text}[{index}]", outer.type.element, outer.root)
        raise node.refusal(f"{node.text}, which is no part of a struct that is declared here")

    def read(self, node: Node) -> Value:
        place = self.place(node)
        if not isinstance(place.type, Scalar):
            raise node.refusal(f"the whole of {node.text} as a value, which needs a copy")
        return Value(Code(place.text, place.type), place.type)

    def unary(self, node: Node) -> Value:
        op, operand = node.text[0], unwrapped(node.parts[0])
        if op == "-" and operand.kind == "integer_literal":
            return self.literal(operand, -1)
        x = self.value(operand)
        allowed = {"-": x.code.type.c.signed, "!": x.code.type != USIZE}
        if not allowed.get(op):
            raise node.refusal(f"the operator {op} on {x.code.type.name}")
        return self.computed(node, x.type, lambda: arithmetic.unary(op, x.code))

    def binary(self, node: Node, op: str) -> Value:
        x, y = self.value(node["left"]), self.value(node["right"])
        bools = [value.code.type == BOOL for value in (x, y)]
        if (op in ("&&", "||")) != any(bools) and op not in (*COMPARISONS, "&", "|", "^"):
            raise node.refusal(f"the operator {op} on {x.code.type.name} and {y.code.type.name}")
        if op in ("<<", ">>"):
            return self.computed(node, x.type, lambda: arithmetic.shift(op, x.code, y.code))
        self.inference.unify(node, x.type, y.type)
        type_ = BOOL if op in COMPARISONS else x.type
        return self.computed(node, type_, lambda: arithmetic.binary(op, x.code, y.code))

    def cast(self, node: Node) -> Value:
        """A literal takes the type that it is cast to."""
        x, to = self.value(node["value"]), self.items.scalar(node["type"])
        if to == BOOL and x.type != BOOL:
            raise node.refusal("a cast to bool")
        operand = unwrapped(node["value"])
        while operand.kind == "unary_expression":
            operand = unwrapped(operand.parts[0])
        if x.type is operand:
            self.inference.unify(node, operand, to)
        return self.computed(node, to, lambda: arithmetic.cast(x.code, to))

    def choice(self, node: Node) -> Value:
        if "alternative" not in node.roles:
            raise node.refusal("the value of an if without an else")
        test, x = self.of_type(node["condition"], BOOL), self.value(node["consequence"])
        y = self.of_type(node["alternative"], x.type)
        return Value(arithmetic.typed(f"{test.text} ? {x.code.text} : {y.text}", y.type), x.type)

    def slice_argument(self, node: Node, parameter: Parameter) -> str:
        borrowed = node.kind == "reference_expression" and not node.has("mutable_specifier")
        array = unwrapped(node["value"]) if borrowed else node
        place = self.place(array)
        owner = place.root.type
        if not isinstance(place.type, Array) or Slice(place.type.element) != parameter.type:
            raise node.refusal("a slice that is not of a whole array of the parameter's type")
        if isinstance(owner, Parameter):
            self.items.slices.setdefault(parameter.node, owner.node)
            given = self.items.array_behind(owner)
        else:
            assert isinstance(owner, Struct)
            given = owner, array["field"].text
            if not self.inference.settled:
                self.items.slices[parameter.node] = given
        if self.inference.settled and given != self.items.array_behind(parameter):
            raise node.refusal(f"a second array for the slice {parameter.name}")
        return place.root.spelling

    def argument(self, node: Node, parameter: Parameter) -> str:
        if isinstance(parameter.type, Scalar):
            return self.of_type(node, parameter.type).bare
        if isinstance(parameter.type, Slice):
            return self.slice_argument(unwrapped(node), parameter)
        place = self.place(node)
        if not place.whole or place.type != parameter.type:
            raise node.refusal(f"{node.text} as an argument, which needs a copy or another type")
        return place.text

    def callee(self, call: Node) -> tuple[Node, list[tuple[Node, Parameter]]]:
        """The function, and its arguments beside its parameters."""
        name, arguments = call["function"].text, call["arguments"].parts
        function = self.items.find("function_item", name)
        if function is None or name in self.scope.variables:
            raise call.refusal("a call to anything but a function defined here")
        parameters = self.items.signature(function).parameters
        if len(arguments) != len(parameters):
            raise call.refusal("a call with the wrong number of arguments")
        return function, list(zip(arguments, parameters, strict=True))

    def call_text(self, node: Node) -> str:
        arguments = [self.argument(*pair) for pair in self.callee(node)[1]]
        return f"{node['function'].text}({', '.join(arguments)})"

    def call(self, node: Node) -> Value:
        method = node["function"].roles.get("field")
        if method is not None and method.text == "len" and not node["arguments"].parts:
            array = self.place(node["function"]["value"]).type
            if isinstance(array, Array):
                return Value(arithmetic.literal(array.length, USIZE), USIZE)
        result = self.items.signature(self.callee(node)[0]).result
        if not isinstance(result, Scalar):
            raise node.refusal("a call that gives no integer or bool, within an expression")
        return Value(Code(self.call_text(node), result), result)

    def value(self, node: Node) -> Value:
        node = unwrapped(node)
        if node.kind == "boolean_literal":
            return Value(arithmetic.literal(node.text == "true", BOOL), BOOL)
        if node.kind == "binary_expression":
            return self.binary(node, node["operator"].text)
        translators: dict[str, Callable[[Node], Value]] = {
            "integer_literal": self.literal,
            "identifier": self.named,
            "scoped_identifier": self.limit,
            "field_expression": self.read,
            "index_expression": self.read,
            "unary_expression": self.unary,
            "type_cast_expression": self.cast,
            "if_expression": self.choice,
            "call_expression": self.call,
        }
        if node.kind not in translators:
            raise node.refusal(f"this {node.kind.replace('_', ' ')} as a value")
        return translators[node.kind](node)


def evaluate(items: Items, node: Node, type_: Scalar) -> Code:
    return Expressions(Scope(items)).of_type(node, type_)
