"""Files with costs: DLX, OR-Library's, and a matrix with a column for them."""

import random

import pytest
from cost_forms import PRICED, costs_in
from harness import dlxctl, saved
from problems import indices, random_problem

MOST = 2**32 - 1
ORLIB = "3 4\n5 2 1 2\n2 1 3\n1 1 1\n3 2 2 3\n"


def run(*arguments, stdin=""):
    return dlxctl("--native", *arguments, stdin=stdin)


def split(folder, text, pieces=1):
    result = run("split", "-", "--pieces", pieces, "--out", folder, stdin=text)
    assert result.returncode == 0, result.stderr
    return result


def totals_of(pieces):
    totals = []
    for piece in pieces.stdout.splitlines():
        costs = costs_in(piece)
        solutions = indices(run("solve", "--all", "--indices", piece).stdout)
        totals += [sum(costs[n] for n in solution) for solution in solutions]
    return sorted(totals)


@pytest.mark.parametrize(
    ("text", "costs", "warning"),
    [
        ("a b\na |1 b |20\n|9\nb\na |007\n", [21, 0, 7], None),
        (f"a b\na |{MOST}\nb |{MOST - 1} |1\n", [MOST, MOST], None),
        ("a b\na |1\nb |0\n", [1, 0], None),
        ("a | cost\na |1\na cost |1\n", [1, 1], None),
        ("1 2\n1 |1\n2 |1\n", [1, 1], None),
        ("a[1:2] b\na \\\n |3 // dear\nb |4\n", [3, 4], None),
        ("# jobs\na b\na |1 # cheap\nb |1\n", [1, 1], None),
        (ORLIB, [5, 2, 1, 3], None),
        (" 2 2\r\n 5 1\r\n 1\r\n 7.0 1\r\n 2", [5, 7], None),
        ("Flights in May\n" + ORLIB, [5, 2, 1, 3], ":1: warning: no number, so read as a title"),
        ("2 2\n4 0\n5 2 2 1\n", [5], ":2: warning: the row covers no primary item"),
        ("1 2\n5 1 1\n7 1 1\n", [5, 7], "read as an OR-Library file; if it is not, give"),
        ("2 1\n5 1 1\n", [5], "item '2' is in no option"),
        ("3 1\n0 1 1\n", [0], "if it is OR-Library's, give --format orlib"),
        ("2 1\n1 2\n1 2\n", [0, 0], "read as --format dlx"),
        ("a,cost\n1,5\n1,7\n", [5, 7], None),
        ("cost,a,b\n3,1,0\n5,0,1\n", [3, 5], None),
        ("0,1,cost\n1,0,5\n0,1,7\n", [5, 7], None),
        ("who,a,b,fee\nWeight room,1,0,5\nPrice,0,1,0\n", [5, 0], None),
        ("who,a,b\nWeight room,x,\ncost,,x\n", [0, 0], None),
        ("Cost matrix\n1 0 0\n0 1 1\n", [0, 0], "read as a title"),
        ("# the cost matrix\n1 0 0\n0 1 1\n", [0, 0], None),
        ("a b cost\nx . 5\n. x 3\n", [5, 3], None),
        ("a,COÛT€\n1,5\n", [5], None),
        ("a,weight,cost\n1,0,5\n0,1,7\n", [5, 7], None),
        ("a,b,cost\n1,0,5\n,,\n0,1,7\n", [5, 7], ":3: warning: the row covers no primary item"),
        ("a,b,cost\n1,0,1\n0,1,0\n", [1, 0], "'cost' holds only 0 and 1, and is read as costs"),
        ("a,b,price\n1,0,1\n0,1,0\n", [0, 0], "'price' holds only 0 and 1, and is read as an item"),
        ("a,b,price\n1,0,low\n0,1,high\n", [0, 0], "'price' holds words, so it is not read as"),
        ("a,b,cost\nx,,x\n,x,\n", [0, 0], None),
        ("a,price\n" + "1,1\n" * 150 + "1,2\n", [1] * 150 + [2], None),
        ('a,cost\n1,"1,200"\n1,"1,234,567"\n', [1200, 1234567], "'1,200' is read as 1200"),
        ("a;cost\n1;1.200\n1;5,000\n", [1200, 5], "'1.200' is read as 1200"),
        ("a;cost\n1;1.200,00 €\n1;£ 1 200\n1;1'200\n1;1.2e3\n", [1200] * 4, None),
        ('{"A": [1, 2], "costs": [5]}', [0, 0], "named sets have no costs"),
    ],
)
def test_costs_are_read_and_a_doubt_is_told(tmp_path, text, costs, warning):
    result = split(tmp_path, text)
    assert costs_in(result.stdout.strip()) == costs
    assert warning in result.stderr if warning else result.stderr == ""


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("a b\na |1\nb |-1\n", ":3: '|-1' is no cost"),
        ("a b\na |1.5\nb |1\n", ":2: '|1.5' is no cost"),
        ("a b\na | 1\nb | 1\n", ":2: '|' is no cost: write |N"),
        ("a b\nc |1\nb |1\n", ":2: 'c' is an unknown item"),
        ("a b\na|1\nb |1\n", ":2: 'a|1' is no item name"),
        (f"a\na |{MOST + 1}\n", f":2: '|{MOST + 1}' is too much: an option may cost {MOST}"),
        (f"a\na |{MOST} |1\n", ":2: '|1' is too much"),
        (f"a\na |{2**64}\n", "is too much"),
        ("3 4\n", ":1: read as an OR-Library file: it ends after 0 of the 4 options"),
        ("3 1\n", ":1: read as an OR-Library file: it ends after 0 of the 1 options"),
        ("3 2\n5 1 1\n", ":2: read as an OR-Library file: it ends after 1 of the 2 options"),
        (ORLIB[:-3], ":5: read as an OR-Library file: it ends within option 4 of 4"),
        (ORLIB + "9 1 2\n", ":6: read as an OR-Library file: '9' comes after the last of the 4"),
        (ORLIB.replace("1 3", "1 4"), ":3: read as an OR-Library file: '4' is no item"),
        (ORLIB.replace("1 2", "0 1"), ":2: read as an OR-Library file: '0' is no item"),
        (ORLIB.replace("2 2 3", "2 3 3"), ":5: read as an OR-Library file: item 3 is in this"),
        (ORLIB.replace("2 1 3", "2 7 3"), ":3: read as an OR-Library file: '7' should be an"),
        (ORLIB.replace("5 2", "5 3 3 3"), "read as an OR-Library file"),
        (ORLIB.replace("5", "-5"), ":2: '-5' is no cost"),
        ("4000001 1\n5 1 2\n", ":1: too large"),
        ("a,b,cost\n1,0,5\n0,1,\n", ":3: the row has no cost"),
        ("a,b,cost\n1,0,5\n0,1\n", ":3: the row has no cost"),
        ("a,cost,b\n1,5,0\n0,1\n", ":3: the row has 2 fields, and those above it 3"),
        ("a,b,cost\n1,0,free\n0,1,dear\n", ":2: 'free' is no cost"),
        ("a,b,price\n1,0,2.50\n0,1,3.75\n", ":2: '2.50' is no cost"),
        ("a,b,cost\n1,0,5\n0,1,1e30\n", ":3: '1e30' is too much"),
        ("a,b,cost\n1,0,5\n0,7,1\n", ":3: '7' in column b is neither 0 nor 1\n"),
        ("weight;a;price\n3;1;5\n4;1;2\n", ":1: both 'weight' and 'price' may be the costs"),
        ("a,b,hours\n1,0,5\n0,1,3\n", "a column of costs is headed 'cost'"),
    ],
)
def test_a_bad_file_is_refused_at_its_line(text, message):
    result = run("count", "-", stdin=text)
    assert (result.returncode, result.stdout) == (2, "")
    assert message in result.stderr


