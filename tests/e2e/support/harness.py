"""Starts the real programs, and talks to them as a user or another client would."""

import os
import re
import select
import shutil
import socket
import subprocess
import time
from contextlib import contextmanager, suppress
from pathlib import Path

import serial

ROOT = Path(__file__).resolve().parents[3]
BUILD = ROOT / "build"
FIRMWARE = BUILD / "qemu-virt/firmware.elf"
DLXCTL = BUILD / "dlxctl-sanitized"
EXAMPLES = ROOT / "docs/examples"
PATIENCE = 120  # seconds before a test is taken to hang

QEMU = "qemu-system-riscv32 -M virt -bios none -display none -monitor none".split()
ENVIRONMENT = {k: v for k, v in os.environ.items() if not k.startswith(("DLX_", "MAKE"))}

PUZZLE = "7.6.......912.46...82.....5..8.7...4.......1......9..26.7.5.8.91......46......5.."
ANSWER = "746598123591234687382167495218375964975642318463819752627451839159783246834926571"

# Some 2^60 solutions.
ENDLESS = "0:60|a\n" + "a\n" * 60


def dlxctl(*arguments, stdin="", env=None, program=DLXCTL):
    return subprocess.run(
        [program, *map(str, arguments)],
        input=stdin,
        capture_output=True,
        text=True,
        timeout=PATIENCE,
        env=ENVIRONMENT | (env or {}),
        check=False,
    )


@contextmanager
def running(command, **options):
    pipes = {"stdin": subprocess.DEVNULL, "stdout": subprocess.PIPE, "text": True}
    with subprocess.Popen(list(map(str, command)), env=ENVIRONMENT, **pipes | options) as process:
        try:
            yield process
        finally:
            process.kill()


@contextmanager
def on_pty(command, **options):
    """Runs an emulator that announces a pseudo-terminal; gives the process, with its `port`."""
    with running(command, **options) as process:
        announcements = (re.search(r"/dev/pts/\d+", line) for line in process.stdout)
        process.port = next(filter(None, announcements)).group()
        yield process


def qemu_on_pty(*extra, **options):
    return on_pty([*QEMU, "-serial", "pty", "-kernel", FIRMWARE, *extra], **options)


def wait_until(condition):
    deadline = time.monotonic() + PATIENCE
    while not (result := condition()):
        assert time.monotonic() < deadline
        time.sleep(0.02)
    return result


def cpu_seconds(pid):
    fields = Path(f"/proc/{pid}/stat").read_text().rpartition(")")[2].split()
    return (int(fields[11]) + int(fields[12])) / os.sysconf("SC_CLK_TCK")


def is_asleep(pid):
    before = cpu_seconds(pid)
    time.sleep(0.5)
    return cpu_seconds(pid) - before < 0.05


def copy_of_source(folder):
    """A tree that can be altered and built."""
    left_out = shutil.ignore_patterns(".git", ".venv", "build", ".*_cache")
    return Path(shutil.copytree(ROOT, folder / "source", ignore=left_out))


def replace_once(path, old, new):
    text = path.read_text()
    assert text.count(old) == 1
    path.write_text(text.replace(old, new))


def make(tree, *goals):
    command = ["make", "-j2", "-C", tree, *goals]
    return subprocess.run(command, capture_output=True, text=True, env=ENVIRONMENT, check=False)


def fields(line):
    return dict(word.split("=", 1) for word in line.split() if "=" in word)


class Terminal:
    """The plain mode, through pyserial."""

    def __init__(self, port):
        self.serial = serial.Serial(port, 115200, timeout=0.05)
        self.pending = b""

    def write(self, text):
        data = text.encode("latin-1")
        while data:  # the echo must be read, or both ends block
            readable, writable, _ = select.select([self.serial], [self.serial], [], PATIENCE)
            assert readable or writable
            self.pending += self.serial.read(self.serial.in_waiting)
            if writable:
                with suppress(BlockingIOError):
                    data = data[os.write(self.serial.fileno(), data[:256]) :]

    def line(self):
        deadline = time.monotonic() + PATIENCE
        while b"\n" not in self.pending:
            assert time.monotonic() < deadline, self.pending
            self.pending += self.serial.read(self.serial.in_waiting or 1)
        line, _, self.pending = self.pending.partition(b"\n")
        return line.decode("latin-1").rstrip("\r")

    def until(self, *starts):
        """The lines up to and with the first that starts so."""
        lines = [self.line()]
        while not lines[-1].startswith(starts):
            lines.append(self.line())
        return lines

    def converse(self, text):
        self.write(text)
        return self.until("ok", "err")

    def ask(self, command):
        return self.converse(command + "\r")[-1]

    def load(self, problem):
        return self.ask(f"problem\n{problem}.")


def sim_on_pty(*flags, **options):
    return on_pty([BUILD / "dlxsim", *flags], **options)


def free_port():
    with socket.socket() as probe:
        probe.bind(("127.0.0.1", 0))
        return probe.getsockname()[1]


def saved(folder, content, name="input.txt"):
    path = folder / name
    path.write_bytes(content if isinstance(content, bytes) else content.encode())
    return path


def on_terminal(*arguments, **env):
    """What dlxctl shows when its output is a terminal."""
    ours, theirs = os.openpty()
    environment = ENVIRONMENT | {"TERM": "xterm", "LC_ALL": "C.UTF-8", "NO_COLOR": ""} | env
    command = [DLXCTL, *map(str, arguments)]
    shown = b""
    with subprocess.Popen(command, stdout=theirs, stderr=theirs, env=environment):
        os.close(theirs)
        with suppress(OSError):  # how a pseudo-terminal ends
            while block := os.read(ours, 4096):
                shown += block
    os.close(ours)
    return shown.decode().replace("\r\n", "\n")


def address_of(symbol, image):
    symbols = subprocess.check_output(["riscv64-unknown-elf-nm", image], text=True)
    return int(re.search(rf"^(\w+) \w {symbol}$", symbols, re.MULTILINE).group(1), 16)
