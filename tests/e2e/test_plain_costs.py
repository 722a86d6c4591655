"""Costs at the device's own console."""

import random

import pytest
from harness import fields
from problems import random_problem

LUNCH = "a b\na b |7\na |2 |3\nb |1\n"


def priced(text, costs):
    head, *options = text.splitlines()
    return "".join([f"{head}\n", *(f"{o} |{c}\n" for o, c in zip(options, costs, strict=True))])


def cheapest(terminal, arguments=""):
    """The covers shown, as (cost, options) and cheapest first, and the keys of the ok."""
    *lines, last = terminal.converse(f"cheapest {arguments}\r")
    words = [line.split() for line in lines if line.startswith("solution")]
    shown = [(int(w[2].removeprefix("cost=")), tuple(sorted(map(int, w[3:])))) for w in words]
    assert last.startswith(f"ok solutions={len(shown)} ")
    return sorted(shown), fields(last)


@pytest.mark.parametrize("seed", range(20))
def test_the_cheapest_match_brute_force(terminal, seed):
    problem, rng = random_problem(seed), random.Random(seed)
    costs = [rng.choice([0, 0, 1, 2, 5, 2**32 - 1]) for _ in problem.options]
    terminal.load(priced(problem.text(), costs))
    every = sorted((sum(costs[n] for n in cover), cover) for cover in problem.solutions())
    assert cheapest(terminal, "all")[0] == every
    assert cheapest(terminal, "all 4")[0] == [cover for cover in every if cover[0] < 4]
    for k in (1, 3):
        shown, keys = cheapest(terminal, k)
        assert set(shown) <= set(every)
        assert [cost for cost, _ in shown[:k]] == [cost for cost, _ in every[:k]]
        assert keys.get("cost") == (str(every[0][0]) if every else None)
        taxes = (rng.randint(-(2**62), 2**62) >> rng.randrange(63) for _ in problem.bounds)
        assert terminal.ask(f"taxes 0 {' '.join(map(str, taxes))}") == "ok"


def test_costs_outlast_a_tally(terminal):
    choices = "".join(f"i{n} |{cost}\n" for n in range(40) for cost in (3, 2, 4))
    pairs = "".join(f"i{n} i{n + 9} |9\n" for n in range(31))
    lines = sorted((choices + pairs).splitlines(), key=lambda line: int(line.split()[0][1:]))
    terminal.load(" ".join(f"i{n}" for n in range(40)) + "\n" + "\n".join(lines) + "\n")
    assert int(fields(terminal.ask("count"))["solutions"]) > 3**40
    assert cheapest(terminal)[1]["cost"] == "80"


def test_a_new_problem_has_none_of_the_old_costs(terminal):
    terminal.load(LUNCH)
    assert cheapest(terminal)[0][0] == (6, (1, 2))
    terminal.load("a b\na b\na |1\nb\n")
    assert cheapest(terminal, "all")[0] == [(0, (0,)), (1, (1, 2))]


def test_costs_that_do_not_fit_stop_only_cheapest(terminal):
    terminal.load("a\n" + "a |2\n" * 4093 + "a |1\n")
    assert cheapest(terminal)[1]["cost"] == "1"
    terminal.load("a\n" + "a |2\n" * 4095)
    assert terminal.ask("cheapest").startswith("err too_large needs=8192 ")
    assert terminal.ask("count").startswith("ok solutions=4095 ")


def test_an_ignored_option_that_runs_over_the_costs_is_noticed(terminal):
    spare = " ".join(f"s{n}" for n in range(100))
    terminal.load(f"a | {spare}\n" + "a |2\n" * 4040 + spare + "\n")
    assert terminal.ask("cheapest").startswith("err too_large")


@pytest.mark.parametrize(
    ("words", "error"),
    [("|x", "bad_cost"), ("|-1", "bad_cost"), ("|4294967295 |1", "cost_too_large")],
)
def test_a_bad_cost_is_named_at_its_line(terminal, words, error):
    assert terminal.load(f"a\na\na {words}\n").startswith(f"err {error} line=3")


@pytest.mark.parametrize(
    "command", ["taxes", "taxes 2 1", "taxes 1 1 1", "taxes 0 x", "cheapest 0"]
)
def test_bad_arguments_are_refused(terminal, command):
    terminal.load(LUNCH)
    assert terminal.ask(command).startswith("err bad_argument")
    assert cheapest(terminal)[1]["cost"] == "6"


def test_a_search_that_is_stopped_gives_the_best_so_far(terminal):
    terminal.load(
        " ".join(f"i{n}" for n in range(40)) + "\n" + "".join(f"i{n} |1\n" * 2 for n in range(40))
    )
    terminal.write("cheapest all\r")
    terminal.until("solution")
    terminal.write("\3")
    assert " cost=40 status=interrupted" in terminal.until("ok")[-1]
