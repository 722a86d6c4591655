"""Every reader, on seeded files in every form: what is sound is read rightly, and what is damaged
is refused in its place, with its cause."""

import itertools
import os
import random
import re

import pytest
from cost_forms import PRICED, costs_in
from cover_forms import BOARDS, MATRICES, SPARSE
from harness import dlxctl, saved
from problems import indices
from sudoku_forms import GRIDS, LINES, SIDES, TITLES, full_grid, one_line, with_blanks

SEEDS = range(int(os.environ.get("READING_SEEDS", 12)))


def spoil_a_cell(rng, puzzle):
    row, column = rng.randrange(1, len(puzzle)), rng.randrange(1, len(puzzle) - 1)
    puzzle[row][column] = "%"
    return rf"r{row + 1}c{column + 1} is neither|is no row of cells|rows of"


def repeat_a_value(rng, puzzle):
    row = rng.choice(puzzle[1:])
    first, second = rng.sample([n for n, cell in enumerate(row) if cell not in (0, len(row))], 2)
    row[first] = row[second]
    return "are both"


def drop_a_cell(rng, puzzle):
    rng.choice(puzzle[1:-1]).pop()
    return rf"has {len(puzzle) - 1} cells|has {len(puzzle)} cells|{len(puzzle) ** 2 - 1} cells"


def add_a_cell(rng, puzzle):
    rng.choice(puzzle[1:-1]).append(1)
    return rf"has {len(puzzle) + 1} cells|has {len(puzzle) + 2} cells|{len(puzzle) ** 2 + 1} cells"


def drop_a_row(rng, puzzle):
    side = len(puzzle.pop(rng.randrange(1, len(puzzle))))
    return rf"has {side - 1} rows|has {side} rows of {side + 1}|{side * (side - 1)} cells"


def repeat_a_row(rng, puzzle):
    side = len(puzzle)
    puzzle.insert(rng.randrange(1, side), puzzle[1])
    return (
        rf"has {side + 1} rows|has {side + 2} rows of {side + 1}|{side * (side + 1)} cells|are both"
    )


DAMAGE = [spoil_a_cell, repeat_a_value, drop_a_cell, add_a_cell, drop_a_row, repeat_a_row]


@pytest.mark.parametrize("seed", SEEDS)
def test_each_sudoku_of_a_mixed_file_gets_its_own_line(seed):
    rng = random.Random(seed)
    text, answers, causes = "", [], []
    for form in rng.sample([*LINES.values(), *GRIDS.values()], len(LINES) + len(GRIDS)):
        side = rng.choice([9, 9, 9, 6, 16, rng.choice(SIDES)])
        solution = full_grid(rng, side)
        puzzle = with_blanks(rng, solution)
        text += rng.choice(["\n\n", f"\n\n{rng.choice(TITLES)}\n"])
        first_line = text.count("\n") + 1
        cause = rng.choice(DAMAGE)(rng, puzzle) if side > 4 and rng.random() < 0.4 else None
        text += form(puzzle)
        answers.append("- invalid" if cause else one_line(solution) + " unique")
        causes += [(range(first_line, text.count("\n") + 1), cause)] if cause else []
    result = dlxctl("sudoku", "-", stdin=text)
    assert result.stdout.splitlines() == answers
    errors = re.findall(r"^<stdin>:(\d+): (?!warning)(.*)", result.stderr, re.MULTILINE)
    for (line, message), (lines, cause) in zip(errors, causes, strict=True):
        assert int(line) in lines
        assert re.search(cause, message)


def random_matrix(rng):
    """With a solution, and no empty row or column."""
    width = rng.randint(4, 6)
    owners = [0, 1, *(rng.randrange(2) for _ in range(width - 2))]
    rows = [[int(owner == n) for owner in owners] for n in range(2)]
    rows += [[rng.randrange(2) for _ in range(width - 1)] + [1] for _ in range(rng.randint(4, 6))]
    rng.shuffle(rows)
    return rows


def covers(rows):
    subsets = (itertools.combinations(range(len(rows)), k + 1) for k in range(len(rows)))
    return sorted(
        chosen
        for chosen in itertools.chain(*subsets)
        if {sum(rows[n][column] for n in chosen) for column in range(len(rows[0]))} == {1}
    )


@pytest.mark.parametrize("form", MATRICES | SPARSE)
def test_a_cover_file_has_the_solutions_of_its_matrix(form):
    for seed in SEEDS[::6]:
        rows = random_matrix(random.Random(f"{form} {seed}"))
        result = dlxctl("solve", "--all", "--indices", "-", stdin=(MATRICES | SPARSE)[form](rows))
        assert indices(result.stdout) == covers(rows), result.stderr


