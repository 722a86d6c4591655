"""A whole program as one graph of blocks, which waits for `start`, runs a function and waits again.

A function that is small, or has one caller, is copied into it. The others are shared routines.
"""

from collections import Counter
from dataclasses import dataclass

from c2acl2.expressions import variable_name
from c2acl2.front import Reading, entry_scope
from c2acl2.linking import callees
from c2acl2.program import Program
from c2acl2.scalars import BOOL, Scalar
from c2acl2.source import kind, walk
from c2acl2.statements import LOOPS, target_of

from .division import Dividers
from .flow import Block, Builder, Place, Ram, Routine, narrow, straighten
from .statements import Body
from .terms import Frame, Machine
from .values import Value, Variable, holding, wrap

SMALL = 8  # statements, with those of what is copied in
STATEMENTS = ("Assignment", "Decl", "If", "Return", "FuncCall", *LOOPS)


@dataclass(frozen=True)
class Output:
    port: str
    type: Scalar
    variable: Variable


@dataclass(frozen=True)
class Design:
    idle: Block
    operations: list[str]  # the external functions, by number
    inputs: list[Variable]  # each has its port's name
    outputs: list[Output]
    rams: list[Ram]


def copied_functions(reading: Reading) -> set[str]:
    calls = Counter(reading.external)
    for name in reversed(reading.definitions):
        calls.update(callees(reading.bodies[name], reading.bodies) if calls[name] else [])
    sizes: dict[str, int] = {}
    for name in reading.definitions:
        body = reading.bodies[name].body
        size = sum(kind(node) in STATEMENTS for node in walk(body))
        size += sum(sizes.get(callee, 0) for callee in callees(body, reading.bodies))
        if calls[name] == 1 or size <= SMALL:
            sizes[name] = size
    return set(sizes)


def storage(program: Program) -> tuple[dict[str, Variable], dict[str, Ram]]:
    """One instance of each struct that is passed by pointer, by the paths that c2acl2 gives."""
    types = [type_ for s in program.signatures.values() for _, type_ in s.parameters]
    fields, rams = {}, {}
    for struct in dict.fromkeys(type_ for type_ in types if isinstance(type_, str)):
        for path, scalar, length in program.slots(struct):
            if length is None:
                fields[path] = Variable(path, scalar)
            else:
                rams[path] = Ram(path, scalar, length)
    return fields, rams


class Designer:
    def __init__(self, reading: Reading) -> None:
        self.reading, self.program = reading, reading.program
        self.builder = Builder(Place("idle", "", 0))
        constants = {"t": 1} | {f"*{name}*": n for name, n in self.program.constants.items()}
        dividers = Dividers(self.builder)
        self.machine = Machine(self.builder, dividers, constants, *storage(self.program))
        self.copied = copied_functions(reading)
        self.routines: dict[str, Routine] = {}

    def parameters(self, name: str) -> dict[str, Variable | None]:
        return {
            parameter: None
            if isinstance(t, str)
            else self.builder.variable(f"{name}.{parameter}", t)
            for parameter, t in self.program.signatures[name].parameters
        }

    def expand(self, name: str, aliases: dict[str, Value], result: Variable | None) -> None:
        b, node = self.builder, self.reading.bodies[name]
        frame = Frame(self.machine, name, self.call)
        for parameter, variable in self.parameters(name).items():
            if variable is not None:
                frame.names[variable_name(parameter)] = aliases.get(parameter, variable)
        place, end = b.place, b.new_block()
        Body(frame, result, end).statement(node.body, entry_scope(self.program, node))
        b.enter(end)
        b.place = place

    def routine(self, name: str, result: Variable | None) -> Routine:
        if name not in self.routines:
            b = self.builder
            self.routines[name] = routine = b.routine(name)
            resume, b.block = b.block, routine.entry
            self.expand(name, {}, result)
            routine.exit.place = b.place
            b.jump(routine.exit, then=resume)
        return self.routines[name]

    def may_alias(self, name: str, parameter: str, argument: Value) -> bool:
        """Neither the parameter nor the argument changes while the copy runs."""
        targets = [target_of(node) for node in walk(self.reading.bodies[name])]
        return (
            name in self.copied
            and isinstance(argument, int | Variable)
            and argument not in self.machine.fields.values()
            and not any(kind(t) == "ID" and t.name == parameter for t in targets if t)
        )

    def call(self, caller: Frame, name: str, arguments: list[Value]) -> Value:
        aliases = {}
        for (parameter, variable), argument in zip(
            self.parameters(name).items(), arguments, strict=True
        ):
            if self.may_alias(name, parameter, argument):
                aliases[parameter] = argument
            elif variable is not None:
                self.builder.assign(variable, argument)
        type_ = self.program.signatures[name].result
        if name in self.copied:
            result = caller.temporary(name, type_) if type_ else None
            self.expand(name, aliases, result)
            return result or 0
        result = self.builder.variable(f"{name}.$result", type_) if type_ else None
        self.builder.call(self.routine(name, result))
        return caller.kept(name, result) if result else 0

    def argument_ports(self) -> dict[str, Variable]:
        """Parameters of one name share a port."""
        widths: dict[str, int] = {}
        for name in self.reading.external:
            for parameter, type_ in self.program.signatures[name].parameters:
                if isinstance(type_, Scalar):
                    widths[parameter] = max(widths.get(parameter, 0), type_.bits)
        return {name: Variable(f"arg_{name}", Scalar(bits)) for name, bits in widths.items()}

    def serve(self, name: str, ports: dict[str, Variable], answer: Variable) -> None:
        """The arguments are taken in the cycle of `start`, and nothing else happens in it."""
        b, parameters = self.builder, self.parameters(name)
        coord = self.reading.bodies[name].coord
        b.place = Place(name, coord.file, coord.line)
        for parameter, variable in parameters.items():
            if variable is not None:
                b.assign(variable, wrap(ports[parameter], variable.type))
        b.enter(Block(b.place, fresh=True))
        arguments: list[Value] = [variable or 0 for variable in parameters.values()]
        result = self.call(Frame(self.machine, name + ".$", self.call), name, arguments)
        b.assign(answer, wrap(result, answer.type))

    def design(self) -> Design:
        b, names, ports = self.builder, self.reading.external, self.argument_ports()
        results = [self.program.signatures[name].result or BOOL for name in names]
        answer = Variable("answer", Scalar(max(result.bits for result in results)))
        finished = Variable("finished", BOOL)
        start, operation = Variable("start", BOOL), Variable("operation", holding(len(names)))
        outputs = [Output("done", BOOL, finished), Output("result", answer.type, answer)]
        outputs += [Output(f"out.{path}", v.type, v) for path, v in self.machine.fields.items()]

        idle, finish, entries = b.block, b.new_block(), [b.new_block() for _ in names]
        idle.fresh = True
        b.assign(finished, 0)
        b.only_if(start, idle)
        b.leave(operation, [*entries, finish])
        for name, entry in zip(names, entries, strict=True):
            b.block = entry
            self.serve(name, ports, answer)
            b.jump(finish, then=finish)
        b.assign(finished, 1)
        b.jump(idle)
        straighten(idle)
        narrow(idle)
        inputs = [start, operation, *ports.values()]
        return Design(idle, names, inputs, outputs, list(self.machine.rams.values()))
