"""firmware/core gives the same results and the same structs as Verilog as it does compiled."""

import random
import re

from problems import random_problem
from prover import run
from toolchain import SHOW
from toolchain.compiled import Compiled
from toolchain.simulated import CORE_SOURCES, Simulated, generate

FOUND, COMPLETE = 0, 2


def exercise_list(c, rng):
    c("cdll_init")
    for _ in range(400):
        value = rng.choice([rng.randrange(-(2**63), 2**63), rng.randrange(4), -(2**63)])
        index, way = rng.choice([rng.randrange(14)] * 9 + [2**32 - 1]), rng.randrange(2)
        calls = [(name, value) for name in ("cns", "cns1", "snc", "snc")]
        calls += [(name, index) for name in ("del", "remove", "restore", "nth", "nth_prev")]
        calls += [(name,) for name in ("rst", "tsr", "hd", "tl", "ln", "is_empty", "is_full")]
        calls += [("ins", index, value), ("find", value, way), ("depth_of", value, way)]
        name, *arguments = rng.choice([*calls, ("ln_count", way)])
        c(f"cdll_{name}", *arguments)
    assert c("cdll_is_well_formed")
    c(SHOW, "cdll")


def build(c, problem):
    names = [*problem.bounds, *problem.secondary]
    c("dlx_begin", len(problem.bounds), len(problem.secondary))
    for item, bounds in enumerate(problem.bounds.values()):
        c("dlx_set_bounds", item, *bounds)
    for label, option in enumerate(problem.options):
        c("dlx_begin_option", label)
        for name, colour in option.items():
            c("dlx_add_entry", names.index(name), ord(colour or "\0"))
        c("dlx_end_option")
    c("dlx_finish")
    c("dlx_item_is_unused", 0)
    c("dlx_start")


def read_solution(c):
    labels, choice = [], 0
    while choice := c("dlx_next_choice", choice):
        labels.append(c("dlx_label", choice))
        entry = c("dlx_first_entry", choice)
        c("dlx_entry_item", entry), c("dlx_entry_colour", entry), c("dlx_next_entry", entry)
    return tuple(sorted(labels))


def exercise_solver(c, seed):
    problem, found = random_problem(seed), []
    if seed % 3:
        problem.bounds = dict.fromkeys(problem.bounds, (1, 1))
    if seed % 3 == 2:
        problem.bounds |= dict.fromkeys(problem.secondary, (1, 1))
        problem.secondary, problem.options = [], [dict.fromkeys(o, "") for o in problem.options]
    build(c, problem)
    while (outcome := c("dlx_search", 1 + seed % 5, 1)) != COMPLETE:
        found += [read_solution(c)] if outcome == FOUND else []
        c("dlx_progress")
    assert sorted(found) == problem.solutions()
    c("dlx_start")
    c("dlx_search", 3, 0)
    if seed % 5 == 0:
        c(SHOW, "cdll"), c(SHOW, "dlx")
    c("dlx_stop")


def exercise_look_ahead(c):
    """Wide options, and many rivals: the small problems never make the search look ahead."""
    rng = random.Random(0)
    c("dlx_begin", 16, 0)
    for label in range(150):
        c("dlx_begin_option", label)
        for item in rng.sample(range(16), 4):
            c("dlx_add_entry", item, 0)
        c("dlx_end_option")
    c("dlx_finish"), c("dlx_start")
    assert c("dlx_search", 10**6, 0) == COMPLETE
    assert c.structs["dlx"].suspect != 0
    c(SHOW, "cdll"), c(SHOW, "dlx")


def test_the_list_and_the_solver(tmp_path):
    c = Compiled(tmp_path, CORE_SOURCES)
    exercise_list(c, random.Random(1))
    for seed in range(45):
        exercise_solver(c, seed)
    exercise_look_ahead(c)
    hardware = Simulated(tmp_path, CORE_SOURCES)
    assert hardware.lint() == (0, "")
    assert {name.upper() for name, *_ in c.script} >= hardware.operations.keys() - {"CDLL_RESERVE"}
    for step, found, expected in zip(c.script, hardware.run(c.script), c.answers, strict=True):
        assert found == expected, step


def test_the_arena_becomes_ecp5_block_ram(tmp_path):
    """The list alone, since Yosys takes minutes over the solver."""
    assert generate(tmp_path, CORE_SOURCES[0]).returncode == 0
    script = "synth_ecp5 -top cdll_core -run :map_ffram; stat"
    report = run("yosys", "-p", script, *sorted(tmp_path.glob("*.v"))).stdout
    cells = dict(re.findall(r"^ +(\S+) +(\d+)$", report.rpartition("=== cdll_core ===")[2], re.M))
    assert int(cells["DP16KD"]) >= 6 * 8  # a node's six fields
    assert not [cell for cell in cells if "mem" in cell or "DPR16X4" in cell]