@pytest.mark.parametrize(
    ("text", "answer"),
    [
        ("1 1 1 1 1\n", "1\n"),
        ("1 2 3\n", "0\n"),
        ("1 2\n1 1 0\n2 0 1\n", "1\n"),
        ("1 2 3\n1 2\n4\n", ""),
        ("1 1 0\n0 1 1\n1 7 1\n", ""),
        ("1 1\n1\n1\n1\n", ""),
    ],
)
def test_other_files_of_numbers_are_not_taken_for_or_librarys(text, answer):
    result = run("count", "-", stdin=text)
    assert (result.stdout, "OR-Library" in result.stderr) == (answer, False)


def test_or_librarys_format_by_name():
    assert run("count", "-", "--format", "orlib", stdin="2 1\n1 2\n1 2\n").stdout == "1\n"
    assert "must start with" in run("count", "-", "--format", "orlib", stdin="a b\n").stderr


@pytest.mark.parametrize("text", [ORLIB, "cost,a,b,c\n5,1,1,0\n2,0,0,1\n1,1,0,0\n3,0,1,1\n"])
def test_secondary_items_are_numbered_without_the_costs(text):
    result = run("solve", "--all", "--indices", "-", "--secondary", 3, stdin=text)
    assert indices(result.stdout) == [(0,), (2, 3)]


