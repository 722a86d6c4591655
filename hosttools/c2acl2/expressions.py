"""Expressions. One that calls a function which changes state leaves bindings to be made first."""

import operator
from collections.abc import Callable
from dataclasses import dataclass, field, replace

from .constants import number
from .lisp import Term, sequence, values
from .names import EXPECT
from .program import Program
from .scalars import BOOL, INT, Scalar, Value, cast, common, convert, in_range, promote
from .source import Node, kind, refuse, walk

COMPARISONS = {"==": "=", "!=": "/=", "<": "<", "<=": "<=", ">": ">", ">=": ">="}
MAY_OVERFLOW = {"+": "+", "-": "-", "*": "*", "<<": "shl"}
STAYS_IN_RANGE = {
    "/": "div",
    "%": "remainder",
    ">>": "shr",
    "&": "logand",
    "|": "logior",
    "^": "logxor",
}
FOLDED: dict[str, Callable[[int, int], int]] = {
    "+": operator.add,
    "-": operator.sub,
    "*": operator.mul,
}


def function_name(name: str) -> str:
    """The prefix keeps C's names apart from Lisp's."""
    return f"c.{name}"


def is_expectation(node: Node) -> bool:
    return kind(node) == "FuncCall" and kind(node.name) == "ID" and node.name.name == EXPECT


def variable_name(name: str) -> str:
    return f"{name}%" if name.lower() in ("t", "nil", "state", "pi") else name


@dataclass(frozen=True)
class Place:
    """A variable, or a field of a state."""

    name: str
    type: Scalar
    state: str | None = None
    index: list[Term] = field(default_factory=list)

    def read(self) -> Value:
        return Value([self.name, *self.index, self.state] if self.state else self.name, self.type)

    def write(self, value: Value) -> Term:
        term = convert(value, self.type).term
        if self.state is None:
            return [self.name, term]
        return [self.state, [f"!{self.name}", *self.index, term, self.state]]


