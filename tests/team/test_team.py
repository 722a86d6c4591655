"""Counts that the ULX3S's engines share, as the firmware and dlxctl run them on its simulator."""

import pytest
from harness import ANSWER, BUILD, PUZZLE, ROOT, Terminal, dlxctl, fields, on_pty

SIMULATOR = BUILD / "ulx3s/dlxsim"
BENCH = ROOT / "tests/bench"


def on_board(*arguments, stdin=""):
    result = dlxctl("--sim", "--stats", *arguments, stdin=stdin, env={"DLX_SIM": str(SIMULATOR)})
    assert result.returncode == 0, result.stderr
    return result.stdout, fields(result.stderr)


def doublings(items):
    names = [f"i{n}" for n in range(items)]
    return " ".join(names) + "\n" + "".join(f"{name}\n" * 2 for name in names)


def behind_dead_ends(levels):
    """Ten queens, below branches whose first side dies at once: the tree seems nearly done."""
    queens = (BENCH / "problems/queens-10.dlx").read_text().splitlines()
    items, *options = (line for line in queens if not line.startswith("|"))
    gates = " ".join(f"P{n} Q{n} R{n}" for n in range(levels))
    ways = [f"P{n} Q{n}\nP{n} Q{n} R{n}\nQ{n} R{n}" for n in range(levels)]
    return "\n".join([f"{gates} {items}", *ways, *options, ""])


@pytest.fixture(scope="module")
def board():
    with on_pty([SIMULATOR]) as sim:
        yield Terminal(sim.port)


def test_info_and_the_self_test(board):
    assert fields(board.ask("info"))["engines"] == "17"
    assert fields(board.ask("selftest"))["failed"] == "0"


@pytest.mark.parametrize(
    ("name", "solutions", "engines"),
    [("queens-10", 724, "17"), ("latin-6-reduced", 9408, "17"), ("edges-3x3", 4, "7")],
)
def test_a_count_runs_on_the_engines_that_it_fits(name, solutions, engines):
    count, stats = on_board("count", BENCH / f"problems/{name}.dlx")
    assert (int(count), stats["engines"]) == (solutions, engines)
    assert 25 < int(stats["busy"].rstrip("%")) < 100


def test_a_matrix_past_every_helper_runs_on_the_leader():
    count, stats = on_board("count", "-", stdin="a b\n" + "a\n" * 3 + "b\n" * 2100)
    assert (count, stats["engine"], stats.get("engines")) == ("6300\n", "on", None)


def test_queens_shows_one_solution_and_shares_the_rest(board):
    reply = fields(board.ask("queens 9"))
    assert (reply["solutions"], reply["engines"]) == ("352", "17")
    assert reply["columns"] == fields(board.ask("queens 9 1"))["columns"]


def test_a_budget_ends_no_count_that_has_shown_a_solution(board):
    assert fields(board.ask("queens 9 all 100"))["status"] == "complete"


def test_listed_solutions_come_in_the_order_of_one_engine():
    arguments = ("solve", "--all", "--indices", "-")
    listed, _ = on_board(*arguments, stdin=doublings(6))
    assert listed == dlxctl("--sim", *arguments, stdin=doublings(6)).stdout
    assert len(set(listed.splitlines())) == 2**6


@pytest.mark.parametrize("limit", [500, 4095, 4096, 4097])
def test_a_limit_holds(board, limit):
    board.load(doublings(12))
    reply = fields(board.ask(f"count {limit}"))
    expected = (str(limit), "limit") if limit <= 4096 else ("4096", "complete")
    assert (reply["solutions"], reply["status"], reply["engines"]) == (*expected, "17")


def test_a_tally_still_takes_over():
    count, stats = on_board("count", BENCH / "hard/dominoes-8x8.dlx")
    assert int(count) == 12988816 > int(stats["nodes"])


def test_a_cut_that_leaves_one_engine_all_the_work_is_made_finer():
    count, stats = on_board("count", "-", stdin=behind_dead_ends(12))
    assert count == "724\n"
    assert int(stats["busy"].rstrip("%")) > 2 * 100 / 17


def test_an_interrupted_count_leaves_the_engines_ready(board):
    board.write("queens 15\r\3")
    assert fields(board.until("ok", "err")[-1])["status"] == "interrupted"
    assert fields(board.ask("queens 8"))["solutions"] == "92"
    assert fields(board.ask(f"sudoku {PUZZLE}"))["grid"] == ANSWER


def test_with_the_engine_off_no_helper_runs():
    count, stats = on_board("--engine=off", "queens", 7, "--count")
    assert (count, stats["engine"], stats.get("engines")) == ("40\n", "off", None)
