"""`dlxctl cheapest`: its answers, its parts, and what it makes of a device that fails."""

import itertools
import json
import random
import re
import signal
import subprocess

import pytest
from harness import DLXCTL, PATIENCE, dlxctl, on_terminal, running, saved
from problems import random_problem
from relay import IN_NATIVE, At, Relay, forge, reset

COST_MAX = 2**32 - 1

# Its covers are 1 2 for 5, 0 for 7, and 1 3 for 12.
SMALL = "a b\na b |7\na |2\nb |3\nb |10\n"


def cheapest(problem, *flags):
    device = [] if "--port" in flags else ["--native"]
    return dlxctl(*device, "cheapest", "-", *flags, stdin=problem)


def ranked(result):
    """What `--indices` printed."""
    lines = (line.split(":") for line in result.stdout.splitlines())
    return [(int(cost), tuple(map(int, options.split()))) for cost, options in lines]


def check_ranking(result, every, wanted):
    """Any of the covers that tie for the last place may have it."""
    found = ranked(result)
    assert result.returncode == (0 if every else 1), result.stderr
    assert [cost for cost, _ in found] == [cost for cost, _ in sorted(every)[:wanted]]
    assert found == sorted({*found} & {*every})


def priced_at_random(seed):
    """A problem with colours and bounds, and each of its covers with its cost."""
    problem, rng = random_problem(seed), random.Random(seed)
    prices = [[0], [0, 0, 1, 2], range(1000), [0, 1, 2**16, COST_MAX]][seed % 4]
    costs = [rng.choice(prices) for _ in problem.options]
    items, *options = problem.text().splitlines()
    text = "".join(f"{option} |{cost}\n" for option, cost in zip(options, costs, strict=True))
    return f"{items}\n{text}", [(sum(costs[n] for n in s), s) for s in problem.solutions()]


def assignment(size, padding=0):
    """Each option also has that many secondary items of its own. The covers come one by one."""
    rng = random.Random(size)
    costs = [rng.randrange(50) for _ in range(size * size)]
    own = [" ".join(f"s{n}-{i}" for i in range(padding)) for n in range(size * size)]
    items = " ".join(f"{side}{i}" for side in "rc" for i in range(size))
    options = "".join(f"r{n // size} c{n % size} {own[n]} |{c}\n" for n, c in enumerate(costs))
    covers = (
        tuple(row * size + column for row, column in enumerate(columns))
        for columns in itertools.permutations(range(size))
    )
    return f"{items} | {' '.join(own)}\n{options}", ((sum(costs[n] for n in c), c) for c in covers)


def unprovable():
    """Covers come at once. But 41 vertices have no perfect matching, which no bound shows."""
    pairs = "".join(f"v{x} v{y}\n" for x, y in itertools.combinations(range(41), 2))
    vertices = [f"v{x}" for x in range(41)]
    return " ".join(vertices) + "\n" + "".join(f"{v} |1000\n" for v in vertices) + pairs


def test_the_three_forms_of_output():
    assert cheapest(SMALL).stdout == "cost 5\na |2\nb |3\n\n"
    assert cheapest(SMALL, "--limit", 2, "--indices").stdout == "5: 1 2\n7: 0\n"
    assert json.loads(cheapest(SMALL, "--json").stdout) == {
        "cost": 5,
        "complete": True,
        "indices": [1, 2],
        "options": ["a |2", "b |3"],
    }


def test_qemu_counts_the_instructions():
    result = dlxctl("cheapest", "-", "--stats", "--indices", stdin=SMALL)
    assert result.stdout == "5: 1 2\n"
    assert re.fullmatch(r"instructions=[1-9]\d* nodes=[1-9]\d*\n", result.stderr)


def test_no_cover_is_exit_1_and_the_empty_cover_costs_0():
    result = cheapest("a b c\na b |1\nb c |1\n")
    assert (result.returncode, result.stdout, result.stderr) == (1, "", "dlxctl: no solution\n")
    assert cheapest("0:1|a\na |4\n", "--indices", "--limit", 2**64 - 1).stdout == "0:\n4: 0\n"


@pytest.mark.parametrize("seed", range(20))
def test_answers_match_brute_force(seed):
    problem, every = priced_at_random(seed)
    check_ranking(cheapest(problem, "--indices"), every, 1)
    check_ranking(cheapest(problem, "--indices", "--all"), every, None)
    for jobs in 1, 2:
        check_ranking(cheapest(problem, "--indices", "--limit", 5, "--jobs", jobs), every, 5)


def test_a_long_cover_has_a_cost_past_32_bits():
    items = [f"i{n}" for n in range(300)]
    problem = " ".join(items) + "\n" + "".join(f"{item} |{COST_MAX}\n" for item in items)
    assert ranked(cheapest(problem, "--indices")) == [(300 * COST_MAX, tuple(range(300)))]


@pytest.mark.parametrize(("wanted", "jobs"), [(1, 1), (30, 1), (30, 3)])
def test_past_the_arena(wanted, jobs):
    problem, every = assignment(5, padding=200)
    result = cheapest(problem, "--indices", "--limit", wanted, "--jobs", jobs)
    check_ranking(result, list(every), wanted)


