"""A serial line that fails on demand: a pseudo-terminal for dlxctl, in front of a real device.

A *fault* is a function of the relay and some bytes, which gives the bytes to pass on.
"""

import os
import random
import re
import select
import socket
import subprocess
import threading
import time
import tty
import zlib
from contextlib import suppress

from harness import BUILD, ENVIRONMENT, FIRMWARE, PATIENCE, QEMU, wait_until

IN_QEMU = [*QEMU, "-serial", "stdio", "-kernel", FIRMWARE]
IN_NATIVE = [BUILD / "native/dlxfw"]
ON_SOC = [BUILD / "dlxsim", "--stdio"]


class Relay(threading.Thread):
    """`device` is a command whose standard input and output are the line's far end."""

    def __init__(self, down=(), up=(), device=IN_QEMU, adapter=None):
        super().__init__()
        self.adapter = adapter  # a USB chip that what the device sends must wait in
        self.down, self.up = list(down), list(up)  # the faults towards the device, and back
        self.sent = bytearray()  # all that the host wrote
        self.answered = bytearray()  # and the device
        self.near, self.far = os.openpty()  # the far end stays open, so hosts can come and go
        tty.setraw(self.far)
        os.set_blocking(self.near, False)
        self.port = os.ttyname(self.far)
        self.plugged = True
        self.power_on(device)

    def __enter__(self):
        self.start()
        return self

    def __exit__(self, *_):
        self.unplug()
        self.join()

    def power_on(self, device):
        self.line, theirs = socket.socketpair()
        self.line.setblocking(False)
        with theirs:
            ends = {"stdin": theirs, "stdout": theirs, "stderr": theirs}
            self.device = subprocess.Popen(device, env=ENVIRONMENT, **ends)

    def power_off(self):
        self.device.kill()
        self.device.wait()
        self.line.close()

    def reset(self, device=None):
        """For a fault to call. The device may come back as another."""
        self.power_off()
        self.power_on(device or self.device.args)

    def unplug(self):
        self.plugged = False

    def carry(self, source, log, faults, deliver):
        """As on a real line, what the receiver has no room for is lost."""
        with suppress(BlockingIOError, ConnectionError):
            data = os.read(source, 4096)
            log += data
            for fault in faults:
                data = fault(self, data)
            deliver(data)

    def to_device(self, data):
        os.write(self.line.fileno(), data)

    def to_host(self, data):
        with suppress(BlockingIOError):
            os.write(self.near, self.adapter.pass_on(data) if self.adapter else data)

    def run(self):
        try:
            while self.plugged:
                ready = select.select(
                    [self.near, self.line], [], [], 0.001 if self.adapter else 0.02
                )[0]
                if self.near in ready:
                    self.carry(self.near, self.sent, self.down, self.to_device)
                if self.line in ready:
                    self.carry(self.line.fileno(), self.answered, self.up, self.to_host)
                elif self.adapter:
                    self.to_host(b"")
        finally:
            self.power_off()
            os.close(self.near)
            os.close(self.far)

    def await_prompt(self):
        """Waits until the device has left its search, and the checked mode."""
        wait_until(lambda: self.answered.endswith(b"dlx> "))


class UsbChip:
    """Holds bytes back until they fill a USB read, or the oldest has waited `latency()` seconds.
    What its `ring` has no room for is lost."""

    READ = 496  # the host asks for 512 bytes, of which an FTDI chip takes 2 in each 64

    def __init__(self, latency, ring=None):
        self.latency, self.ring = latency, ring
        self.held, self.since = b"", 0
        self.timeouts = self.lost = 0

    def pass_on(self, data):
        self.since = self.since if self.held else time.monotonic()
        self.held += data
        if self.ring and len(self.held) > self.ring:
            self.lost += len(self.held) - self.ring
            self.held = self.held[: self.ring]
        late = bool(self.held) and time.monotonic() - self.since >= self.latency()
        self.timeouts += late
        ready = (
            len(self.held) if late else 0 if self.ring else len(self.held) // self.READ * self.READ
        )
        passed, self.held = self.held[:ready], self.held[ready:]
        return passed


class Noise:
    """Drops, doubles or flips one byte in `period`, in runs of `burst`."""

    def __init__(self, seed, period, burst=1):
        self.random = random.Random(seed)
        self.period, self.burst = period, burst
        self.left = self.count = 0

    def __call__(self, _, data):
        result = bytearray()
        for byte in data:
            if self.left == 0 and self.random.randrange(self.period * self.burst) == 0:
                self.left = self.burst
            if self.left == 0:
                result.append(byte)
                continue
            self.left -= 1
            self.count += 1
            result += bytes(
                self.random.choice([[], [byte, byte], [byte ^ 1 << self.random.randrange(8)]])
            )
        return bytes(result)


def noisy(seed, period, burst=1):
    """The arguments for a relay with noise both ways."""
    return {"down": [Noise(f"{seed}v", period, burst)], "up": [Noise(f"{seed}^", period, burst)]}


class At:
    """Applies a fault to the lines that match a pattern: to the nth, or to each if that is None."""

    def __init__(self, pattern, fault=lambda _, line: line, nth=1):
        self.pattern, self.fault, self.nth = re.compile(pattern), fault, nth
        self.count = 0
        self.partial = b""
        self.struck = threading.Event()

    def __call__(self, relay, data):
        lines = re.findall(rb"[^\n]*\n|[^\n]+", self.partial + data)
        in_frame = lines and lines[-1][:1] in b"@$" and not lines[-1].endswith(b"\n")
        self.partial = lines.pop() if in_frame else b""
        device, result = relay.device, b""
        for line in lines:
            result += self.edit(relay, line)
            if relay.device is not device or not relay.plugged:
                self.partial = b""
                break
        return result

    def edit(self, relay, line):
        if self.pattern.search(line):
            self.count += 1
            if self.nth in (None, self.count):
                line = self.fault(relay, line)
                self.struck.set()
        return line

    def wait(self):
        assert self.struck.wait(PATIENCE)


def reset(relay, line):
    relay.reset()
    return line[: len(line) // 2]


def unplug(relay, line):
    relay.unplug()
    return line[: len(line) // 2]


def lose(*_):
    return b""


def then(direction, later):
    """From here on, a further fault applies "up", or "down"."""

    def fault(relay, line):
        getattr(relay, direction).append(later)
        return line

    return fault


def wait_for(event):
    """Holds the whole line up until an `At` has struck."""

    def fault(_, line):
        event.wait()
        return line

    return fault


def forge(pattern, replacement):
    """Alters a frame and signs it anew, as a device with bad memory would."""

    def signed(body, nonce):
        return b"%s*%08x\n" % (body, zlib.crc32(body, int(nonce, 16)))

    def fault(relay, line):
        body = line.rpartition(b"*")[0]
        for nonce in re.findall(rb"checked (\w{8})\n", relay.sent):
            if signed(body, nonce) == line:
                return signed(re.sub(pattern, replacement, body), nonce)
        return line

    return fault
