"""Flips bits of the arena in a running QEMU, through GDB.

As a program, `flips.py FILE TRIALS` tallies what a flip in mid-search does to that file's count.
"""

import random
import subprocess
import sys
import tempfile
import time
from collections import Counter
from contextlib import contextmanager
from pathlib import Path

from harness import FIRMWARE, Terminal, fields, qemu_on_pty, running

LINKS = ["node[{}].prev", "node[{}].next"]
LANES = ["node[{}].lane0", "node[{}].lane1", "upper[{}].lane2", "upper[{}].lane3"]


class Rig:
    """A terminal on a device, and GDB, which is attached only while it works."""

    def __init__(self, port, socket, gdb):
        self.terminal, self.socket, self.gdb = Terminal(port), socket, gdb

    def tell_gdb(self, *commands):
        self.gdb.stdin.write("\n".join([*commands, r"echo \ndone\n", ""]))
        self.gdb.stdin.flush()
        said = ""
        for line in self.gdb.stdout:
            if line == "done\n":
                return said
            said += line
        raise AssertionError(said)

    def alter(self, assignment, during=None, slices=0):
        """At once; or after so many slices of the search that the command `during` starts."""
        self.tell_gdb(f"target remote {self.socket}")
        if during:
            self.tell_gdb("tbreak runner_slice", f"ignore $bpnum {slices}")
            self.terminal.write(during + "\r")
            assert "runner_slice" in self.tell_gdb("continue")
        said = self.tell_gdb(f"print arena.{assignment}", "detach")
        assert " = " in said, said

    def ending(self, seconds):
        """The command's last line, after a Ctrl-C if none has come in that time."""
        terminal, deadline = self.terminal, time.monotonic() + seconds
        while not any(start in b"\n" + terminal.pending for start in (b"\nok ", b"\nerr ")):
            if time.monotonic() > deadline:
                terminal.write("\3")
                break
            terminal.pending += terminal.serial.read(terminal.serial.in_waiting or 1)
        return terminal.until("ok", "err")[-1]


@contextmanager
def flip_rig():
    with tempfile.TemporaryDirectory() as folder:
        socket = Path(folder) / "gdb"
        gdb = ["gdb-multiarch", "-nx", "-q", FIRMWARE]
        with (
            qemu_on_pty("-gdb", f"unix:{socket},server=on,wait=off") as qemu,
            running(gdb, stdin=subprocess.PIPE, stderr=subprocess.STDOUT) as debugger,
        ):
            rig = Rig(qemu.port, socket, debugger)
            rig.terminal.ask("\3info")
            yield rig


def random_flip(rng, slots, parts):
    return f"{rng.choice(parts).format(rng.choice(slots))} ^= {1 << rng.randrange(16)}"


def trial(rig, text, seed):
    """Counts twice, the second time with any bit of the matrix flipped in mid-search."""
    rng = random.Random(seed)
    slots = range(int(fields(rig.terminal.load(text))["used"]))
    sound = fields(rig.terminal.ask("count"))
    rig.alter(random_flip(rng, slots, LINKS + LANES), during="count", slices=rng.randrange(16))
    ending = rig.ending(0.5)
    if ending.startswith("err"):
        return fields(ending).get("cause", ending.split()[1])
    if fields(ending)["status"] != "complete":
        return "interrupted"
    return "right" if fields(ending)["solutions"] == sound["solutions"] else "WRONG"


if __name__ == "__main__":
    with flip_rig() as rig:
        text = Path(sys.argv[1]).read_text()
        print(dict(Counter(trial(rig, text, seed) for seed in range(int(sys.argv[2])))))