@pytest.mark.parametrize("form", MATRICES)
def test_a_damaged_matrix_is_refused_at_the_damage(form):
    for seed in SEEDS[::2]:
        rng = random.Random(f"{form} {seed}")
        rows = random_matrix(rng)
        sound = MATRICES[form](rows).splitlines()
        row = rng.choice(rows[1:])
        if rng.randrange(2):
            row[rng.randrange(1, len(row) - 1)] = "7"
        else:
            row.insert(1, 1)
        text = MATRICES[form](rows)
        result = dlxctl("count", "-", "--port", "/dev/ttyNOPE", stdin=text)
        has_zeros = form not in ("ticks", "ids and names")  # or else a row may end as it likes
        assert (result.returncode, result.stdout) == (2, "") or not has_zeros, text
        line = re.search(r":(\d+): (.*('7'|the row has|not one more).*)", result.stderr).group(1)
        pairs = enumerate(zip(sound, text.splitlines(), strict=False), 1)
        changed = next(number for number, (old, new) in pairs if old != new)
        lines_of_a_row = len(row) if "indent" in form or "object" in form else 1
        assert 0 <= changed - int(line) <= lines_of_a_row


@pytest.mark.parametrize("form", MATRICES | SPARSE)
def test_a_file_that_is_cut_off_within_its_brackets_is_refused(form):
    text = (MATRICES | SPARSE)[form](random_matrix(random.Random(form)))
    last = max(map(text.rfind, "]})"))
    if last > 0:
        result = dlxctl("count", "-", "--port", "/dev/ttyNOPE", stdin=text[:last])
        assert (result.returncode, "never closed" in result.stderr) == (2, True)


def random_costs(rng, rows):
    """They may rise, as row labels do. One at least is no cell."""
    costs = [rng.choice([0, 1, 2, 3, rng.randrange(2**32)]) for _ in rows[1:]] + [2**32 - 1]
    return rng.choice([costs, costs[::-1], [*range(1, len(rows) + 1)]])


@pytest.mark.parametrize("form", PRICED)
def test_a_priced_file_has_the_solutions_and_costs_of_its_matrix(tmp_path, form):
    for seed in SEEDS[::4]:
        rng = random.Random(f"{form} {seed}")
        rows = random_matrix(rng)
        costs = random_costs(rng, rows)
        text = PRICED[form](rows, costs)
        result = dlxctl("--native", "solve", "--all", "--indices", "-", stdin=text)
        assert (indices(result.stdout), result.stderr) == (covers(rows), ""), text
        piece = dlxctl("split", "-", "--pieces", 1, "--out", tmp_path / str(seed), stdin=text)
        assert costs_in(piece.stdout.strip()) == costs, text


@pytest.mark.parametrize("form", PRICED)
def test_a_bad_cost_is_refused_at_its_line(form):
    for seed in SEEDS[::2]:
        rng = random.Random(f"{form} {seed}")
        rows = random_matrix(rng)
        costs = random_costs(rng, rows)
        bad = costs[rng.randrange(len(rows))] = rng.choice(["-3", "2.5", "4294967296", "dear"])
        text = PRICED[form](rows, costs)
        line = text[: text.index(bad)].count("\n") + 1
        result = dlxctl("count", "-", "--port", "/dev/ttyNOPE", stdin=text)
        assert (result.returncode, result.stdout) == (2, ""), text
        assert re.search(rf":{line}: '\|?{bad}' is (no cost|too much)", result.stderr), text


@pytest.mark.parametrize("form", [form for form in PRICED if "or-library" in form])
def test_an_or_library_file_that_is_cut_off_is_refused(form):
    for seed in SEEDS[::2]:
        rng = random.Random(f"{form} {seed}")
        rows = random_matrix(rng)
        text = PRICED[form](rows, random_costs(rng, rows))
        text = text[: rng.choice([*re.finditer(r"\d+", text)][5:-1]).end()]
        result = dlxctl("count", "-", "--port", "/dev/ttyNOPE", stdin=text)
        line = text.count("\n") + 1
        assert (result.returncode, result.stdout) == (2, ""), text
        assert f":{line}: read as an OR-Library file: it ends" in result.stderr, text


@pytest.mark.parametrize("form", BOARDS)
def test_a_board_has_the_cells_that_were_drawn(tmp_path, form):
    for seed in SEEDS[::3]:
        rng = random.Random(f"{form} {seed}")
        rows = [[1] * rng.randint(3, 6)]
        rows += [[1] + [rng.randrange(2) for _ in rows[0][1:]] for _ in range(rng.randint(2, 4))]
        rows[-1][0:2] = [0, 0] if sum(rows[-1][2:]) > 0 else [1, 0]
        board = saved(tmp_path, BOARDS[form](rows))
        result = dlxctl("tile", board, "-", "--emit", stdin="any\n#\n")
        cells = [f"{r}_{c}" for r, row in enumerate(rows) for c, cell in enumerate(row) if cell]
        assert result.stdout.split("\n")[0].split() == cells, result.stderr
