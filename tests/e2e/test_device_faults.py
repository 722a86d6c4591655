"""Devices that are reset, that fault, or that give wrong answers."""

import pytest
from errands import expected, run
from harness import ANSWER, PUZZLE, dlxctl
from relay import At, Relay, forge, reset


@pytest.mark.parametrize(
    ("errand", "direction", "pattern", "nth"),
    [
        ("count", "down", rb"^@D", 9),
        ("long output", "up", rb" solution ", 40),
        ("long solutions", "up", rb" more ", 9),
        ("split", "up", rb" ok items=", 2),
        ("sudoku", "up", rb" grid=", 20),
        ("selftest", "up", rb" case ", 3),
    ],
)
def test_work_is_redone_after_a_reset(errand, direction, pattern, nth):
    with Relay(**{direction: [At(pattern, reset, nth)]}) as relay:
        status, output, messages = run(errand, "--port", relay.port)
    assert (status, output) == expected(errand)
    assert "was reset" in messages


def test_resets_are_not_held_against_a_device_that_gets_work_done():
    """A ninth reply is sent only once the host has taken the first."""
    with Relay(up=[At(rb"^\$D09", reset, nth=None)]) as relay:
        result = dlxctl("--port", relay.port, "sudoku", "-", stdin=f"{PUZZLE}\n" * 34)
    assert (result.returncode, result.stdout) == (0, f"{ANSWER} unique\n" * 34)
    assert result.stderr.count("was reset") >= 4


def test_a_device_that_is_always_reset_is_given_up():
    with Relay(up=[At(rb" ok items=", reset, nth=None)]) as relay:
        result = dlxctl("--port", relay.port, "queens", 4, "--count")
    assert (result.returncode, result.stdout) == (3, "")
    assert "was reset, time after time" in result.stderr


def test_a_half_printed_search_may_be_finished_in_another_order():
    """As when a CPU stands in for an engine."""

    def reverse(relay, line):
        relay.up.append(
            At(rb" solution ", forge(rb"\d+$", lambda n: b"%d" % (29 - int(n[0]))), None)
        )
        return reset(relay, line)

    with Relay(up=[At(rb" solution ", reverse, nth=20)]) as relay:
        result = dlxctl("--port", relay.port, "solve", "-", "--all", "--indices", stdin="a\n" * 31)
    found = list(map(int, result.stdout.split()))
    assert (result.returncode, sorted(found)) == (0, list(range(30)))
    assert (found[0], 29 in found[:20]) == (0, True)


def test_a_trap_is_survived():
    with Relay(down=[At(rb" count ", forge(rb"count \w+", b"fault access"))]) as relay:
        result = dlxctl("--port", relay.port, "queens", 6, "--count")
    assert (result.returncode, result.stdout) == (0, "4\n")
    assert "err trap cause=" in result.stderr


def test_a_count_from_a_damaged_arena_is_never_used():
    damage = forge(rb"ok solutions=.*", b"err arena_damaged the memory has changed")
    with Relay(up=[At(rb" ok solutions=", damage, nth=None)]) as relay:
        result = dlxctl("--port", relay.port, "queens", 6, "--count")
    assert (result.returncode, result.stdout) == (3, "")
    assert "arena_damaged" in result.stderr.splitlines()[-1]


PROBLEM = "a b 0:2|c | x y\na x:1\nb x:1\na y\nb x:2\nb y\nc\nc\nc\n"


def solution(options):
    return f"solution size={len(options.split())} {options}"


def solved(grid):
    return f"ok solutions=1 grid={grid} status=complete"


def always(number, lie):
    """A device whose reply with this number, in each conversation, is a lie."""
    return Relay(up=[At(rb"^\$D%02x" % number, forge(rb" .*", f" {lie}".encode()), nth=None)])


@pytest.mark.parametrize(
    ("arguments", "number", "lie"),
    [
        pytest.param("solve -", 2, solution("0"), id="an item is left"),
        pytest.param("solve -", 2, solution("0 1 5 6 7"), id="one is over its bound"),
        pytest.param("solve -", 2, solution("0 1 5 5"), id="an option is used twice"),
        pytest.param("solve -", 2, solution("0 3"), id="colours differ"),
        pytest.param("solve -", 2, solution("2 4"), id="there is no colour to share"),
        pytest.param("solve -", 2, "ok solutions=1 status=limit", id="a solution is not sent"),
        pytest.param("count -", 2, "ok solutions=3 status=interrupted", id="a count is partial"),
        pytest.param("count -", 2, "ok status=complete", id="it is missing"),
        pytest.param(f"sudoku {PUZZLE}", 1, solved("77" + ANSWER[2:]), id="cells clash"),
        pytest.param(
            f"sudoku {PUZZLE}",
            1,
            solved(ANSWER.translate(str.maketrans("12", "21"))),
            id="givens are changed",
        ),
    ],
)
def test_a_wrong_answer_is_never_printed(arguments, number, lie):
    with always(number, lie) as relay:
        result = dlxctl("--port", relay.port, *arguments.split(), stdin=PROBLEM)
    assert (result.returncode, result.stdout) == (3, "")
    assert f"wrong answer ({lie}), time after time" in result.stderr


def test_a_solution_in_place_of_another_is_printed_once_and_the_other_found_again():
    strikes = [At(rb" solution ", forge(rb"solution.*", b"solution size=1 1"), n) for n in (1, 2)]
    with Relay(up=strikes) as relay:
        result = dlxctl("--port", relay.port, "solve", "-", "--all", "--indices", stdin="a\n" * 4)
    assert (result.returncode, result.stdout) == (0, "1\n0\n2\n")
    assert "wrong answer" in result.stderr


def test_another_version_of_the_protocol_is_named():
    with Relay(up=[At(rb" ok nonce=", forge(b"protocol=1", b"protocol=7"), nth=None)]) as relay:
        result = dlxctl("--port", relay.port, "info")
    assert (result.returncode, result.stdout) == (3, "")
    assert "protocol is version 7" in result.stderr
