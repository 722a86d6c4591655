"""A program as blocks of steps on variables and RAMs, with no calls and no clock yet."""

from dataclasses import dataclass, field

from c2acl2.scalars import Scalar

from .values import Value, Variable, holding, span, variables_in


@dataclass(frozen=True)
class Ram:
    """An array, or one member of an array of structs."""

    name: str
    type: Scalar
    length: int


@dataclass(frozen=True)
class Place:
    function: str
    file: str
    line: int


@dataclass(frozen=True)
class Step:
    """target = value, target = ram[index], or ram[index] = value."""

    place: Place
    target: Variable | None
    value: Value = 0
    ram: Ram | None = None
    index: Value = 0

    @property
    def loads(self) -> bool:
        return self.ram is not None and self.target is not None

    @property
    def reads(self) -> set[Variable]:
        return set(variables_in(self.value, self.index))


@dataclass(eq=False)
class Block:
    """After its steps it goes to targets[selector], or to the last target if there is no such."""

    place: Place  # of its end
    steps: list[Step] = field(default_factory=list)
    selector: Value = 0
    targets: "list[Block]" = field(default_factory=list)
    fresh: bool = False  # it starts a cycle, and needs nothing that a load has yet to give
    reached: bool = False  # by the code that has been built so far


@dataclass(frozen=True)
class Routine:
    """Code that several places share. `caller` says which of the exit's targets to return to."""

    entry: Block
    exit: Block
    caller: Variable


class Builder:
    """Appends to the current block."""

    def __init__(self, place: Place) -> None:
        self.place = place
        self.block = Block(place, reached=True)
        self.variables: dict[tuple[str, Scalar], Variable] = {}

    def variable(self, name: str, type_: Scalar) -> Variable:
        """With no recursion, all the copies of a function can share its variables."""
        return self.variables.setdefault((name, type_), Variable(name, type_))

    def new_block(self) -> Block:
        return Block(self.place)

    def assign(self, target: Variable, value: Value) -> None:
        self.block.steps.append(Step(self.place, target, value))

    def leave(self, selector: Value, targets: list[Block], then: Block | None = None) -> None:
        """Ends the block, and goes on in `then`, or in one that nothing reaches."""
        self.block.place, self.block.selector, self.block.targets = self.place, selector, targets
        for target in targets:
            target.reached |= self.block.reached
        self.block = then or self.new_block()

    def jump(self, target: Block, then: Block | None = None) -> None:
        self.leave(0, [target], then)

    def enter(self, block: Block) -> None:
        self.jump(block, then=block)

    def only_if(self, test: Value, otherwise: Block) -> None:
        onward = self.new_block()
        self.leave(test, [otherwise, onward], then=onward)

    def routine(self, name: str) -> Routine:
        caller = self.variable(f"{name}.$caller", Scalar(32))
        return Routine(Block(self.place, reached=True), Block(self.place, selector=caller), caller)

    def call(self, routine: Routine) -> None:
        self.assign(routine.caller, len(routine.exit.targets))
        routine.exit.targets.append(back := Block(self.place, reached=True))
        self.jump(routine.entry, then=back)


def reachable(entry: Block) -> list[Block]:
    found, seen = [entry], {entry}
    for block in found:
        found += [target for target in dict.fromkeys(block.targets) if target not in seen]
        seen.update(block.targets)
    return found


def straighten(entry: Block) -> None:
    """Decides constant tests, and joins each block to one that nothing else reaches."""
    for block in reachable(entry):
        if isinstance(block.selector, int) or len(block.targets) == 1:
            chosen = min(span(block.selector)[0], len(block.targets) - 1)
            block.selector, block.targets = 0, [block.targets[chosen]]
    entries = dict.fromkeys(reachable(entry), 0)
    for block in entries:
        for target in block.targets:
            entries[target] += 1
    for block in entries:
        while len(block.targets) == 1 and entries[last := block.targets[0]] == 1 and not last.fresh:
            block.steps += last.steps
            block.place, block.selector, block.targets = last.place, last.selector, last.targets
            last.targets = []


GROWTHS = 4  # after which a variable is taken to be a counter, and gets its declared type


def narrow(entry: Block) -> None:
    """Gives each variable just the bits for all that is ever assigned to it."""
    steps = [(step.target, step) for b in reachable(entry) for step in b.steps if step.target]
    declared = {target: target.type for target, _ in steps}
    growths = dict.fromkeys(declared, 0)
    for target in declared:
        target.type = holding(0)
    grown = True
    while grown:
        grown = False
        for target, step in steps:
            given = (step.ram.type.least, step.ram.type.most) if step.ram else span(step.value)
            wider = holding(*span(target), *given)
            if wider != target.type and growths[target] < GROWTHS:
                growths[target] += 1
                target.type = wider if growths[target] < GROWTHS else declared[target]
                grown = True
