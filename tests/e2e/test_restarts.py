"""Searches that start over: on the device, across parts, and by turns with the engine.

test_compatibility.py has them beside release 0.1.0."""

import pytest
from countable import DOMINOES, ELLS, rectangle, tiling
from harness import BUILD, Terminal, dlxctl, fields, qemu_on_pty, sim_on_pty
from problems import indices
from relay import At, Relay, wait_for
from thrashers import (
    exact,
    hopeless,
    langford,
    named,
    pigeons_in_holes,
    queens,
    three_colouring,
    throws,
    trap,
)

NATIVE = [BUILD / "native/dlxfw"]

THRASHERS = {
    "Langford 40": lambda: langford(40),
    "Langford 60, in parts": lambda: langford(60),
    "queens 150, in parts": lambda: queens(150),
    "colouring": lambda: three_colouring(300, 660, 1),
    "colouring, in parts": lambda: three_colouring(360, 790, 1),
    "trap": lambda: trap(40)[0],
    "trap, in parts": lambda: trap(40, heavy=6)[0],
}


def solve(problem, *flags):
    device = [] if "--port" in flags else ["--native"]
    return dlxctl("solve", "-", "--indices", "--timeout", 60, *device, *flags, stdin=problem.text())


def assert_solves(result, problem, number):
    found = indices(result.stdout)
    assert (result.returncode, len(found), len(set(found))) == (0, number, number), result.stderr
    assert all(map(problem.is_solution, found))


def uploads(relay):
    return relay.answered.count(b" ok items=")


@pytest.mark.parametrize("name", THRASHERS)
def test_a_first_solution_comes_soon_and_is_the_same_each_time(name):
    problem = THRASHERS[name]()
    first, again = (solve(problem, "--stats") for _ in range(2))
    assert_solves(first, problem, 1)
    assert int(fields(first.stderr)["nodes"]) < 2_000_000
    assert (again.stdout, again.stderr) == (first.stdout, first.stderr)


def test_the_riscv_firmware_makes_the_same_runs():
    problem = langford(40)
    assert dlxctl("solve", "-", "--indices", stdin=problem.text()).stdout == solve(problem).stdout


@pytest.mark.parametrize("flags", [[], ["--limit", 1000], ["--all"]])
def test_no_solution_is_certain_after_restarts(flags):
    result = solve(hopeless(60), *flags)
    assert (result.returncode, result.stdout) == (1, "")


def test_no_solution_is_certain_after_rounds():
    with Relay(device=NATIVE) as relay:
        result = solve(hopeless(40, heavy=5), "--port", relay.port, "--limit", 1000)
    assert (result.returncode, result.stdout) == (1, "")
    assert uploads(relay) > 2**5  # which one round would take


@pytest.mark.parametrize("heavy", [0, 3], ids=["whole", "in parts"])
@pytest.mark.parametrize("limit", [20, 1000, None])
def test_no_solution_comes_twice_and_none_is_missed(heavy, limit):
    problem, number = trap(40, heavy, free=0 if heavy else 3)
    result = solve(problem, *(["--limit", limit] if limit else ["--all"]))
    assert_solves(result, problem, min(number, limit or number))


@pytest.mark.parametrize("limit", [1, 300])
def test_the_timing_of_several_devices_does_not_show(limit):
    problem = langford(60)
    results = [solve(problem, "--jobs", 2, "--limit", limit) for _ in range(3)]
    assert_solves(results[0], problem, limit)
    assert {result.stdout for result in results} == {results[0].stdout}


def test_a_part_that_gave_up_after_a_solution_was_found_is_redone():
    """The first part has one solution, which is held back until the other device has given up."""
    problem, number = trap(40, free=4)
    problem.bounds = {"first": (1, 1)} | problem.bounds
    problem.options[:0] = [dict.fromkeys(problem.bounds, ""), {"first": ""}]
    gave_up = [At(rb"status=gave_up") for _ in range(2)]
    one, other = (
        Relay(up=[gave_up[n], At(rb" solution ", wait_for(gave_up[1 - n]))], device=NATIVE)
        for n in range(2)
    )
    gave_up[0].struck = gave_up[1].struck
    with one, other:
        result = solve(problem, "--port", one.port, "--port", other.port, "--limit", 20000)
    assert_solves(result, problem, 1 + number)
    assert result.stderr == ""
    assert uploads(one) + uploads(other) > 1 + 2**4


def test_a_count_in_parts_keeps_its_order_for_the_tally_under_a_limit():
    """No rectangle is tiled by an odd number of Ls."""
    board = tiling(rectangle(99, 4), ELLS)
    flags = ["--native", "--timeout", 20, "--limit", 5]
    assert dlxctl("count", "-", *flags, stdin=board.text()).stdout == "0\n"


