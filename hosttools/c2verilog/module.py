"""The files of a design: its module, the RAM's, and the numbers of its operations."""

import textwrap
from pathlib import Path

from c2acl2.scalars import BOOL

from .bits import Speller, number
from .design import Design
from .flow import Ram
from .liveness import registers
from .schedule import schedule
from .signals import Names, Signal, declared_range
from .states import StateWriter, address_bits, indented
from .values import Variable, holding

NOTICE = "// Written by c2verilog. Do not edit."
HANDSHAKE = """\
// While `ready`, hold `start` for one cycle, with `operation` and its `arg_` ports. `done` is high
// for one cycle when the function has returned, and `result` holds until the next one does.
// `reset` is synchronous, and zeroes the structs' fields but not their arrays."""

GROUP_BITS = 4


def case(selector: str, arms: list[list[str]]) -> list[str]:
    lines = [line for arm in arms for line in arm]
    return [f"case ({selector})", *indented([*lines, "default: state = IDLE;"]), "endcase"]


class Module:
    def __init__(self, name: str, design: Design) -> None:
        self.name, self.design = name, design
        states = schedule(design.idle)
        kept = registers(states, {output.variable for output in design.outputs})
        inputs = {variable: Signal(variable.name, variable.type) for variable in design.inputs}
        names = Names(name, "clk", "reset", "ready", "state", "state_q", *(v.name for v in inputs))
        self.ports = {output: names.new(output.port) for output in design.outputs}
        self.writer = writer = StateWriter(names, states, design.rams)
        writer.signals |= inputs
        for output in design.outputs:
            writer.signal(output.variable)
        self.arms = [writer.state(state) for state in states]
        self.inputs = list(inputs.values())
        own = {v: signal for v, signal in writer.signals.items() if v not in inputs}
        self.registers = [signal for v, signal in own.items() if v in kept]
        self.wires = [signal for v, signal in own.items() if v not in kept]
        self.state_bits = holding(len(states) - 1).bits

    def header(self) -> list[str]:
        ports = ["input  wire clk", "input  wire reset"]
        ports += [signal.declaration("input  wire") for signal in self.inputs]
        ports += [Signal("ready", BOOL).declaration("output wire")]
        ports += [Signal(n, o.type).declaration("output wire") for o, n in self.ports.items()]
        return [f"module {self.name} (", *indented(",\n".join(ports).split("\n")), ");"]

    def declarations(self) -> list[str]:
        size = declared_range(self.state_bits)
        lines = ["// A state is named for the function and the line that it starts at."]
        for i, label in enumerate(self.writer.labels.values()):
            lines.append(f"localparam {size}{label} = {number(i, self.state_bits)};")
        lines += ["", "// x is a variable as this cycle's steps leave it; x_q as the last did."]
        lines += [f"reg {size}state, state_q;"]
        lines += [f"{signal.declaration('reg')}, {signal.name}_q;" for signal in self.registers]
        lines += ["", "// These last no longer than a cycle."] if self.wires else []
        return lines + [f"{signal.declaration('reg')};" for signal in self.wires]

    def ram(self, ram: Ram) -> list[str]:
        name, word = self.writer.rams[ram], declared_range(ram.type.bits)
        sizes = f".WORDS({ram.length}), .BITS({ram.type.bits}), .ADDRESS_BITS({address_bits(ram)})"
        return [
            "",
            f"reg {declared_range(address_bits(ram))}{name}_address;",
            f"reg {name}_write;",
            f"reg {word}{name}_wdata;",
            f"wire {word}{name}_rdata;",
            f"{self.name}_ram #({sizes}) {name} (",
            f"    .clk(clk), .address({name}_address), .write({name}_write),",
            f"    .wdata({name}_wdata), .rdata({name}_rdata)",
            ");",
        ]

    def dispatch(self) -> list[str]:
        """In two levels: Yosys takes many minutes over one case with hundreds of arms."""
        size, rest = 1 << GROUP_BITS, self.state_bits - GROUP_BITS
        groups = [case("state_q", self.arms[i : i + size]) for i in range(0, len(self.arms), size)]
        if len(groups) == 1:
            return groups[0]
        arms = [[f"{number(i, rest)}:", *indented(group)] for i, group in enumerate(groups)]
        return case(f"state_q[{self.state_bits - 1}:{GROUP_BITS}]", arms)

    def logic(self) -> list[str]:
        lines = [f"{signal.name} = {signal.name}_q;" for signal in self.registers]
        lines += [f"{signal.name} = 0;" for signal in self.wires]
        for name in self.writer.rams.values():
            lines.append(f"{name}_address = 0; {name}_write = 0; {name}_wdata = 0;")
        return ["always @* begin", *indented(lines + self.dispatch()), "end"]

    def clocking(self) -> list[str]:
        cleared = [self.writer.signal(output.variable) for output in self.ports]
        resets = ["state_q <= IDLE;", *(f"{signal.name}_q <= 0;" for signal in cleared)]
        lines = ["state_q <= state;"]
        lines += [f"{signal.name}_q <= {signal.read()};" for signal in self.registers]
        lines += ["if (reset) begin", *indented(resets), "end"]
        return ["always @(posedge clk) begin", *indented(lines), "end"]

    def outputs(self) -> list[str]:
        def register(variable: Variable) -> Signal:
            return Signal(f"{self.writer.signal(variable).name}_q", variable.type)

        speller = Speller(register, self.writer.scratch)
        return ["assign ready = state_q == IDLE;"] + [
            f"assign {port} = {speller.whole(output.variable, output.type.bits)};"
            for output, port in self.ports.items()
        ]

    def unused(self) -> list[str]:
        signals = [*self.inputs, *self.wires, *self.writer.rdata.values()]
        parts = ", ".join(part for signal in signals for part in signal.leftovers())
        statement = textwrap.wrap(
            f"wire unused = &{{1'b0, {parts}}};", 96, subsequent_indent=" " * 4
        )
        return ["", "// The bits that the C never looks at.", *statement] if parts else []

    def text(self) -> str:
        rams = [line for ram in self.design.rams for line in self.ram(ram)]
        body = [*self.declarations(), *rams, "", *self.logic(), "", *self.clocking()]
        body += ["", *self.outputs(), *self.unused()]
        operations = [f"//   {i:3}  {name}" for i, name in enumerate(self.design.operations)]
        head = [NOTICE, HANDSHAKE, f"// The operations, which {self.name}.vh names:", *operations]
        module = [*self.header(), *indented(body), "endmodule"]
        return "\n".join(
            [*head, "`default_nettype none", "", *module, "", "`default_nettype wire\n"]
        )


def files(name: str, design: Design) -> dict[str, str]:
    ram = Path(__file__).with_name("ram.v").read_text().replace("module ram", f"module {name}_ram")
    width = holding(len(design.operations)).bits
    numbers = [
        f"`define {name.upper()}_{operation.upper()} {number(i, width)}"
        for i, operation in enumerate(design.operations)
    ]
    return {
        f"{name}.v": Module(name, design).text(),
        f"{name}.vh": "\n".join([NOTICE, *numbers, ""]),
    } | ({f"{name}_ram.v": f"{NOTICE}\n{ram}"} if design.rams else {})
