"""Sudoku files as people have them."""

import json

import pytest
from harness import ANSWER, PUZZLE, dlxctl, saved
from problems import is_sudoku_solution, patterned_sudoku

ZEROS = PUZZLE.replace(".", "0")
SOLVED = f"{ANSWER} unique\n"


def rows(cells, side=9):
    return [cells[start : start + side] for start in range(0, len(cells), side)]


def grid(cells, separator="", side=9):
    return "".join(separator.join(row) + "\n" for row in rows(cells, side))


def boxed(cells, rule, bar="|", space=" ", framed=True):
    lines = []
    for n, row in enumerate(rows(cells)):
        if n % 3 == 0 and (framed or n > 0):
            lines.append(rule)
        inner = f"{space}{bar}{space}".join(space.join(box) for box in rows(row, 3))
        lines.append(f"{bar}{space}{inner}{space}{bar}" if framed else inner)
    return "\n".join([*lines, rule] if framed else lines) + "\n"


CELLS = [cell.strip(".") for cell in PUZZLE]
FLOATS = [cell and cell + ".0" for cell in CELLS]

NESTED, NESTED_ANSWER = ([list(map(int, row)) for row in rows(cells)] for cells in (ZEROS, ANSWER))

FORMS = {
    "id and rating": f"0123456789abcdef {ZEROS}  3.4\n",
    "solution first": f"{ANSWER},{PUZZLE}\n",
    "counted": f"{PUZZLE}:1:{ANSWER}\n",
    "quoted": f'id,puzzle\n7,"{ZEROS}"\n',
    "comments": f"# {ANSWER}\n// 2026-01-05\n{'-' * 81}\n{PUZZLE} # hard\n",
    "rows on one line": " ".join(rows(PUZZLE)) + "\n",
    "cells on one line": ",".join(ZEROS) + "\n",
    **{f"blank {mark}": PUZZLE.replace(".", mark) + "\n" for mark in "-_*x?·"},
    "titled": "Grid 01\n" + grid(ZEROS),
    "dated": "5.01.2026\n" + grid(ZEROS) + "2026-1-15\n",
    "numbered": "2024\n" + grid(PUZZLE, " "),
    "long id": "12345678\n" + grid(ZEROS),
    "double spaced": grid(PUZZLE).replace("\n", "\n\n"),
    "bands": boxed(PUZZLE, "", bar="", framed=False),
    "forum": boxed(PUZZLE, "+-------+-------+-------+"),
    "forum with dots": boxed(PUZZLE, ".-------.-------.-------."),
    "spaces for blanks": boxed(PUZZLE.replace(".", " "), "+-------+-------+-------+"),
    "box drawing": boxed(PUZZLE, "├───────┼───────┼───────┤", bar="│"),
    "qqwing": boxed(PUZZLE, "-------|-------|-------", framed=False) + "\nNumber of Givens: 27\n",
    "with its solution": grid(PUZZLE) + "\n" + grid(ANSWER),
    "simple sudoku": boxed(PUZZLE.replace(".", "X"), "---|---|---", space="", framed=False),
    "sadman": f"#A someone\n[Puzzle]\n{grid(PUZZLE)}[State]\n{grid(ANSWER)}",
    "opensudoku": f'<opensudoku><game id="1" data="{ZEROS}"/></opensudoku>',
    "spreadsheet": grid(CELLS, ";"),
    "tabs": grid(CELLS, "\t"),
    "trailing commas": grid(ZEROS, ",").replace("\n", ",\n"),
    "pandas": ",0,1,2,3,4,5,6,7,8\n"
    + "".join(f"{n},{','.join(row)}\n" for n, row in enumerate(rows(FLOATS))),
    "pandas no index": "0,1,2,3,4,5,6,7,8\n" + grid(ZEROS, ","),
    "called a solution": f"Puzzle: {PUZZLE}\nSolution: {ANSWER}\n",
    "its solution on the next line": f"{PUZZLE}\n{ANSWER}\n",
    "in a link": f"See <https://example.org/s/{ZEROS}/play>.\n",
    "in a record": json.dumps({"solution": ANSWER, "puzzle": ZEROS}, indent=1) + "\n",
    "from a service": json.dumps({"grids": [{"value": NESTED, "solution": NESTED_ANSWER}], "n": 1}),
    "a list of rows": json.dumps(rows(PUZZLE), indent=1) + "\n",
    "a list of puzzles": json.dumps([PUZZLE]) + "\n",
    "a flat list": json.dumps([int(cell) for cell in ZEROS], indent=1) + "\n",
    "a string of lines": f'grid = """\n{grid(PUZZLE)}"""\n',
    "a spreadsheet's cell": f'1,"{grid(PUZZLE).strip()}",easy\n',
    "a column a cell": f",{','.join(map(str, range(81)))}\n0,{','.join(ZEROS)}\n",
    "named cells": f"Puzzle 1: {' '.join(ZEROS)}\n",
    "named rows": "".join(f"Row {n + 1}: {row}\n" for n, row in enumerate(rows(ZEROS))),
    "lettered rows": "  1 2 3 4 5 6 7 8 9\n"
    + "".join(f"{'ABCDEFGHI'[n]} {' '.join(row)}\n" for n, row in enumerate(rows(PUZZLE))),
    "off the corner": "Title,,,,,,,,,\n,,,,,,,,,\n," + grid(CELLS, ",").replace("\n", "\n,")[:-1],
    "with a stray gap": grid(PUZZLE[:18]) + "\n" + grid(PUZZLE[18:]),
    "with a comment in it": grid(PUZZLE[:27]) + "# the middle\n" + grid(PUZZLE[27:]),
    "underscored": "_" * 40 + "\n" + boxed(PUZZLE, "______|_______|______", framed=False),
    "wrapped": f"{PUZZLE[:72]}\n{PUZZLE[72:]}\n",
    "ellipses": PUZZLE.replace("...", "…") + "\n",
    "spaces on one line": PUZZLE.replace(".", " ") + "\n",
    "python": "[[" + grid(ZEROS, ", ").strip().replace("\n", "],\n [") + "]]\n",
}