def test_a_count_whose_limit_is_near_is_not_tallied(terminal):
    terminal.load(tiling(rectangle(12, 12), DOMINOES).text())
    reply = fields(terminal.ask("count 1000"))
    assert (reply["solutions"], reply["status"]) == ("1000", "limit")
    assert int(reply["nodes"]) < 10_000


def crowded(pigeons):
    """No order of the search refutes it soon."""
    return exact(named("p", pigeons), pigeons_in_holes(pigeons, pigeons - 1))


@pytest.mark.parametrize("command", ["solve 1", "solve all", "count 1", "count all"])
def test_a_search_gives_up_after_so_many_nodes_with_no_solution(terminal, command):
    terminal.load(crowded(30).text())
    reply = fields(terminal.ask(f"{command} 20000"))
    assert (reply["solutions"], reply["status"]) == ("0", "gave_up")
    assert 20000 <= int(reply["nodes"]) < 30000


def test_a_search_that_has_a_solution_does_not_give_up(terminal):
    terminal.load(queens(8).text())
    for command in "count", "solve":
        reply = fields(terminal.ask(f"{command} all 200"))
        assert (reply["solutions"], reply["status"]) == ("92", "complete")
        assert int(reply["nodes"]) > 200


@pytest.mark.parametrize("nodes", ["0", "all", "-1", "5 5", str(2**64)])
def test_a_bad_number_of_nodes_is_refused(terminal, nodes):
    terminal.load("a\na\n")
    assert terminal.ask(f"count 1 {nodes}").startswith(f"err bad_argument '{nodes}'")
    assert terminal.ask(f"count 1 {2**64 - 1}").startswith("ok solutions=1 ")


def interrupt(text, command):
    """Two reports of progress, and a terminal at which the search has been stopped. The device's
    second is 2^24 instructions or so."""
    with qemu_on_pty("-icount", "shift=6") as qemu:
        terminal = Terminal(qemu.port)
        terminal.ask("\3info")
        terminal.load(text)
        terminal.write(command + "\r")
        reports = [fields(terminal.until("progress", "ok", "err")[-1]) for _ in range(2)]
        terminal.write("\3")
        ending = fields(terminal.until("ok", "err")[-1])
        assert (ending["solutions"], ending["status"]) == ("0", "interrupted")
        assert [report["solutions"] for report in reports] == ["0", "0"]
        assert 0 < int(reports[0]["nodes"]) < int(reports[1]["nodes"]) <= int(ending["nodes"])
        return [int(report["ppm"]) for report in reports], fields(terminal.ask("solve 1 5000"))


def test_a_tally_shows_progress_and_can_be_interrupted():
    """A search would have solutions to report."""
    shares, afterwards = interrupt(tiling(rectangle(66, 12), DOMINOES).text(), "count")
    assert 0 < shares[0] < shares[1] < 10**6
    assert afterwards["solutions"] == "1"


def test_a_run_shows_progress_and_can_be_interrupted():
    shares, afterwards = interrupt(crowded(30).text(), "solve 1")
    assert max(shares) < 10**6
    assert afterwards["status"] == "gave_up"


@pytest.fixture(scope="module")
def soc():
    with sim_on_pty() as sim:
        yield Terminal(sim.port)


def test_the_engine_and_the_seeker_take_turns(soc):
    """The engine alone would never end. Its first turn is 2^15 nodes, and its second 2^17."""
    soc.load(hopeless(64).text())
    reply = fields(soc.ask("solve 1"))
    assert (reply["solutions"], reply["status"], reply["engine"]) == ("0", "complete", "on")
    assert int(reply["nodes"]) > 2**15 + 2**17


def test_the_seeker_finds_what_the_engine_does_not(soc):
    problem, _ = trap(40)
    soc.load(problem.text())
    lines = soc.converse("solve 3\r")
    found = {tuple(sorted(map(int, n.split()[2:]))) for n in lines if n.startswith("solution")}
    assert len(found) == 3
    assert all(map(problem.is_solution, found))
    assert int(fields(lines[-1])["nodes"]) > 2**15


def test_a_tally_that_fails_falls_back_onto_the_engine(soc):
    """Each step of a stair has a way out, so the tree seems 2^12 times its size. A colour on the
    last option then stops the tally."""
    stair, coins = named("s", 12), named("c", 14)
    ways = [option for n, step in enumerate(stair) for option in ([step], stair[n:] + coins)]
    problem = exact(stair + coins, [*ways, *throws(coins)])
    problem.secondary.append("x")
    problem.options[-1]["x"] = "r"
    soc.load(problem.text())
    reply = fields(soc.ask("count"))
    assert (reply["solutions"], reply["engine"]) == (str(2**14 + 12), "on")
    assert int(reply["nodes"]) > 2**15 + 2**13  # the tree, and what came before the tally
    assert int(reply["instructions"]) < 20 * 2**15  # on the CPU, a node takes hundreds