@pytest.mark.parametrize(
    ("text", "shown"),
    [
        ("a b\na  |05 b\n", "a  |05 b\n"),
        ("3 2 5 2\n 1  2 7\n1 3\n", "5 2 1 2\n7 1 3\n"),
        ("who,a,Price\nAnn,x,$5\n", "Ann,x,$5\n"),
    ],
)
def test_an_option_is_shown_with_its_cost_as_typed(text, shown):
    assert run("solve", "-", stdin=text).stdout == shown + "\n"


def priced_problem(seed):
    """Its text, and the total of each solution."""
    problem, rng = random_problem(seed), random.Random(seed)
    costs = [rng.choice([0, 1, 7, MOST]) for _ in problem.options]
    items, *options = problem.text().replace("p0", "paid1").splitlines()
    lines = [items, *(f"{option} |{cost}" for option, cost in zip(options, costs, strict=True))]
    return "\n".join(lines), sorted(sum(costs[n] for n in s) for s in problem.solutions())


@pytest.mark.parametrize("seed", range(8))
def test_the_solutions_of_the_pieces_have_their_true_totals(tmp_path, seed):
    text, totals = priced_problem(seed)
    assert totals_of(split(tmp_path, text, 6)) == totals


def test_a_piece_carries_more_than_one_option_may_cost(tmp_path):
    text = f"a b c\na |{MOST}\nb |{MOST}\nc |2\n"
    assert totals_of(split(tmp_path, text, 2)) == [2 * MOST + 2]


def test_costs_of_zero_leave_no_trace_in_a_piece(tmp_path):
    texts = {"plain": "a b\na\nb\na b\n", "free": "a b\na |0\nb |0\na b |0\n"}
    for name, text in texts.items():
        split(tmp_path / name, text, 2)
    plain, free = ([p.read_text() for p in sorted((tmp_path / n).iterdir())] for n in texts)
    assert plain == free
    assert "paid" not in "".join(plain)


@pytest.mark.parametrize(
    ("name", "text", "count"), [("a.dlx", "3 5\n", 0), ("a.csv", "1,2\n5,1,1\n7,1,1\n", 2)]
)
def test_a_files_name_settles_that_it_is_not_or_librarys(tmp_path, name, text, count):
    result = run("count", saved(tmp_path, text, name))
    assert (result.stdout, "OR-Library" in result.stderr) == (f"{count}\n", False)


def cheapest_totals(path):
    result = run("cheapest", path, "--indices", "--limit", 5000)
    return [int(line.partition(":")[0]) for line in result.stdout.splitlines()]


@pytest.mark.parametrize("form", PRICED)
def test_the_cheapest_covers_are_the_same_in_every_form(form):
    rows = [[1, 1, 0], [0, 0, 1], [1, 0, 0], [0, 1, 1]]
    text = PRICED[form](rows, [MOST, 2, 1, 3000])
    result = run("cheapest", "-", "--indices", "--limit", 3, stdin=text)
    assert result.stdout == f"3001: 2 3\n{MOST + 2}: 0 1\n"


@pytest.mark.parametrize("seed", range(4))
def test_cheapest_gives_a_pieces_true_totals(tmp_path, seed):
    text, totals = priced_problem(seed)
    pieces = split(tmp_path, text, 4).stdout.splitlines()
    assert sorted(total for piece in pieces for total in cheapest_totals(piece)) == totals