@pytest.mark.parametrize("form", FORMS)
def test_a_puzzle_in_any_form_once_and_twice(form):
    assert dlxctl("sudoku", "-", stdin=FORMS[form]).stdout == SOLVED
    assert dlxctl("sudoku", "-", stdin=FORMS[form] + "\n" + FORMS[form]).stdout == SOLVED * 2


def test_borders_in_a_dos_code_page(tmp_path):
    assert dlxctl("sudoku", saved(tmp_path, FORMS["box drawing"].encode("cp437"))).stdout == SOLVED


def test_an_empty_row_is_a_row_or_a_spacer_by_its_place():
    empty_top = [""] * 9 + list(ANSWER[9:])
    text = grid(empty_top, ",") + ",,,,,,,,\n" + grid(CELLS, ",") + ",,,,,,,,\n"
    assert dlxctl("sudoku", "-", stdin=text).stdout == SOLVED * 2
    assert (
        dlxctl("sudoku", "-", stdin=grid("-" * 9 + ANSWER[9:].replace("1", "-"))).stdout == SOLVED
    )


@pytest.mark.parametrize("alphabet", ["123456789ABCDEFG", "0123456789ABCDEF", "ABCDEFGHIJKLMNOP"])
def test_sixteens_are_answered_in_their_own_alphabet(alphabet):
    puzzle = patterned_sudoku(4, 110, alphabet)
    result = dlxctl("sudoku", "-", stdin=f"{puzzle}\n{grid(puzzle.lower(), ' ', 16)}")
    first, second = (line.split()[0] for line in result.stdout.splitlines())
    assert first == second
    assert is_sudoku_solution(first, puzzle)


def test_decimal_sixteens():
    puzzle = patterned_sudoku(4, 110)
    numbers = [str(".123456789ABCDEFG".index(cell)) for cell in puzzle]
    text = grid(numbers, ",", 16) + "\n" + grid([n.rjust(2) for n in numbers], " ", 16)
    assert dlxctl("sudoku", "-", stdin=text).stdout == dlxctl("sudoku", puzzle).stdout * 2


