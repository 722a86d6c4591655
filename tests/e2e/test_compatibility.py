"""This dlxctl and firmware with those of each release, which are built from the history."""

import io
import re
import subprocess
import tarfile

import pytest
from countable import DOMINOES, rectangle, tiling, with_count
from errands import ERRANDS, expected
from harness import DLXCTL, EXAMPLES, FIRMWARE, PUZZLE, ROOT, dlxctl, make
from problems import indices
from thrashers import hopeless, trap

RELEASES = {"0.1.0": "b4eabfc"}


@pytest.fixture(scope="module", params=RELEASES)
def released(request, tmp_path_factory):
    """Its build folder."""
    command = ["git", "-C", ROOT, "archive", RELEASES[request.param]]
    archive = subprocess.run(command, capture_output=True, check=False)
    if archive.returncode != 0:
        pytest.skip("this tree has no history")
    tree = tmp_path_factory.mktemp("released")
    with tarfile.open(fileobj=io.BytesIO(archive.stdout)) as files:
        files.extractall(tree)
    assert make(tree, "all", "CFLAGS=-O0").returncode == 0
    return tree / "build"


def answers(program, firmware):
    for errand in sorted({*ERRANDS} - {"info", "selftest"}):
        arguments, stdin = ERRANDS[errand]
        env = {"DLX_FIRMWARE": str(firmware)}
        result = dlxctl(*arguments.split(), stdin=stdin, env=env, program=program)
        yield errand, (result.returncode, result.stdout)


def check_a_releases_client_prints_no_wrapped_count(old_dlxctl):
    def count(number, *flags):
        problem, env = with_count(number).text(), {"DLX_FIRMWARE": str(FIRMWARE)}
        result = dlxctl("count", "-", *flags, stdin=problem, env=env, program=old_dlxctl)
        return result.returncode, result.stdout

    assert count(2**48 - 1) == (0, f"{2**48 - 1}\n")
    assert count(2**100, "--limit", 2**62) == (0, f"{2**62}\n")
    for number in 2**63, 2**64 - 1, 2**64 + 3, 2**200:
        assert count(number) == (3, "")


def check_a_releases_firmware_counts_in_any_order(old_firmware):
    env = {"DLX_FIRMWARE": str(old_firmware)}
    problem = tiling(rectangle(6, 6), DOMINOES).jumbled().text()
    for flags in [], ["--verify"], ["--limit", 2**64 - 1]:
        assert dlxctl("count", "-", *flags, stdin=problem, env=env).stdout == "6728\n"
    assert dlxctl("tile", "6x6", "-", "--distinct", stdin="any\n##\n", env=env).stdout == "930\n"


def check_a_releases_firmware_serves_a_search_in_parts(old_firmware):
    """It refuses a budget of nodes, so the parts are searched in one round."""
    on_old = {"env": {"DLX_FIRMWARE": str(old_firmware)}}
    problem, number = trap(5, heavy=3)
    for flags in [], ["--jobs", 2]:
        result = dlxctl(
            "solve", "-", "--indices", "--limit", 99, *flags, stdin=problem.text(), **on_old
        )
        found = indices(result.stdout)
        assert (len(found), len(set(found)), result.stderr) == (number, number, "")
        assert all(map(problem.is_solution, found))
    assert dlxctl("solve", "-", stdin=hopeless(5, heavy=3).text(), **on_old).returncode == 1


def check_quick_problems_print_what_a_release_printed(old_dlxctl):
    files = "colourings-4x5 domination-7 edges-3x3 langford-11 margins-6 pentominoes-6x10 soma"
    commands = [["solve", ROOT / f"tests/bench/problems/{name}.dlx"] for name in files.split()]
    for command in [*commands, ["queens", 25], ["queens", 50], ["tile", "5x12", "pentominoes"]]:
        for limit in 1, 3:
            old, new = (dlxctl(*command, "--limit", limit, program=p) for p in (old_dlxctl, DLXCTL))
            assert new.stdout == old.stdout != "", command


def check_a_releases_firmware_is_to_be_flashed_for_costs(old_firmware):
    for problem in "a\na |3\n", "a\na\n":
        result = dlxctl("cheapest", "-", stdin=problem, env={"DLX_FIRMWARE": str(old_firmware)})
        assert (result.returncode, result.stdout) == (3, "")
        assert re.fullmatch(r"dlxctl: .* too old .* flash it .*\n", result.stderr)
        counted = dlxctl("count", "-", stdin=problem, env={"DLX_FIRMWARE": str(old_firmware)})
        assert counted.stdout == "1\n"


def test_a_release_and_this_tree_work_together(released, tmp_path):
    """It is one test, so that the release is built once."""
    old_dlxctl, old_firmware = released / "dlxctl", released / "qemu-virt/firmware.elf"
    for pair in (old_dlxctl, FIRMWARE), (DLXCTL, old_firmware), (old_dlxctl, old_firmware):
        for errand, answer in answers(*pair):
            assert answer == expected(errand), (pair, errand)

    check_a_releases_client_prints_no_wrapped_count(old_dlxctl)
    check_a_releases_firmware_counts_in_any_order(old_firmware)
    check_a_releases_firmware_serves_a_search_in_parts(old_firmware)
    check_quick_problems_print_what_a_release_printed(old_dlxctl)
    check_a_releases_firmware_is_to_be_flashed_for_costs(old_firmware)

    on_old = {"env": {"DLX_FIRMWARE": str(old_firmware)}}
    assert dlxctl("sudoku", "." * 16, "--diagonal", "--count", **on_old).stdout == "48\n"
    assert dlxctl("tile", "3x3x3", "soma", "--distinct", **on_old).stdout == "240\n"
    assert re.search(
        r"\d+ passed, 0 failed",
        dlxctl("selftest", program=old_dlxctl, env={"DLX_FIRMWARE": str(FIRMWARE)}).stdout,
    )

    for puzzle in "queens 6", f"sudoku .{PUZZLE[1:]}", f"tile 4x4 {EXAMPLES}/pieces.txt":
        stored = dlxctl(*puzzle.split(), "--emit", program=old_dlxctl).stdout
        assert dlxctl(*puzzle.split(), "--emit").stdout == stored
        assert (
            dlxctl("count", "-", stdin=stored).stdout == dlxctl(*puzzle.split(), "--count").stdout
        )

    split = ["split", EXAMPLES / "shifts.dlx", "--pieces", 3, "--out", tmp_path]
    pieces = dlxctl(*split, program=old_dlxctl).stdout.split()
    assert sum(int(dlxctl("count", piece).stdout) for piece in pieces) == 4

    distinct = ["tile", "3x20", "pentominoes", "--distinct", "--all"]
    shown = [dlxctl(*distinct, program=p).stdout.split("\n\n") for p in (old_dlxctl, DLXCTL)]
    assert sorted(shown[0]) == sorted(shown[1])
