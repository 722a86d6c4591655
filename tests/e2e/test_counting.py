"""Counts that no search could reach: they are exact, in whatever order the file comes."""

import json
import math
import random

import pytest
from countable import (
    CORNERS,
    DIMERS,
    DOMINOES,
    ELLS,
    SQUARES,
    Cover,
    aztec_diamond,
    colourings,
    rectangle,
    tiling,
    with_count,
)
from harness import dlxctl, fields, saved
from relay import At, Relay, forge

MOST = 2**144 - 2
DOMINO = "D any\n##\n"


def native(*arguments, stdin=""):
    return dlxctl("--native", "--timeout", 60, *arguments, stdin=stdin)


def count(cover, *flags):
    return native("count", "-", *flags, stdin=cover.text())


def assert_counts(result, number):
    assert (result.returncode, result.stdout) == (0, f"{number}\n"), result.stderr


def assert_too_many(result):
    assert (result.returncode, result.stdout) == (2, "")
    assert "too many solutions" in result.stderr
    assert "2^144 - 2" in result.stderr


def nodes(result):
    return int(fields(result.stderr)["nodes"])


@pytest.mark.parametrize(
    "number",
    [2**bits + step for bits in (48, 63, 64, 96, 128) for step in (-1, 0)] + [10**43, 3**90, MOST],
)
def test_every_digit_is_exact(number):
    assert_counts(count(with_count(number)), number)


def test_the_riscv_firmware_counts_as_far():
    assert_counts(dlxctl("count", "-", "--verify", stdin=with_count(MOST).text()), MOST)


@pytest.mark.parametrize("number", [MOST + 1, 2**144, 2**144 + 5, 2**200])
@pytest.mark.parametrize("flags", [[], ["--json"], ["--verify"]])
def test_a_count_past_the_most_is_refused(number, flags):
    assert_too_many(count(with_count(number), *flags))


@pytest.mark.parametrize("limit", [1000, 2**48, 2**63 - 1, 2**63, 2**64 - 1])
@pytest.mark.parametrize("number", [2**63 - 1, 2**63 + 1, 2**64 + 7, 2**200])
def test_a_limit_holds_however_many_there_are(number, limit):
    result = count(with_count(number), "--limit", limit, "--json")
    assert json.loads(result.stdout) == {
        "solutions": min(number, limit),
        "complete": number < limit,
    }


def test_json_has_every_digit():
    assert count(with_count(MOST), "--json").stdout == f'{{"solutions":{MOST},"complete":true}}\n'


def in_two_parts(number):
    """Twice as many solutions: one more item has two options, each too long for the arena."""
    cover = with_count(number)
    padding = [[(side, k) for k in range(4096)] for side in "ab"]
    options = [["fork", *items] for items in padding] + cover.options
    return Cover(["fork", *cover.primary], options, padding[0] + padding[1])


