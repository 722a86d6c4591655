"""Cuts the blocks into clock cycles. A *state* is one cycle's work: a tree of steps and tests.

A RAM takes one access a cycle, and a load's value arrives in the next. A state runs on through
tests, calls and loops until a step has to wait, or its logic would grow too deep.
"""

from collections import Counter
from dataclasses import dataclass, field, replace
from itertools import takewhile

from .flow import Block, Place, Ram, Step, reachable
from .values import BITWISE, Operation, Value, Variable, Wrapped, constant, variables_in

# Rough delays in nanoseconds on an ECP5, which leave time for the multiplexers after them.
LOAD_DELAY = 6
DELAYS = {"*": 8, "?": 1} | dict.fromkeys(BITWISE, 1)
OTHER_DELAY = 3
LONGEST = 12
DEEPEST = 2  # tests within one another
MOST_COPIED = 6  # steps and operators that a state repeats, beyond a block where ways join

Arrivals = tuple[tuple[Variable, Ram], ...]


@dataclass
class Tree:
    """After its steps it goes on in branches[selector], or else in the next cycle's state."""

    steps: list[Step] = field(default_factory=list)
    selector: Value = 0
    branches: "list[Tree]" = field(default_factory=list)
    next: "State | None" = None


@dataclass(eq=False)
class State:
    place: Place
    arrivals: Arrivals  # of the last cycle's loads
    tree: Tree = field(default_factory=Tree)


def gap(earlier: Step, later: Step) -> int | None:
    """The least number of cycles between the two, or None if their order is free."""
    needed = earlier.target is not None and earlier.target in {later.target, *later.reads}
    if (needed and earlier.loads) or (earlier.ram is not None and earlier.ram == later.ram):
        return 1
    return 0 if needed or later.target in earlier.reads else None


def soonest_first(steps: list[Step]) -> list[Step]:
    """Brings independent accesses together."""
    cycles: list[int] = []
    for step in steps:
        gaps = zip(cycles, (gap(earlier, step) for earlier in steps), strict=False)
        cycles.append(max((cycle + g for cycle, g in gaps if g is not None), default=0))
    return [steps[i] for i in sorted(range(len(steps)), key=cycles.__getitem__)]


def is_wiring(operation: Operation) -> bool:
    return operation.operator in ("<<", ">>", "&") and isinstance(operation.operands[1], int)


def size(value: Value) -> int:
    if isinstance(value, Operation):
        return (not is_wiring(value)) + sum(map(size, value.operands))
    return size(value.value) if isinstance(value, Wrapped) else 0


def first_cycle_size(block: Block) -> int:
    """About how much logic a state gains by running on into the block."""
    cycle = Cycle({})
    steps = list(takewhile(cycle.take, block.steps))
    ending = size(block.selector) + len(block.targets) - 1 if steps == block.steps else 0
    return ending + sum(1 + size(step.value) + size(step.index) for step in steps)


@dataclass
class Cycle:
    """What has happened so far on one way through a state."""

    delays: dict[Variable, int]
    known: dict[Variable, int] = field(default_factory=dict)
    loading: dict[Variable, Ram] = field(default_factory=dict)
    busy: frozenset[Ram] = frozenset()
    visited: frozenset[Block] = frozenset()
    depth: int = 0
    copied: int | None = None  # since the first join
    empty: bool = True

    def within_test(self) -> "Cycle":
        return replace(
            self,
            delays=dict(self.delays),
            known=dict(self.known),
            loading=dict(self.loading),
            depth=self.depth + 1,
            empty=False,
        )

    def delay(self, value: Value) -> int:
        if isinstance(value, Wrapped):
            return self.delay(value.value)
        if isinstance(value, Operation):
            own = 0 if is_wiring(value) else DELAYS.get(value.operator, OTHER_DELAY)
            return own + max(map(self.delay, value.operands))
        return self.delays.get(value, 0) if isinstance(value, Variable) else 0

    def can_compute(self, *values: Value) -> bool:
        in_time = self.empty or max(map(self.delay, values)) <= LONGEST
        return in_time and self.loading.keys().isdisjoint(variables_in(*values))

    def take(self, step: Step) -> bool:
        """False if the step has to wait."""
        taken = step.ram in self.busy or step.target in self.loading
        if taken or not self.can_compute(step.value, step.index):
            return False
        self.empty = False
        self.busy |= {step.ram} if step.ram else set()
        if step.target is not None:
            number = None if step.ram else constant(step.value, self.known)
            self.delays[step.target] = self.delay(step.value)
            self.known.pop(step.target, None)
            self.known |= {} if number is None else {step.target: number}
            self.loading |= {step.target: step.ram} if step.ram else {}
        return True


class Scheduler:
    def __init__(self, blocks: list[Block]) -> None:
        self.entries = Counter(target for block in blocks for target in block.targets)
        self.states: dict[tuple[Block, int, frozenset[tuple[Variable, Ram]]], State] = {}
        self.unplanned: list[tuple[State, Block, int]] = []

    def state_at(self, block: Block, at: int, loading: dict[Variable, Ram]) -> State:
        key = block, at, frozenset(loading.items())
        if key not in self.states:
            place = block.steps[at].place if at < len(block.steps) else block.place
            self.states[key] = State(place, tuple(loading.items()))
            self.unplanned.append((self.states[key], block, at))
        return self.states[key]

    def enter(self, tree: Tree, block: Block, cycle: Cycle) -> Tree:
        if cycle.copied is not None or self.entries[block] > 1:
            cycle.copied = (cycle.copied or 0) + first_cycle_size(block)
        costly = not cycle.empty and (cycle.copied or 0) > MOST_COPIED
        if block.fresh or costly or block in cycle.visited:
            tree.next = self.state_at(block, 0, {} if block.fresh else cycle.loading)
            return tree
        cycle.visited |= {block}
        return self.fill(tree, block, 0, cycle)

    def fill(self, tree: Tree, block: Block, at: int, cycle: Cycle) -> Tree:
        while at < len(block.steps) and cycle.take(block.steps[at]):
            tree.steps.append(block.steps[at])
            at += 1
        if at == len(block.steps):
            if (chosen := constant(block.selector, cycle.known)) is not None:
                return self.enter(tree, block.targets[min(chosen, len(block.targets) - 1)], cycle)
            if cycle.depth < DEEPEST and cycle.can_compute(block.selector):
                tree.selector = block.selector
                tree.branches = [self.enter(Tree(), b, cycle.within_test()) for b in block.targets]
                return tree
        tree.next = self.state_at(block, at, cycle.loading)
        return tree


def schedule(idle: Block) -> list[State]:
    """The first state is the idle one."""
    blocks = reachable(idle)
    for block in blocks:
        block.steps = soonest_first(block.steps)
    scheduler, states = Scheduler(blocks), []
    scheduler.state_at(idle, 0, {})
    while scheduler.unplanned:
        state, block, at = scheduler.unplanned.pop()
        delays = {variable: LOAD_DELAY for variable, _ in state.arrivals}
        scheduler.fill(state.tree, block, at, Cycle(delays))
        states.append(state)
    return states
