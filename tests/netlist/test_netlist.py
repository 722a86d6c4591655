"""The synthesised design boots, and each of its memories holds what the firmware expects."""

import os
import subprocess

import pytest
from harness import ANSWER, PUZZLE, fields


@pytest.fixture(scope="module")
def replies():
    commands = ["baud 2000000", "info", "queens 8", f"sudoku {PUZZLE}"]
    result = subprocess.run(
        [os.environ["NETLIST"]],
        input="".join(f"{command}\n" for command in commands),
        capture_output=True,
        text=True,
        check=False,
    )
    assert result.returncode == 0, result.stdout
    lines = [fields(line) for line in result.stdout.splitlines() if line.startswith("ok")]
    return dict(zip((command.split()[0] for command in commands), lines, strict=True))


def test_it_has_the_boards_engines(replies):
    assert replies["info"]["engines"] == os.environ["ENGINES"]


def test_they_all_count(replies):
    reply = replies["queens"]
    assert (reply["solutions"], reply["status"], reply["engine"]) == ("92", "complete", "on")
    assert reply.get("engines", "1") == os.environ["ENGINES"]


def test_the_linker_builds_a_sudoku(replies):
    reply = replies["sudoku"]
    assert (reply["grid"], reply["solutions"], reply["engine"]) == (ANSWER, "1", "on")
