"""The firmware built for this computer, as a device like any other."""

import os
import re
import signal
import struct
import subprocess
from pathlib import Path

import pytest
from errands import ERRANDS, expected, run
from harness import (
    BUILD,
    DLXCTL,
    ENDLESS,
    Terminal,
    cpu_seconds,
    dlxctl,
    fields,
    is_asleep,
    on_terminal,
    running,
    saved,
    wait_until,
)
from relay import Relay, noisy

NATIVE = BUILD / "native/dlxfw"


@pytest.fixture
def device():
    with Relay(device=[NATIVE]) as relay:
        relay.terminal = Terminal(relay.port)
        yield relay


@pytest.mark.parametrize("errand", sorted({*ERRANDS} - {"info"}))
def test_it_answers_as_qemu_does(errand):
    assert run(errand, "--native") == (*expected(errand), "")


@pytest.mark.parametrize("errand", ["count", "split", "sudoku"])
def test_several_share_the_work(errand):
    assert run(errand, "--native", "--jobs", 3)[:2] == expected(errand)


def test_it_speaks_the_checked_mode_under_noise():
    with Relay(device=[NATIVE], **noisy(1, 2000)) as relay:
        assert run("long output", "--port", relay.port)[:2] == expected("long output")


def test_it_names_itself_and_gives_no_count_that_it_lacks():
    assert "board=native\n" in dlxctl("--native", "info", env={"DLX_PORT": "/dev/ttyNOPE"}).stdout
    nodes = fields(dlxctl("queens", 8, "--count", "--stats").stderr)["nodes"]
    assert dlxctl("--native", "queens", 8, "--count", "--stats").stderr == f"nodes={nodes}\n"
    assert dlxctl("--native", "--sim", "info").returncode == 2


def test_its_console_takes_a_script_longer_than_its_ring():
    script = "problem\na\n" + "a\n" * 5000 + ".\ncount\nreset\n"
    shown = dlxctl("--native", "console", stdin=script).stdout
    assert "ok solutions=5000 " in shown
    assert shown.count("on native") == 2


def test_ctrl_c_stops_a_search_and_it_then_sleeps(device):
    device.terminal.write("queens 30\r")
    device.terminal.until("progress ")
    assert "status=interrupted" in device.terminal.converse("\3")[-1]
    assert wait_until(lambda: is_asleep(device.device.pid))


def test_it_goes_on_after_a_trap(device):
    for _ in range(3):
        assert fields(device.terminal.ask("fault access"))["cause"] == "access_fault"
        assert fields(device.terminal.ask("fault instruction"))["cause"] == "illegal_instruction"
    assert device.terminal.ask("queens 6").startswith("ok solutions=4 ")
    assert 0 < int(fields(device.terminal.ask("info"))["stack_free"]) < 1 << 16


def test_ctrl_c_abandons_a_search_that_a_damaged_arena_has_trapped_in_a_loop(device):
    """Each option is made to go on for ever, at the last node. A node is four 16-bit fields."""
    names = [f"i{n}" for n in range(40)]
    options = [f"{x} {y}\n" for n, x in enumerate(names) for y in names[:n]]
    nodes = int(fields(device.terminal.load(" ".join(names) + "\n" + "".join(options)))["used"])
    device.terminal.write("count\r")
    device.terminal.until("progress ")
    symbols = subprocess.check_output(["nm", NATIVE], text=True).split()
    process = Path(f"/proc/{device.device.pid}")
    arena = int((process / "maps").read_text().split("-")[0], 16)
    arena += int(symbols[symbols.index("arena") - 2], 16)
    last = 8 * 8190
    device.device.send_signal(signal.SIGSTOP)
    os.waitid(os.P_PID, device.device.pid, os.WSTOPPED)
    with (process / "mem").open("r+b", buffering=0) as memory:
        os.pwrite(memory.fileno(), struct.pack("4H", last, last, last - 8, last), arena + last)
        for node in range(1 + len(names), nodes):
            os.pwrite(memory.fileno(), struct.pack("H", last), arena + 8 * node + 6)
    device.device.send_signal(signal.SIGCONT)
    spent = cpu_seconds(device.device.pid)
    wait_until(lambda: cpu_seconds(device.device.pid) > spent + 0.05)
    assert device.terminal.converse("\3")[-1].startswith("err trap cause=stuck")
    assert device.terminal.ask("queens 6").startswith("ok solutions=4 ")


def test_its_work_is_not_lost_with_one_of_several():
    with running([DLXCTL, "--native", "--jobs", 2, "queens", 14, "--count"]) as host:
        children = Path(f"/proc/{host.pid}/task/{host.pid}/children")
        first = int(wait_until(children.read_text).split()[0])
        wait_until(lambda: cpu_seconds(first) > 0)
        os.kill(first, signal.SIGKILL)
        assert (host.stdout.read(), host.wait()) == ("365596\n", 0)


def test_it_has_no_heap():
    imported = subprocess.check_output(["nm", "--undefined-only", NATIVE], text=True)
    assert "sigaction" in imported
    assert not re.findall(r"alloc|free|mmap|\bs?brk|printf", imported)


def test_a_long_search_in_qemu_mentions_it_once_on_a_terminal(tmp_path):
    arguments = ["count", saved(tmp_path, ENDLESS), "--timeout", 5]
    assert on_terminal(*arguments).count("--native") == 1
    assert "--native" not in on_terminal(*arguments, "--native") + dlxctl(*arguments).stderr