@pytest.mark.parametrize("options", [4094, 4095, 8189])
def test_a_part_leaves_room_for_its_costs(options):
    """The first just fits with them, and the last just fits without."""
    problem = "a\n" + "".join(f"a |{options - n}\n" for n in range(options))
    result = cheapest(problem, "--indices")
    assert (result.stdout, result.stderr) == (f"1: {options - 1}\n", "")


def test_parts_get_the_bound_less_what_the_host_took_and_dear_ones_are_not_sent():
    """The host takes each option of `a`, and halves those of `b`."""
    problem = "a b\na |10\na |4\na |12\n" + "b |1\n" * 4095
    with Relay(device=IN_NATIVE) as relay:
        result = cheapest(problem, "--indices", "--port", relay.port)
    assert ranked(result)[0][0] == 5
    asked = dict.fromkeys(re.findall(rb"^@D(\w\w)\w* cheapest 1 (\d+)", relay.sent, re.M))
    assert [int(below) for _, below in asked] == [2**45, 1]


def test_a_file_without_costs_ends_at_its_first_cover():
    problem, _ = assignment(12, padding=30)
    assert ranked(cheapest(re.sub(r"\|\d+", "", problem), "--indices"))[0][0] == 0


def test_a_time_out_prints_the_best_so_far_and_says_that_it_is_no_more(tmp_path):
    shown = on_terminal("--native", "cheapest", saved(tmp_path, unprovable()), "--timeout", 2)
    assert re.search(r"nodes/s .* left  best 1000", shown)
    assert re.search(r"cost 1000 \(not known to be the cheapest\)\n(v.*\n){21}\n", shown)
    assert "timed out" in shown


def test_ctrl_c_prints_what_any_device_has_found(tmp_path):
    """The first device never gets an answer through, and it has the first part."""
    second_found = At(rb" solution ")
    acknowledged = At(rb"^@P")
    path = saved(tmp_path, unprovable())
    with (
        Relay(device=IN_NATIVE, down=[At(rb" cheapest ", lambda *_: b"", None)]) as first,
        Relay(device=IN_NATIVE, up=[second_found], down=[acknowledged]) as second,
    ):
        command = [DLXCTL, "--port", first.port, "--port", second.port, "cheapest", path, "--json"]
        with running(command, stderr=subprocess.PIPE) as process:
            second_found.wait()
            acknowledged.nth = acknowledged.count + 2
            acknowledged.struck.clear()
            acknowledged.wait()
            process.send_signal(signal.SIGINT)
            output, messages = process.communicate(timeout=PATIENCE)
    best = json.loads(output)
    assert (process.returncode, best["complete"], best["cost"] % 2000) == (4, False, 1000)
    assert f"costs {best['cost']}, and is not known to be the cheapest" in messages


def test_a_redone_search_shows_nothing_twice():
    problem, every = assignment(4)
    with Relay(device=IN_NATIVE, up=[At(rb" solution ", reset, nth=20)]) as relay:
        result = cheapest(problem, "--indices", "--all", "--port", relay.port)
    check_ranking(result, list(every), None)
    assert "was reset" in result.stderr


def lying(truth, lie, nth=None):
    return Relay(device=IN_NATIVE, up=[At(truth, forge(truth, lie), nth)])


@pytest.mark.parametrize(
    ("truth", "lie"),
    [
        pytest.param(rb"size=1 cost=7", b"size=1 cost=1", id="a cost is too low"),
        pytest.param(rb"size=1 cost=7", b"size=1", id="it is missing"),
        pytest.param(rb"size=1 cost=7 0", b"size=1 cost=2 1", id="it is no cover"),
        pytest.param(rb"size=1 cost=7 0", b"size=2 cost=5 1 2", id="one comes twice"),
        pytest.param(rb"solutions=3", b"solutions=4", id="one is not sent"),
        pytest.param(rb"(ok .*cost=)5", rb"\g<1>4", id="nor is the cheapest"),
        pytest.param(rb"status=complete", b"status=interrupted", id="the search is partial"),
    ],
)
def test_a_lying_device_gets_nothing_called_the_cheapest(truth, lie):
    with lying(truth, lie) as relay:
        result = cheapest(SMALL, "--all", "--json", "--port", relay.port)
    assert result.returncode == 3
    assert re.search(r"wrong answer \(.*\), time after time", result.stderr)
    for cover in map(json.loads, result.stdout.splitlines()):
        assert (cover["cost"], cover["indices"]) in [(5, [1, 2]), (7, [0]), (12, [1, 3])]
        assert not cover["complete"]


def test_one_lie_is_survived():
    with lying(rb"size=1 cost=7", b"size=1 cost=1", nth=1) as relay:
        result = cheapest(SMALL, "--all", "--indices", "--port", relay.port)
    assert (result.returncode, result.stdout) == (0, "5: 1 2\n7: 0\n12: 1 3\n")
    assert "wrong answer" in result.stderr


def test_a_device_that_knows_no_costs_leaves_the_work_to_the_others():
    """test_compatibility.py has the real firmware 0.1.0."""
    problem, every = assignment(4)
    with lying(rb"ok items=\w+", b"err bad_packing") as old:
        result = cheapest(problem, "--indices", "--port", old.port, "--native", "--jobs", 1)
    check_ranking(result, list(every), 1)
    assert re.fullmatch(f"dlxctl: {old.port}: .* too old .* flash it .*\n", result.stderr)
