"""python -m pico2 UF2: puts the board's USB port on a pseudo-terminal, and prints its name."""

import os
import select
import sys
import tty
from contextlib import suppress
from pathlib import Path

from .chip import Chip
from .hosts import Computer

chip = Chip(Path(sys.argv[1]).read_bytes())
computer = Computer(chip)
computer.enumerate_as_linux()
ours, theirs = os.openpty()
tty.setraw(theirs)
print(os.ttyname(theirs), flush=True)
os.close(theirs)
os.set_blocking(ours, False)
watcher = select.poll()
watcher.register(ours, select.POLLIN)

while True:
    is_open = not any(events & select.POLLHUP for _, events in watcher.poll(0))
    if is_open != computer.reading:
        (computer.open if is_open else computer.close)()
        computer.heard.clear()
    with suppress(OSError):  # it has nothing, has no room, or is closed
        computer.unsent += os.read(ours, 64) if not computer.unsent else b""
    with suppress(OSError):
        del computer.heard[: os.write(ours, computer.heard)]
    if computer.pump() or not chip.is_idle():
        chip.step(200)
    else:
        select.select([ours] if is_open else [], [], [], 0.01)
        chip.step(10_000)