@dataclass(frozen=True)
class Scope:
    program: Program
    variables: dict[str, Scalar | str]  # a str is a state
    changeable: list[str]

    def including(self, node: Node, name: str, type_: Scalar | str) -> "Scope":
        if not name:
            raise refuse(node, "a parameter without a name")
        taken = {other.lower() for other in [*self.variables, *self.program.structs]}
        if name.lower() in taken or name in self.program.constants:
            raise refuse(node, f"a second use of the name {name}, in any case")
        return replace(self, variables=self.variables | {name: type_})

    def changed_by_calls(self, node: Node) -> list[str]:
        names = [n.name.name for n in walk(node) if kind(n) == "FuncCall" and kind(n.name) == "ID"]
        known = [self.program.signatures[n] for n in names if n in self.program.signatures]
        return [state for state in self.changeable if any(state in s.changes for s in known)]

    def state_of(self, node: Node) -> str:
        state = self.variables.get(node.name) if kind(node) == "ID" else None
        if not isinstance(state, str):
            raise refuse(node, "a pointer that is not a parameter")
        return state

    def pure(self, node: Node) -> Value:
        """C leaves the order of operands open, so they may change nothing."""
        if self.changed_by_calls(node):
            raise refuse(node, "a call that changes state, among operands or arguments")
        return self.value(node, [])

    def converted(self, node: Node, to: Scalar, before: list[Term]) -> Value:
        """__builtin_expect takes and gives a long, whose width varies, so it may only be tested."""
        if to != BOOL or not is_expectation(node):
            return convert(self.value(node, before), to)
        tested, expected = node.args.exprs
        if kind(expected) != "ID" or expected.name not in ("true", "false"):
            self.program.constant(expected)
        value = self.value(tested, before)
        if value.type.bits > INT.bits:
            raise refuse(node, f"{EXPECT} of a value that a long may not hold")
        return convert(value, BOOL)

    def index(self, node: Node) -> Term:
        value = self.pure(node)
        return convert(value, promote(value.type)).term

    def array(self, node: Node) -> tuple[str, str, Scalar | str]:
        if kind(node) == "StructRef" and node.type == "->":
            state = self.state_of(node.name)
            declared = self.program.structs[state][node.field.name]
            if declared.length is not None:
                return state, f"{state}.{node.field.name}", declared.type
        raise refuse(node, "an array that is not a field of a state")

    def element(self, node: Node) -> tuple[str, str, Scalar | str, Term]:
        """p->array[i], or *(T *)((char *)p->array + offset)."""
        if kind(node) == "ArrayRef":
            return *self.array(node.name), self.index(node.subscript)
        outer = node.expr if kind(node) == "UnaryOp" and node.op == "*" else None
        addition = outer.expr if outer and kind(outer) == "Cast" else None
        if (
            outer
            and addition
            and kind(addition) == "BinaryOp"
            and addition.op == "+"
            and kind(addition.left) == "Cast"
        ):
            state, path, element = self.array(addition.left.expr)
            bytewise, typed = addition.left.to_type.type, outer.to_type.type
            size = self.program.size(element)
            if (
                kind(bytewise) == kind(typed) == "PtrDecl"
                and getattr(bytewise.type.type, "names", None) == ["char"]
                and self.program.named_type(typed.type) == element
                and size is not None
            ):
                return state, path, element, ["element-at", self.index(addition.right), size]
        raise refuse(node, "this use of a pointer")

    def place(self, node: Node) -> Place:
        if kind(node) == "ID" and isinstance(scalar := self.variables.get(node.name), Scalar):
            return Place(variable_name(node.name), scalar)
        if kind(node) == "StructRef" and node.type == "->":
            state = self.state_of(node.name)
            declared = self.program.structs[state][node.field.name]
            if declared.length is None and isinstance(declared.type, Scalar):
                return Place(f"{state}.{node.field.name}", declared.type, state)
        elif kind(node) != "ID":
            member = node.field.name if kind(node) == "StructRef" else None
            state, path, element, index = self.element(node.name if member else node)
            if member and isinstance(element, str):
                path, element = f"{path}.{member}", self.program.structs[element][member].type
            if isinstance(element, Scalar):
                return Place(path, element, state, [index])
        raise refuse(node, "a value that is no integer or bool, or is not declared here")

    def arithmetic(self, node: Node, op: str, x: Value, y: Value) -> Value:
        shifting = op in ("<<", ">>")
        scalar = promote(x.type) if shifting else common(x.type, y.type)
        first, second = (
            convert(x, scalar).term,
            convert(y, promote(y.type) if shifting else scalar).term,
        )
        if op in COMPARISONS:
            return Value([COMPARISONS[op], first, second], BOOL)
        if op in FOLDED and isinstance(first, int) and isinstance(second, int):
            return in_range(FOLDED[op](first, second), scalar)
        if shifting and not (isinstance(second, int) and 0 <= second < scalar.bits):
            second = ["below", second, scalar.bits]
        if op in MAY_OVERFLOW:
            return in_range([MAY_OVERFLOW[op], first, second], scalar)
        if op in STAYS_IN_RANGE:
            return Value([STAYS_IN_RANGE[op], first, second], scalar)
        raise refuse(node, f"the operator {op}")

    def call(self, node: Node) -> tuple[Term, list[str], Scalar | None]:
        if is_expectation(node):
            raise refuse(node, f"{EXPECT} as anything but a truth value")
        signature = self.program.signatures.get(node.name.name if kind(node.name) == "ID" else "")
        if signature is None:
            raise refuse(node, "a call to anything but a function defined here")
        arguments = node.args.exprs if node.args else []
        if len(arguments) != len(signature.parameters):
            raise refuse(node, "a call with the wrong number of arguments")
        terms: list[Term] = []
        for (_, wanted), given in zip(signature.parameters, arguments, strict=True):
            if isinstance(wanted, str) and self.state_of(given) != wanted:
                raise refuse(given, "a pointer to another kind of struct")
            terms.append(
                wanted if isinstance(wanted, str) else convert(self.pure(given), wanted).term
            )
        if not set(signature.changes) <= set(self.changeable):
            raise refuse(node, "a change to a const state")
        return [function_name(node.name.name), *terms], signature.changes, signature.result

    def choice(self, node: Node, test: Node, arms: list[Node | Value], before: list[Term]) -> Value:
        """Only the chosen arm's effects happen."""

        def chosen(arm: Node | Value, made: list[Term]) -> Value:
            if isinstance(arm, Value):
                return arm
            if kind(node) == "BinaryOp":
                return self.converted(arm, BOOL, made)
            return self.value(arm, made)

        condition = self.converted(test, BOOL, before).term
        effects: list[list[Term]] = [[], []]
        x, y = map(chosen, arms, effects)
        scalar = BOOL if x.type == y.type == BOOL else common(x.type, y.type)
        terms = [convert(x, scalar).term, convert(y, scalar).term]
        if not any(effects):
            logical: dict[str, Term] = {
                "&&": ["and", condition, terms[0]],
                "||": ["or", condition, terms[1]],
            }
            return Value(logical.get(getattr(node, "op", ""), ["if", condition, *terms]), scalar)
        states: list[Term] = [*self.changed_by_calls(node)]
        outcomes = [
            sequence(made, values([term, *states]))
            for made, term in zip(effects, terms, strict=True)
        ]
        before.append([values(["result%", *states]), ["if", condition, *outcomes]])
        return Value("result%", scalar)

    def unary(self, node: Node, before: list[Term]) -> Value:
        if node.op == "*":
            return self.place(node).read()
        if node.op not in ("!", "-", "~"):
            raise refuse(node, f"{node.op.lstrip('p')} within an expression")
        if node.op == "!":
            return Value(["not", self.converted(node.expr, BOOL, before).term], BOOL)
        operand = self.value(node.expr, before)
        scalar = promote(operand.type)
        origin = 0 if node.op == "-" else -1 if scalar.signed else scalar.most
        return self.arithmetic(node, "-", Value(origin, scalar), operand)

    def value(self, node: Node, before: list[Term]) -> Value:
        match kind(node):
            case "Constant":
                return Value(*number(node))
            case "ID" if node.name in ("true", "false"):
                return Value("t" if node.name == "true" else "nil", BOOL)
            case "ID" if node.name in self.program.constants:
                return Value(f"*{node.name}*", INT)
            case "ID" | "StructRef" | "ArrayRef":
                return self.place(node).read()
            case "UnaryOp":
                return self.unary(node, before)
            case "Cast":
                return cast(self.value(node.expr, before), self.program.scalar(node.to_type.type))
            case "TernaryOp":
                return self.choice(node, node.cond, [node.iftrue, node.iffalse], before)
            case "BinaryOp" if node.op == "&&":
                return self.choice(node, node.left, [node.right, Value("nil", BOOL)], before)
            case "BinaryOp" if node.op == "||":
                return self.choice(node, node.left, [Value("t", BOOL), node.right], before)
            case "BinaryOp":
                return self.arithmetic(node, node.op, self.pure(node.left), self.pure(node.right))
            case "FuncCall":
                term, changes, result = self.call(node)
                if result is None:
                    raise refuse(node, "the value of a void function")
                if not changes:
                    return Value(term, result)
                before.append([values(["result%", *changes]), term])
                return Value("result%", result)
        raise refuse(node, f"an expression of the kind {kind(node)}")
