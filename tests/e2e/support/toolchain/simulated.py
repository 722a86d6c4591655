"""The Verilog that c2verilog writes, under Verilator."""

import re
import subprocess
import sys

from c2acl2.front import read
from prover import CORE, run

from . import SHOW, scalars_of, structs_of

CORE_SOURCES = [CORE / f"{stem}.c" for stem in ("cdll", "dlx_build", "dlx_search", "dlx_report")]

# The arguments are scrambled after `start`, and each register starts at random.
BENCH = """
module bench;
    reg clk = 0, reset = 1, start = 0;
    integer step, i;
    longint cycles;
    {ports}
    subject dut (.*);
    task tick; begin #1 clk = 1; #1 clk = 0; cycles++; end endtask
    initial begin
        tick;
        reset = 0;
        while ($fscanf(32'h80000000, "%d", step) == 1) begin
            case (step)
                {shows}
                default: begin
                    {reads}
                    if (!ready) $fatal(1, "not ready");
                    operation = step; start = 1; cycles = 0;
                    tick;
                    start = 0; operation = ~operation; {scrambles}
                    while (!done && cycles < {patience}) tick;
                    if (!done) $fatal(1, "not done");
                    if (cycles % 2) begin tick; cycles--; if (done) $fatal(1, "done twice"); end
                    $write("%0d %0d", result, cycles);
                end
            endcase
            $display;
        end
        $finish;
    end
endmodule
"""
FLAGS = [
    "--binary",
    "-Wno-WIDTH",
    "--x-initial",
    "unique",
    "-CFLAGS",
    "-w",
    "--top-module",
    "bench",
]


def generate(folder, *arguments):
    return run(sys.executable, "-m", "c2verilog", "--out", folder, *arguments)


def read_as(type_, bits):
    return (bits - type_.least) % 2**type_.bits + type_.least


class Simulated:
    def __init__(self, folder, sources, optimisation="-O0", patience=10**7):
        generated = generate(folder, "--name", "subject", *sources)
        assert generated.returncode == 0, generated.stderr
        reading, self.files = read(sources), sorted(folder.glob("subject*.v"))
        self.program, self.structs = reading.program, structs_of(reading.program)
        numbers = re.findall(r"SUBJECT_(\w+) \d+'d(\d+)", (folder / "subject.vh").read_text())
        self.operations = {name: int(number) for name, number in numbers}
        ports = re.findall(r"^ +(in|out)put +wire (\S+ )?(\w+)", self.files[0].read_text(), re.M)
        self.arguments = [name for *_, name in ports if name.startswith("arg_")]
        bench = BENCH.format(
            ports=" ".join(f"logic {size}{n};" for _, size, n in ports[3:]),
            shows="\n".join(self.show(i, struct) for i, struct in enumerate(self.structs)),
            reads=" ".join(f'i = $fscanf(32\'h80000000, "%h", {n});' for n in self.arguments),
            scrambles=" ".join(f"{name} = ~{name};" for name in self.arguments),
            patience=patience,
        )
        (folder / "bench.sv").write_text(bench)
        speed = ["-MAKEFLAGS", f"OPT_FAST={optimisation} OPT_GLOBAL=-O0 VM_PARALLEL_BUILDS=0"]
        built = run("verilator", *FLAGS, *speed, "bench.sv", *self.files, cwd=folder)
        assert built.returncode == 0, built.stderr
        self.binary, self.cycles = folder / "obj_dir/Vbench", []

    def show(self, number, struct):
        writes = [
            f'for (i = 0; i < {length}; i++) $write("%0d ", dut.{name}.word[i]);'
            if length
            else f'$write("%0d ", out_{name});'
            for path, _, length in self.program.slots(struct)
            for name in [path.replace(".", "_")]
        ]
        return f"{-1 - number}: begin {' '.join(writes)} end"

    def line(self, name, *rest):
        if name == SHOW:
            return str(-1 - self.structs.index(*rest))
        names = [f"arg_{n}" for n, _ in scalars_of(self.program.signatures[name])]
        given = dict(zip(names, rest, strict=True))
        words = [f"{given.get(port, -1) % 2**64:x}" for port in self.arguments]
        return " ".join([str(self.operations[name.upper()]), *words])

    def answer(self, step, numbers):
        if step[0] == SHOW:
            types = [t for _, t, length in self.program.slots(step[1]) for _ in range(length or 1)]
            return [read_as(t, n) for t, n in zip(types, numbers, strict=True)]
        self.cycles.append(numbers[1])
        result = self.program.signatures[step[0]].result
        return read_as(result, numbers[0]) if result else 0

    def run(self, script):
        """Also leaves each call's cycles, from `start` to `done`, in self.cycles."""
        text, self.cycles = "".join(self.line(*step) + "\n" for step in script), []
        command = [self.binary, "+verilator+rand+reset+2", "+verilator+seed+1"]
        output = subprocess.run(command, input=text, capture_output=True, text=True, check=False)
        assert output.returncode == 0, output.stdout[-1000:]
        lines = zip(script, output.stdout.splitlines()[:-1], strict=True)
        return [self.answer(step, list(map(int, line.split()))) for step, line in lines]

    def lint(self):
        """What Verilator has to say against it."""
        result = run("verilator", "--lint-only", "-Wall", *self.files)
        return result.returncode, result.stderr
