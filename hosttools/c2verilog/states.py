"""The text of the states, as the arms of a case statement."""

from pathlib import Path

from c2acl2.scalars import Scalar

from .bits import Speller, number
from .flow import Ram, Step
from .schedule import State, Tree
from .signals import Names, Signal
from .values import Variable, holding, type_of


def indented(lines: list[str]) -> list[str]:
    return [line and f"    {line}" for line in lines]


def address_bits(ram: Ram) -> int:
    return holding(ram.length - 1).bits


class StateWriter:
    """Collects the signals that the states turn out to need."""

    def __init__(self, names: Names, states: list[State], rams: list[Ram]) -> None:
        self.names = names
        self.rams = {ram: names.new(ram.name) for ram in rams}
        self.rdata = {ram: Signal(f"{name}_rdata", ram.type) for ram, name in self.rams.items()}
        self.labels = {states[0]: names.new("IDLE")} | {
            s: names.new(f"{s.place.function}_{s.place.line}".upper()) for s in states[1:]
        }
        self.signals: dict[Variable, Signal] = {}

    def signal(self, variable: Variable) -> Signal:
        if variable not in self.signals:
            self.signals[variable] = Signal(self.names.new(variable.name), variable.type)
        return self.signals[variable]

    def scratch(self, type_: Scalar) -> Signal:
        return self.signal(Variable(f"part_{len(self.signals)}", type_))

    def step(self, step: Step) -> list[str]:
        speller, lines = Speller(self.signal, self.scratch), []
        if step.ram is not None:
            name = self.rams[step.ram]
            lines.append(f"{name}_address = {speller.whole(step.index, address_bits(step.ram))};")
            if step.target is None:
                lines.append(f"{name}_wdata = {speller.whole(step.value, step.ram.type.bits)};")
                lines.append(f"{name}_write = 1'b1;")
        elif step.target is not None:
            text = speller.whole(step.value, step.target.type.bits)
            lines.append(f"{self.signal(step.target).name} = {text};")
        return speller.before + lines

    def test(self, tree: Tree) -> list[str]:
        speller, width = Speller(self.signal, self.scratch), type_of(tree.selector).bits
        selector = speller.whole(tree.selector)
        arms = [indented(self.tree(branch)) for branch in tree.branches[: 1 << width]]
        if width == 1:
            test = [f"if ({selector}) begin", *arms[1], "end else begin", *arms[0], "end"]
            return speller.before + test
        labels = [*(number(i, width) for i in range(len(arms) - 1)), "default"]
        cases = [[f"{n}: begin", *arm, "end"] for n, arm in zip(labels, arms, strict=True)]
        lines = [line for case in cases for line in indented(case)]
        return [*speller.before, f"case ({selector})", *lines, "endcase"]

    def tree(self, tree: Tree) -> list[str]:
        lines = [line for step in tree.steps for line in self.step(step)]
        return lines + ([f"state = {self.labels[tree.next]};"] if tree.next else self.test(tree))

    def arrival(self, variable: Variable, ram: Ram) -> str:
        speller = Speller(lambda _: self.rdata[ram], self.scratch)
        word = speller.whole(Variable(ram.name, ram.type), variable.type.bits)
        return f"{self.signal(variable).name} = {word};"

    def state(self, state: State) -> list[str]:
        place = f"  // {Path(state.place.file).name}:{state.place.line}" * bool(state.place.file)
        lines = [*(self.arrival(*pair) for pair in state.arrivals), *self.tree(state.tree)]
        return [f"{self.labels[state]}: begin{place}", *indented(lines), "end"]
