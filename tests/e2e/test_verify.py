"""--verify prints a count only if a second one, in another order, agrees."""

import subprocess

import pytest
from flips import flip_rig
from harness import DLXCTL, PATIENCE, PUZZLE, dlxctl, running
from problems import random_problem
from relay import Relay

# One solution, and none if the colour of the first option's entry of x, in slot 5, changes.
FRAGILE = "a b | x\na x:r\nb x:r\n"
FLIP = "print arena.upper[5].lane2 ^= 2"
FAULTS = {
    "in mid-upload": ["tbreak dlx_finish", "continue", FLIP],
    "in mid-search, leaving no trace": [
        *("tbreak runner_slice", "continue", FLIP),
        *("tbreak runner_stop", "continue", FLIP),
    ],
}


def count_with_a_flip(path, fault, *flags):
    with flip_rig() as rig:
        port = rig.terminal.serial.port
        rig.terminal.serial.close()
        rig.tell_gdb(f"target remote {rig.socket}")
        command = [DLXCTL, "--port", port, "count", path, *flags]
        rig.tell_gdb(fault[0])
        with running(command, stderr=subprocess.PIPE) as counter:
            rig.tell_gdb(*fault[1:], "detach")
            output, errors = counter.communicate(timeout=PATIENCE)
    return counter.returncode, output, errors


@pytest.mark.parametrize("when", FAULTS)
def test_a_flip_that_the_device_cannot_see_gives_no_count(tmp_path, when):
    path = tmp_path / "fragile.dlx"
    path.write_text(FRAGILE)
    assert count_with_a_flip(path, FAULTS[when])[:2] == (0, "0\n")
    status, output, errors = count_with_a_flip(path, FAULTS[when], "--verify")
    assert (status, output) == (3, "")
    assert "the two counts differ, 0 and 1" in errors


@pytest.mark.parametrize("seed", range(12))
def test_a_verified_count_is_that_of_brute_force(seed):
    problem = random_problem(seed)
    flags = ["--native", "--jobs", 1 + seed % 3, "--verify"]
    result = dlxctl("count", "-", *flags, stdin=problem.text())
    assert (result.returncode, result.stdout) == (0, f"{len(problem.solutions())}\n")


@pytest.mark.parametrize(
    "command",
    [
        "queens 8 --count",
        "queens 8 --count --limit 50 --json",
        "tile 3x20 pentominoes --distinct",
        "tile 3x3x3 soma --distinct",
        f"sudoku {PUZZLE} --count",
        f"sudoku {'.' * 16} --count",
    ],
)
def test_a_puzzle_prints_the_same(command):
    plain, verified = (dlxctl("--native", *command.split(), *more) for more in ([], ["--verify"]))
    assert (verified.returncode, verified.stdout) == (0, plain.stdout)
    assert plain.stdout


def test_tilings_that_the_host_sorts_into_families_are_counted_alike(tmp_path):
    (tmp_path / "dominoes").write_text("D x8\n##\n")
    result = dlxctl("--native", "tile", "4x4", tmp_path / "dominoes", "--distinct", "--verify")
    assert (result.returncode, result.stdout) == (0, "9\n")


def test_each_of_two_devices_counts_once_and_in_its_own_order():
    with Relay() as one, Relay() as other:
        ports = ["--port", one.port, "--port", other.port]
        result = dlxctl(*ports, "count", "-", "--verify", stdin="a b c\na\nb c\na b\nc\nb\n")
    assert (result.returncode, result.stdout) == (0, "3\n")
    assert [relay.answered.count(b"ok solutions=3 ") for relay in (one, other)] == [1, 1]
    uploads = [
        {line.partition(b"*")[0] for line in bytes(relay.sent).splitlines() if b"*" in line}
        for relay in (one, other)
    ]
    assert uploads[0] != uploads[1]


@pytest.mark.parametrize("command", ["queens 8", "tile 3x20 pentominoes --distinct --all"])
def test_only_a_count_can_be_verified(command):
    result = dlxctl(*command.split(), "--verify")
    assert (result.returncode, result.stdout) == (2, "")
    assert "--count" in result.stderr