@pytest.mark.parametrize("half", [2**47 + 1, 2**63 + 1, 2**128 - 1, MOST // 2])
@pytest.mark.parametrize("jobs", [1, 2])
def test_parts_add_up_exactly(half, jobs):
    assert_counts(count(in_two_parts(half), "--jobs", jobs), 2 * half)


@pytest.mark.parametrize("half", [2**143, MOST])
def test_parts_that_add_up_to_too_many_are_refused(half):
    assert_too_many(count(in_two_parts(half)))


@pytest.mark.parametrize("limit", [2**62, 2**64 - 1])
def test_a_limit_holds_across_parts(limit):
    assert_counts(count(in_two_parts(limit - 5), "--limit", limit), limit)


def test_the_pieces_of_a_split_add_up_exactly(tmp_path):
    cover = tiling(rectangle(60, 4), DOMINOES)
    split = ["split", "-", "--pieces", 7, "--out", tmp_path]
    pieces = dlxctl(*split, stdin=cover.jumbled().text()).stdout.split()
    assert len(pieces) == 7
    assert sum(int(native("count", piece).stdout) for piece in pieces) == cover.count()


@pytest.mark.parametrize(
    ("reply", "flags"),
    [
        (b"ok solutions=%d status=complete" % (MOST + 1), []),
        (b"ok solutions=%d status=complete" % (2**144 + 4), []),
        (b"ok solutions=%d status=complete" % (2**64 + 4), ["--limit", 10]),
        (b"err too_many", ["--limit", 10]),
    ],
)
def test_a_count_that_no_device_would_give_is_not_believed(reply, flags):
    with Relay(up=[At(rb"ok solutions=", forge(rb"ok solutions=[^*]*", reply))]) as relay:
        result = dlxctl("--port", relay.port, "queens", 6, "--count", *flags)
    assert_counts(result, 4)
    assert "wrong answer" in result.stderr


def with_one_cell_left_open(cover):
    """The new item is a neighbour of every other."""
    return Cover([*cover.primary, "hub"], cover.options + [["hub", x] for x in cover.primary])


def frame(side, width):
    inside = range(width, side - width)
    return [(r, c) for r, c in rectangle(side, side) if r not in inside or c not in inside]


SHAPES = {
    "square": lambda: tiling(rectangle(10, 10), DOMINOES),
    "strip": lambda: tiling(rectangle(70, 4), DOMINOES),
    "mutilated": lambda: tiling(rectangle(10, 10)[1:-1], DOMINOES),
    "dimers": lambda: tiling(rectangle(14, 7), DIMERS),
    "corners": lambda: tiling(rectangle(27, 6), CORNERS),
    "squares": lambda: tiling(rectangle(12, 12), SQUARES),
    "frame": lambda: tiling(frame(12, 3), DIMERS),
    "islands": lambda: tiling([(r, c) for r, c in rectangle(34, 6) if r % 7 != 6], DOMINOES),
    "hub": lambda: with_one_cell_left_open(tiling(rectangle(17, 7), DOMINOES)),
    "colourings": lambda: colourings(12, 5, 3),
}


@pytest.mark.parametrize("shape", SHAPES)
def test_a_jumbled_file_is_counted_and_verified_at_much_the_same_cost(shape):
    cover = SHAPES[shape]()
    number = cover.count()
    tidy = count(cover, "--stats")
    assert_counts(tidy, number)
    for seed in range(2):
        jumbled = count(cover.jumbled(seed), "--verify", "--stats")
        assert_counts(jumbled, number)
        assert nodes(jumbled) < 2 * 3 * nodes(tidy)


def test_an_aztec_diamond_is_crossed_at_a_slant():
    """Row by row, its ways would not fit the arena."""
    assert_counts(count(tiling(aztec_diamond(11), DOMINOES)), 2**66)


def test_permutations_are_counted_by_the_rows_alone():
    cover = Cover(list(range(26)), [[row, 13 + column] for row, column in rectangle(13, 13)])
    assert_counts(count(cover.jumbled()), math.factorial(13))


@pytest.mark.parametrize("seed", range(20))
def test_reordering_changes_no_count(seed):
    """With items in no option, options that repeat, and options that are ignored."""
    rng = random.Random(seed)
    primary, secondary = list(range(rng.randint(1, 12))), ["x", "y", "z"]
    options = [rng.sample(primary + secondary, rng.randint(1, 3)) for _ in range(2 * seed)]
    cover = Cover(primary, options, secondary)
    assert_counts(count(cover, "--verify"), cover.count())


def upload_of(*arguments, stdin):
    with Relay() as relay:
        assert dlxctl("--port", relay.port, *arguments, stdin=stdin).returncode == 0
    sent = [line.partition(b"*")[0] for line in bytes(relay.sent).splitlines()]
    return {line for line in sent if line.startswith(b"@D") and len(line) > 100}


@pytest.mark.parametrize(("side", "reordered"), [(6, True), (30, False)])
def test_only_a_problem_that_can_be_tallied_is_reordered(side, reordered):
    queens = dlxctl("queens", side, "--emit").stdout
    counted, solved = (upload_of(c, "-", "--limit", 1, stdin=queens) for c in ("count", "solve"))
    assert solved
    assert (counted != solved) == reordered


@pytest.mark.parametrize("columns", [98, 100])
def test_a_problem_about_as_large_as_the_arena_is_left_room_for_its_tally(columns):
    """The first just fits, and the second does not."""
    cover = tiling(rectangle(columns, 4), ELLS)
    assert_counts(count(cover.jumbled()), cover.count())


def test_more_devices_do_not_repeat_a_tally():
    cover = tiling(rectangle(10, 10), DOMINOES)
    one, three = (count(cover, "--stats", "--jobs", jobs) for jobs in (1, 3))
    assert (three.stdout, nodes(three)) == (one.stdout, nodes(one))


@pytest.mark.parametrize("board", ["4x90", "90x4"])
def test_a_board_is_counted_whichever_way_it_lies(board):
    number = tiling(rectangle(90, 4), DOMINOES).count()
    assert number > 2**128
    assert_counts(native("tile", board, "-", "--count", "--verify", stdin=DOMINO), number)


@pytest.mark.parametrize("flag", ["--count", "--distinct"])
def test_too_many_tilings_are_refused(flag):
    assert_too_many(native("tile", "4x100", "-", flag, stdin=DOMINO))


@pytest.mark.parametrize("columns", [9, 100, 201])
def test_distinct_tilings_are_counted_without_being_listed(columns):
    """Only the mirror between the ends of a strip moves any tiling."""
    fibonacci = [1, 1]
    while len(fibonacci) <= columns:
        fibonacci.append(sum(fibonacci[-2:]))
    half = columns // 2
    symmetric = fibonacci[half] if columns % 2 else fibonacci[half + 1]
    result = native("tile", f"2x{columns}", "-", "--distinct", "--verify", stdin=DOMINO)
    assert_counts(result, (fibonacci[columns] + symmetric) // 2)


@pytest.mark.parametrize(
    ("arguments", "pieces"),
    [
        ("6x6", DOMINO),
        ("1x2", DOMINO),
        ("2x2x2", DOMINO),
        ("2x3x3", DOMINO),
        ("5x5 --leave 1", DOMINO),
        ("4x5", DOMINO + "\nL\n##\n#\n\nM\n#\n"),
        ("4x4 --spare", DOMINO + "\nO\n##\n##\n\nI\n####\n"),
        ("3x4", DOMINO + "\nE any\n##\n"),
        ("4x4 --no-turn", DOMINO + "\nE any\n#\n#\n"),
        ("4x6 --no-flip", "L any\n###\n#\n\nJ any\n#\n###\n"),
        ("4x4 --no-flip", DOMINO + "\nL\n###\n#\n\nJ\n#\n###\n"),
    ],
)
def test_the_distinct_tilings_counted_are_those_listed(tmp_path, arguments, pieces):
    command = ["tile", *arguments.split(), saved(tmp_path, pieces), "--distinct"]
    listed = len(native(*command, "--all", "--json").stdout.splitlines())
    assert listed > 0
    assert_counts(native(*command), listed)
    assert_counts(native(*command, "--count", "--limit", 2), min(listed, 2))
