"""Problems larger than the arena, several devices, and split."""

import re
import subprocess

import pytest
from countable import DOMINOES, rectangle, tiling
from harness import DLXCTL, ENVIRONMENT, PUZZLE, ROOT, dlxctl, saved
from problems import indices, is_sudoku_solution, random_problem
from relay import At, Relay, reset, unplug, wait_for


def oversize(seed):
    """The same solutions, but each option drags along items enough to overflow the arena."""
    problem = random_problem(seed)
    solutions = problem.solutions()
    for number, option in enumerate(problem.options):
        ballast = [f"b{number}_{i}" for i in range(900)]
        problem.secondary += ballast
        option |= dict.fromkeys(ballast, "")
    return problem.text(), solutions


@pytest.mark.parametrize("seed", range(200, 216))
def test_an_oversize_problem_matches_brute_force(seed):
    text, solutions = oversize(seed)
    assert indices(dlxctl("solve", "--all", "--indices", "-", stdin=text).stdout) == solutions
    assert dlxctl("count", "-", "--jobs", 2, stdin=text).stdout == f"{len(solutions)}\n"


def test_limits_hold_across_parts():
    text = "a\n" * 30001
    assert dlxctl("count", "-", stdin=text).stdout == "30000\n"
    assert dlxctl("count", "-", "--limit", 20000, stdin=text).stdout == "20000\n"
    found = indices(dlxctl("solve", "--indices", "-", "--limit", 8000, stdin=text).stdout)
    assert len(set(found)) == len(found) == 8000


def test_a_first_solution_of_a_million_entries():
    names = [f"i{n}" for n in range(250_000)]
    text = " ".join(names) + "\n" + "".join(f"{name}\n" * 4 for name in names)
    (solution,) = indices(dlxctl("solve", "--indices", "-", stdin=text).stdout)
    assert [option // 4 for option in solution] == list(range(len(names)))


def test_large_puzzles():
    lines = dlxctl("sudoku", "-", stdin=f"{PUZZLE}\n{'.' * 256}\n{PUZZLE}\n").stdout.splitlines()
    assert [line.split()[1] for line in lines] == ["unique", "multiple", "unique"]
    assert is_sudoku_solution(lines[1].split()[0], "." * 256)
    assert len(set(dlxctl("queens", 50).stdout.split())) == 50


def test_devices_share_sudokus_in_order():
    text = "".join("." * n + PUZZLE[n:] + "\n" for n in range(12)) * 20 + "11" + "." * 79
    assert (
        dlxctl("sudoku", "-", "--jobs", 3, stdin=text).stdout
        == dlxctl("sudoku", "-", stdin=text).stdout
    )


@pytest.mark.parametrize("has_oldest", [True, False], ids=["being printed", "held back"])
@pytest.mark.parametrize(("mishap", "cause"), [(unplug, "gone"), (reset, "reset")])
def test_a_devices_work_is_redone_with_nothing_lost_or_repeated(has_oldest, mishap, cause):
    """The other device is held up until the mishap, so it cannot take all the work."""
    strike, started = At(rb" solution ", mishap, nth=3), At(rb" matrix ")
    if has_oldest:
        victim = Relay(up=[strike])
        other = Relay(up=[At(rb" ok nonce=", wait_for(strike))])
    else:
        victim = Relay(up=[At(rb" ok nonce=", wait_for(started)), strike])
        other = Relay(down=[started], up=[At(rb" ok items=", wait_for(strike))])
    with victim, other:
        result = dlxctl("--port", victim.port, "--port", other.port, "queens", 9, "--all")
    lines = result.stdout.splitlines()
    assert (result.returncode, len(lines), len(set(lines))) == (0, 352, 352)
    assert cause in result.stderr


def test_losing_the_last_device_is_3_and_no_count():
    with Relay(up=[At(rb" progress ", unplug)]) as relay:
        result = dlxctl("--port", relay.port, "queens", 30, "--count")
    assert (result.returncode, result.stdout) == (3, "")
    assert "unplugged" in result.stderr


@pytest.mark.parametrize("seed", range(300, 306))
def test_split_pieces_add_up(tmp_path, seed):
    problem = random_problem(seed)
    pieces = dlxctl(
        "split", "-", "--pieces", 5, "--out", tmp_path, stdin=problem.text()
    ).stdout.split()
    assert 1 <= len(pieces) <= 5
    assert sum(int(dlxctl("count", piece).stdout) for piece in pieces) == len(problem.solutions())
    assert dlxctl("split", "-", "--pieces", 2, "--out", tmp_path, stdin="a\na").returncode == 2


def test_the_manuals_recipe_for_gnu_parallel(tmp_path):
    recipe = re.search(
        r"```sh\n(dlxctl split.*?)```", (ROOT / "docs/large.md").read_text(), re.S
    ).group(1)
    strip = tiling(rectangle(60, 4), DOMINOES)
    total = f"{strip.count()}\n"  # of 27 digits
    saved(tmp_path, strip.text(), "big.dlx")
    (tmp_path / "dlxctl").symlink_to(DLXCTL)
    environment = ENVIRONMENT | {"PATH": f"{tmp_path}:{ENVIRONMENT['PATH']}", "HOME": str(tmp_path)}

    def run(script):
        return subprocess.check_output(
            ["sh", "-ec", script], cwd=tmp_path, env=environment, text=True
        )

    assert run(recipe) == total
    log = (tmp_path / "jobs.log").read_text().splitlines(keepends=True)
    assert len(log) == 1 + 40
    saved(tmp_path, "".join(log[:-3]), "jobs.log")  # as if it had been cut short
    assert run(recipe.partition("\n")[2]) == total
    assert len((tmp_path / "jobs.log").read_text().splitlines()) == 1 + 40
    saved(tmp_path, "", "pieces/piece-000007.dlx.count")  # as a job that failed leaves it
    with pytest.raises(subprocess.CalledProcessError) as failure:
        run(recipe.splitlines()[-1])
    assert failure.value.output == ""
