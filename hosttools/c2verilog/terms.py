"""Turns the terms that c2acl2 makes of C's expressions into steps and values.

So C's types and conversions are worked out once, for the proofs and the hardware alike. Where a
term obliges a value to be in range, the hardware wraps it round, as compiled C does.
"""

from collections.abc import Callable
from dataclasses import dataclass, field, replace

from c2acl2.expressions import function_name
from c2acl2.lisp import Term
from c2acl2.scalars import NAMED, Scalar

from .division import Dividers
from .flow import Block, Builder, Ram, Step
from .values import Value, Variable, apply, choose, holding, span, type_of, wrap

OPERATORS = {op: op for op in ("+", "-", "*", "<", "<=", ">", ">=")} | {
    "=": "==",
    "/=": "!=",
    "shl": "<<",
    "shr": ">>",
    "logand": "&",
    "logior": "|",
    "logxor": "^",
}
RANGES = {scalar.name: scalar for scalar in NAMED.values()}
RESULT = "result%"


@dataclass(frozen=True)
class Machine:
    """What all functions share."""

    builder: Builder
    dividers: Dividers
    constants: dict[str, int]
    fields: dict[str, Variable]
    rams: dict[str, Ram]


@dataclass
class Frame:
    """One copy of a function. A struct has no value here: it is its fields and its RAMs."""

    machine: Machine
    function: str
    call: "Callable[[Frame, str, list[Value]], Value]"
    names: dict[str, Value] = field(default_factory=dict)
    temporaries: int = 0

    def temporary(self, hint: str, type_: Scalar) -> Variable:
        self.temporaries += 1
        return self.machine.builder.variable(f"{self.function}.${hint}{self.temporaries}", type_)

    def kept(self, hint: str, value: Value) -> Variable:
        self.machine.builder.assign(copy := self.temporary(hint, type_of(value)), value)
        return copy

    def assign(self, target: Variable, value: Value) -> None:
        """A value that has just been loaded goes straight to its variable."""
        steps = self.machine.builder.block.steps
        unnamed = value not in self.names.values()
        if unnamed and steps and steps[-1].loads and steps[-1].target is value:
            steps[-1] = replace(steps[-1], target=target)
        else:
            self.machine.builder.assign(target, value)

    def bind(self, bindings: list[Term]) -> None:
        for binding in bindings:
            assert isinstance(binding, list)
            target, value = binding[0], self.value(binding[1])
            first = str(target[1] if isinstance(target, list) else target)
            if first == RESULT:
                self.names[RESULT] = value
            elif isinstance(variable := self.names.get(first), Variable):
                self.assign(variable, value)

    def choice(self, test: Term, *arms: Term) -> Value:
        """A multiplexer, unless an arm has steps of its own."""
        b = self.machine.builder
        selector, fork = self.value(test), b.block
        starts, ends, values = [Block(b.place, reached=True) for _ in arms], [], []
        for start, arm in zip(starts, arms, strict=True):
            b.block = start
            values.append(self.value(arm))
            ends.append(b.block)
        b.block = fork
        if starts == ends and not any(start.steps for start in starts):
            return choose(selector, *values)
        b.leave(selector, starts[::-1])
        chosen = self.temporary("choice", holding(*span(values[0]), *span(values[1])))
        join = b.new_block()
        for end, value in zip(ends, values, strict=True):
            b.block = end
            self.assign(chosen, value)
            b.jump(join, then=join)
        return chosen

    def access(self, path: str, operands: list[Value], writing: bool) -> Value:
        b, ram = self.machine.builder, self.machine.rams.get(path)
        if ram is None:
            if writing:
                b.assign(self.machine.fields[path], operands[0])
            return self.machine.fields[path]
        target = None if writing else self.temporary(path.rpartition(".")[2], ram.type)
        b.block.steps.append(Step(b.place, target, operands[1] if writing else 0, ram, operands[0]))
        return target or 0

    def operation(self, head: str, operands: list[Value]) -> Value:
        x, last = operands[0], operands[-1]
        if head in OPERATORS:
            return apply(OPERATORS[head], x, last)
        if head in RANGES:
            return wrap(x, RANGES[head])
        match head, last:
            case "mv", _:
                return x
            case "not", _:
                return apply("==", x, 0)
            case "below", int(limit):
                return wrap(x, holding(limit - 1))
            case "as-signed" | "as-unsigned", int(bits):
                return wrap(x, Scalar(bits, head == "as-signed"))
            case "div" | "element-at" | "remainder", _:
                before = self.machine.builder.block
                result = self.machine.dividers.divide(x, last, head == "remainder")
                return result if self.machine.builder.block is before else self.kept(head, result)
        return self.access(head.lstrip("!"), operands, head.startswith("!"))

    def value(self, term: Term) -> Value:
        if isinstance(term, int):
            return term
        if isinstance(term, str):
            return self.names.get(term, self.machine.constants.get(term, 0))
        head, *rest = term
        match head:
            case "seq":
                self.bind(rest[:-1])
                return self.value(rest[-1])
            case "if":
                return self.choice(*rest)
            case "and":
                return self.choice(rest[0], rest[1], 0)
            case "or":
                return self.choice(rest[0], 1, rest[1])
        operands = [self.value(operand) for operand in rest]
        if str(head).startswith(prefix := function_name("")):
            return self.call(self, str(head).removeprefix(prefix), operands)
        return self.operation(str(head), operands)
