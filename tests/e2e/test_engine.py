"""The search engine, as the firmware and dlxctl use it on the Verilated SoC."""

import shutil

import pytest
from harness import (
    ANSWER,
    EXAMPLES,
    PATIENCE,
    PUZZLE,
    ROOT,
    Terminal,
    dlxctl,
    fields,
    replace_once,
    sim_on_pty,
)
from problems import indices
from prover import run

COLOURED = "a b | x y\na x:1 y\na x:2\nb x:1\nb x:2 y\nb\na b y:1\n"

# Some 2^40 solutions, and no multiplicities.
LONG = " ".join(f"i{n}" for n in range(40)) + "\n" + "".join(f"i{n}\n" * 2 for n in range(40))


@pytest.fixture(scope="module")
def soc():
    with sim_on_pty() as sim:
        yield Terminal(sim.port)


def test_it_searches_by_default_and_is_much_faster():
    results = [
        dlxctl("--sim", "--stats", *flags, "queens", 7, "--count")
        for flags in ([], ["--engine=off"])
    ]
    assert [result.stdout for result in results] == ["40\n", "40\n"]
    hardware, software = (fields(result.stderr) for result in results)
    assert (hardware["engine"], software["engine"]) == ("on", "off")
    assert int(hardware["updates"]) < int(hardware["cycles"]) < int(software["cycles"]) / 5


def test_it_streams_the_solutions_that_qemu_does():
    arguments = ("solve", "--all", "--indices", "-")
    result = dlxctl("--sim", "--stats", *arguments, stdin=COLOURED)
    assert fields(result.stderr)["engine"] == "on"
    assert indices(result.stdout) == indices(dlxctl(*arguments, stdin=COLOURED).stdout) != []


def test_multiplicities_run_on_the_cpu():
    result = dlxctl("--sim", "--stats", "count", EXAMPLES / "rota.dlx")
    assert (result.stdout, fields(result.stderr)["engine"]) == ("3\n", "off")


def test_the_setting_shows_and_the_two_take_turns_on_one_arena(soc):
    soc.load(COLOURED)
    for setting in ("off", "on", "off", "on"):
        assert soc.ask(f"engine {setting}") == f"ok engine={setting}"
        assert fields(soc.ask("info"))["engine"] == setting
        assert fields(soc.ask("solve 2"))["status"] == "limit"
        reply = fields(soc.ask("count"))
        assert (reply["solutions"], reply["engine"]) == ("5", setting)
    assert soc.ask("engine maybe").startswith("err bad_argument")


def test_a_sudoku_is_solved_on_it(soc):
    reply = fields(soc.ask(f"sudoku {PUZZLE}"))
    assert (reply["grid"], reply["solutions"], reply["engine"]) == (ANSWER, "1", "on")


def test_an_interrupted_search_can_be_asked_again(soc):
    soc.load(LONG)
    soc.write("count\r\3")
    assert fields(soc.until("ok", "err")[-1])["status"] == "interrupted"
    assert fields(soc.ask("count 70000"))["solutions"] == "70000"


def test_qemu_has_none():
    assert "engine=none\n" in dlxctl("info").stdout
    result = dlxctl("--engine", "off", "--stats", "queens", 6, "--count")
    assert (result.stdout, list(fields(result.stderr))) == ("4\n", ["instructions", "nodes"])


@pytest.mark.parametrize(
    ("name", "old", "new"),
    [
        ("arena.v", "unlink ? node_prev : here", "node_prev"),
        ("dance/undo.v", "run : !trail_write", "run : 1'b1"),
    ],
    ids=["a link is not put back", "the trail is read as it is written"],
)
def test_a_fault_breaks_its_proof(tmp_path, name, old, new):
    rtl = shutil.copytree(ROOT / "board/rtl/engine", tmp_path / "rtl")
    replace_once(rtl / name, old, new)
    result = run(ROOT / "tests/engine/formal", rtl, timeout=PATIENCE)
    assert result.returncode == 1
    assert "NOT PROVED: a whole search goes wrong: SATISFIABLE" in result.stderr