def test_an_open_alphabet_is_not_guessed_silently():
    puzzle = patterned_sudoku(4, 60).replace("G", ".")
    assert "--alphabet" in dlxctl("sudoku", puzzle).stderr
    assert "0" in dlxctl("sudoku", puzzle, "--alphabet", "0-F").stdout


def test_fours_as_lines_and_grids():
    small = "..3.1.2...4..4.2"
    text = f"{small}\n" * 17 + "\n" + grid(small, " ", 4)
    assert dlxctl("sudoku", "-", stdin=text).stdout == "4231132421433412 unique\n" * 18


def test_sixteen_sparse_lines_are_ambiguous():
    text = "1...............\n" + "................\n" * 15
    assert "ambiguous" in dlxctl("sudoku", "-", stdin=text).stderr
    assert dlxctl("sudoku", "-", "--format", "lines", stdin=text).stdout.count("multiple") == 16


@pytest.mark.parametrize(
    ("bad", "message"),
    [
        (PUZZLE[:80] + "\n", ":10: 80 cells"),
        (PUZZLE[:12] + "\n", ":10: 12 cells"),
        ("z" + PUZZLE[1:] + "\n", ":10: r1c1 is neither"),
        ("z" * 81 + "\n", ":10: r1c1 is neither"),
        (f"{PUZZLE} {ZEROS}\n", ":10: ambiguous"),
        (grid(PUZZLE).replace(".912.46..", ".912.46."), ":11: row 2 has 8 cells"),
        (grid(PUZZLE).replace(".912.46..", ".912.46.z"), ":10: r2c9 is neither"),
        (grid(PUZZLE[:72]), ":10: the grid has 8 rows"),
        (grid(CELLS, ",").replace("7,,6", "#REF!,,6"), ":10: r1c1 is neither"),
        ("7.06E+80\n", ":10: a spreadsheet has rounded"),
        (f"12;7,06000000091204E+80;{ANSWER}\n", ":10: a spreadsheet has rounded"),
        (ZEROS[2:] + "\n", ":10: 79 cells"),
        (f"{ZEROS[1:].lstrip('0')},{ANSWER}\n", "may have dropped its first zeros"),
        (f"https://example.org/?p={ZEROS[:70]}&n=1\n", ":10: 70 cells"),
        (PUZZLE.replace(".", "#") + "\n", ":10: r1c2 is neither"),
        ("\n" + grid(PUZZLE).replace(".82.....5", "see page 4"), ":13: this is no row of cells"),
        ("\n" + grid(PUZZLE.replace(".", " ")), "cells"),
        ("\n" + grid("." * 49, " ", 7), ":11: the grid has 7 rows of 7 cells, and so no boxes"),
    ],
    ids=range(18),
)
def test_a_bad_puzzle_keeps_its_place(bad, message):
    result = dlxctl("sudoku", "-", stdin=grid(PUZZLE) + bad + "\n" + grid(PUZZLE))
    assert (result.returncode, result.stdout) == (2, f"{SOLVED}- invalid\n{SOLVED}")
    assert message in result.stderr


def test_a_row_may_look_like_a_date():
    assert dlxctl("sudoku", "-", stdin=grid("24.7.1935" + "." * 72)).stdout.endswith(" multiple\n")


def test_a_solved_grid_among_puzzles_is_answered():
    text = f"{PUZZLE}\n{ANSWER}\n{PUZZLE}\n"
    assert dlxctl("sudoku", "-", stdin=text).stdout == SOLVED * 3


@pytest.mark.parametrize(
    ("line", "message"),
    [
        ("123456789012", "part of no puzzle"),
        ("https://example.org/play/aGVsbG8", "no puzzle is found in this link"),
        ("made 2026-01-05 12:00:00 from seed 1234567890123456 with level 3", "no puzzle is found"),
    ],
)
def test_a_line_that_is_not_plainly_a_title_is_named(line, message):
    result = dlxctl("sudoku", "-", stdin=f"{PUZZLE}\n{line}\n{PUZZLE}\n")
    assert (result.stdout, result.returncode) == (SOLVED * 2, 0)
    assert ":2: warning: " in result.stderr
    assert message in result.stderr
