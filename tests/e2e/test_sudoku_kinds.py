"""Sudokus of every size, with diagonals, regions and pencil marks; and their further solutions."""

import json
import random

import pytest
from harness import ANSWER, PUZZLE, dlxctl, on_terminal, saved
from sudoku_forms import GRIDS, SIDES, full_grid, in_boxes, one_line, with_blanks

REGIONS = "aabb\nacbb\naccd\ncddd\n"


@pytest.mark.parametrize("side", SIDES)
def test_every_size_that_has_boxes(side):
    solution = full_grid(random.Random(side), side)
    puzzle = with_blanks(random.Random(side), solution)
    result = dlxctl("sudoku", "-", stdin=one_line(puzzle) + "\n" + GRIDS["numbers"](puzzle))
    assert (result.stdout, result.stderr) == (f"{one_line(solution)} unique\n" * 2, "")


@pytest.mark.parametrize("alphabet", ["ABCDEFGHIJKLMNOPQRSTUVWXY", "0123456789ABCDEFGHIJKLMNO"])
@pytest.mark.parametrize("side", [10, 12, 25])
def test_a_large_puzzle_is_answered_in_its_own_alphabet(side, alphabet):
    respelt = str.maketrans("123456789ABCDEFGHIJKLMNOP", alphabet)
    solution = full_grid(random.Random(side), side)
    puzzle = one_line(with_blanks(random.Random(1), solution)).translate(respelt)
    assert dlxctl("sudoku", puzzle).stdout == f"{one_line(solution).translate(respelt)} unique\n"


def test_boxes_may_be_taller_than_wide():
    solution = full_grid(random.Random(1), 6, rows=3)
    puzzle = with_blanks(random.Random(1), solution)
    assert (
        dlxctl("sudoku", one_line(puzzle), "--box", "3x2").stdout
        == f"{one_line(solution)} unique\n"
    )
    rows = GRIDS["spaced"](puzzle).splitlines()
    drawn = "\n".join([*rows[:3], "-----------", *rows[3:]])
    assert "give --box 3x2" in dlxctl("sudoku", "-", stdin=drawn).stderr
    usual = in_boxes(with_blanks(random.Random(1), full_grid(random.Random(1), 6)), "-----+-----")
    assert dlxctl("sudoku", "-", stdin=usual).stderr == ""


@pytest.mark.parametrize(
    ("flags", "count"), [([], 288), (["--diagonal"], 48), (["--box", "1x4"], 576)]
)
def test_the_known_numbers_of_4x4_grids_also_when_emitted(flags, count):
    assert dlxctl("sudoku", "." * 16, "--count", *flags).stdout == f"{count}\n"
    emitted = dlxctl("sudoku", "." * 16, "--emit", *flags).stdout
    assert dlxctl("count", "-", stdin=emitted).stdout == f"{count}\n"


@pytest.mark.parametrize(
    "regions",
    [
        REGIONS,
        REGIONS.replace("\n", ""),
        "Regions\n" + REGIONS.replace("a", "0").replace("b", "."),
        "1,1,2,2\n1,3,2,2\n1,3,3,4\n3,4,4,4\n",
        "10 10  2  2\n10 11  2  2\n10 11 11  4\n11  4  4  4\n",
        "[[0,0,1,1],[0,2,1,1],[0,2,2,3],[2,3,3,3]]",
    ],
)
def test_regions_replace_the_boxes(tmp_path, regions):
    marks = REGIONS.replace("\n", "")
    latin = dlxctl("sudoku", "." * 16, "--box", "1x4", "--all").stdout.split()[::2]
    expected = [grid for grid in latin if len({*zip(marks, grid, strict=True)}) == 16]
    found = dlxctl("sudoku", "." * 16, "--regions", saved(tmp_path, regions), "--all").stdout
    assert sorted(found.split()[::2]) == sorted(expected) != []


@pytest.mark.parametrize("puzzle", ["1234." + "." * 20, "1234.\n" + ".....\n" * 4])
def test_regions_allow_a_side_that_has_no_boxes(tmp_path, puzzle):
    regions = saved(tmp_path, "".join(mark * 5 + "\n" for mark in "abcde"))
    assert dlxctl("sudoku", "-", "--regions", regions, "--count", stdin=puzzle).stdout == "1344\n"


@pytest.mark.parametrize(
    ("regions", "puzzle", "message"),
    [
        (REGIONS.replace("cddd", "dddd"), "." * 16, ":2: region 'c' has 3 cells, and needs 4"),
        (REGIONS.replace("acbb", "acb"), "." * 16, ":2: the row has 3 marks, and the next 4"),
        (REGIONS, PUZZLE, "the puzzle is 9x9, and --regions is for 4x4"),
        (REGIONS, ".1......1.......", "r1c2 and r3c1 are both 1"),
    ],
)
def test_what_does_not_suit_the_regions_is_named(tmp_path, regions, puzzle, message):
    result = dlxctl("sudoku", puzzle, "--regions", saved(tmp_path, regions))
    assert (result.returncode, message in result.stderr) == (2, True)


def test_givens_may_clash_on_a_diagonal():
    result = dlxctl("sudoku", "1" + "." * 14 + "1", "--diagonal")
    assert (result.stdout, "r1c1 and r4c4" in result.stderr) == ("- invalid\n", True)


def marked(first):
    return [first, *(cell.replace(".", "123456789") for cell in PUZZLE[1:])]


@pytest.mark.parametrize(
    "write",
    [
        " ".join,
        lambda cells: "".join(",".join(cells[at : at + 9]) + "\n" for at in range(0, 81, 9)),
        lambda cells: in_boxes([cells[at : at + 9] for at in range(0, 81, 9)], "+-----+-----+"),
        lambda cells: "".join(v if v in cell else "." for cell in cells for v in "123456789"),
    ],
    ids=["line", "csv", "boxed", "spelt out"],
)
def test_pencil_marks_limit_a_cell(write):
    with_value = {v: dlxctl("sudoku", v + PUZZLE[1:], "--count").stdout for v in "357"}
    for marks in ("37", "53"):
        found = dlxctl("sudoku", "-", "--count", stdin=write(marked(marks))).stdout
        assert int(found) == sum(int(with_value[value]) for value in marks)
    assert dlxctl("sudoku", "-", stdin=write(marked("79"))).stdout == f"{ANSWER} unique\n"


def test_further_solutions_are_listed():
    loose = "." + PUZZLE[1:]
    lines = dlxctl(
        "sudoku", "-", "--all", stdin=f"{PUZZLE}\n{loose}\n73{PUZZLE[2:]}"
    ).stdout.splitlines()
    assert (lines[0], lines[-1]) == (f"{ANSWER} unique", "- none")
    assert len({*lines[1:-1]}) == len(lines) - 2 == 25
    assert all(line.endswith(" multiple") for line in lines[1:-1])
    for limit in (1, 2, 3):
        assert dlxctl("sudoku", loose, "--limit", limit).stdout.splitlines() == lines[1 : 1 + limit]
    counted = json.loads(dlxctl("sudoku", loose, "--count", "--limit", 3, "--json").stdout)
    assert counted == {"line": 1, "status": "multiple", "solutions": 3, "complete": False}


def test_regions_are_drawn(tmp_path):
    regions = saved(tmp_path, REGIONS)
    shown = on_terminal("sudoku", "1" + "." * 15, "--regions", regions, NO_COLOR="1", LC_ALL="C")
    assert [line.count("|") for line in shown.splitlines() if line.strip("+-| ")][:4] == [
        3,
        4,
        4,
        3,
    ]
