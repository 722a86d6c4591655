"""tile, and --emit."""

import json
import random
from collections import Counter

import pytest
from harness import EXAMPLES, PUZZLE, dlxctl, fields, saved

DOMINOES = "D any\n##\n"
SHAPES = ["#", "##", "###", "##\n#", "##\n##", "###\n#", "###\n.#", ".##\n##"]


@pytest.mark.parametrize(
    ("arguments", "count"),
    [
        ("3x20 pentominoes --count", 8),
        ("20x3 pentominoes --distinct", 2),
        ("3x3x3 soma --count", 11520),
        ("3x3x3 soma --count --distinct", 240),
        ("4x5 tetrominoes --count", 0),
    ],
)
def test_known_counts(arguments, count):
    assert dlxctl("tile", *arguments.split()).stdout == f"{count}\n"


def test_a_tiling_uses_each_piece_and_cell_once():
    board = EXAMPLES / "chessboard.txt"
    letters = Counter(dlxctl("tile", board, "pentominoes").stdout.split())
    assert letters == dict.fromkeys("FILNPTUVWXYZ", 5) | {".": 4}
    pieces = json.loads(dlxctl("tile", "3x3x3", "soma", "--json").stdout)["pieces"]
    assert len({tuple(cell) for piece in pieces for cell in piece["cells"]}) == 27


def test_unequal_areas_need_no_device():
    result = dlxctl("tile", "7x9", "pentominoes", "--port", "/dev/ttyNOPE")
    assert result.returncode == 1
    assert "63 cells, and the pieces 60" in result.stderr


@pytest.mark.parametrize(
    ("arguments", "count"),
    [("queens 8", 92), (f"sudoku .{PUZZLE[1:]}", 25), (f"tile 4x4 {EXAMPLES}/pieces.txt", None)],
)
def test_an_emitted_puzzle_has_the_same_count(arguments, count):
    direct = dlxctl(*arguments.split(), "--count").stdout
    emitted = dlxctl(*arguments.split(), "--emit").stdout
    assert dlxctl("count", "-", stdin=emitted).stdout == direct != "0\n"
    assert count in (None, int(direct))


def test_a_piece_that_fits_nowhere_is_named():
    result = dlxctl("tile", "2x3", "-", stdin="Rod\n####\n\nD\n##\n")
    assert (result.returncode, "piece 'Rod' fits nowhere" in result.stderr) == (1, True)


def turns(cells):
    for flip, down, across in ((f, d, a) for f in (0, 1) for d in (1, -1) for a in (1, -1)):
        yield [(c * down, r * across) if flip else (r * down, c * across) for r, c in cells]


def settled(cells):
    top, left = map(min, zip(*cells, strict=True))
    return [(r - top, c - left) for r, c in cells]


def tilings(free, pieces, leave, spare):
    """By brute force. A piece is its name, its cells and its copies; a tiling is a set of
    (name, cells)."""
    if not free:
        if leave == 0 and (spare or not any(copies for _, _, copies in pieces)):
            yield frozenset()
        return
    first = min(free)
    if leave:
        yield from tilings(free - {first}, pieces, leave - 1, spare)
    for n, (name, cells, copies) in enumerate(pieces):
        rest = [*pieces[:n], (name, cells, copies - 1), *pieces[n + 1 :]]
        for turned in {tuple(sorted(settled(t))) for t in turns(cells)} if copies else ():
            shift = (first[0] - turned[0][0], first[1] - turned[0][1])
            spot = frozenset((r + shift[0], c + shift[1]) for r, c in turned)
            if spot <= free:
                yield from (t | {(name, spot)} for t in tilings(free - spot, rest, leave, spare))


def family(tiling, board):
    images = (dict(zip(board, settled(t), strict=True)) for t in turns(board))
    return frozenset(
        frozenset((name, frozenset(image[cell] for cell in cells)) for name, cells in tiling)
        for image in images
        if {*image.values()} == {*board}
    )


@pytest.mark.parametrize("seed", range(24))
def test_spare_pieces_open_cells_and_families_match_brute_force(tmp_path, seed):
    rng = random.Random(seed)
    rows, columns = rng.choice([(3, 3), (3, 4), (2, 5), (2, 6)])
    board = [(r, c) for r in range(rows) for c in range(columns)]
    text, pieces = "", []
    for name, drawing in zip("ABCDEFGH", rng.sample(SHAPES, len(SHAPES)), strict=True):
        lines = enumerate(drawing.split())
        cells = [(r, c) for r, line in lines for c, mark in enumerate(line) if mark == "#"]
        copies = rng.choice([1, 1, 2])
        area = sum(len(c) * k for _, c, k in pieces) + len(cells) * copies
        if area <= len(board) + 6 * (seed % 2):
            pieces.append((name, cells, copies))
            text += f"{name} x{copies}\n{drawing}\n\n"
    spare = seed % 2 == 1
    leave = rng.randrange(3) if spare else len(board) - sum(len(c) * k for _, c, k in pieces)
    expected = set(tilings(frozenset(board), pieces, leave, spare))
    command = ["tile", f"{rows}x{columns}", saved(tmp_path, text), "--leave", leave]
    command += ["--spare"] * spare
    assert dlxctl(*command, "--count").stdout == f"{len(expected)}\n"
    families = Counter(family(tiling, board) for tiling in expected)
    assert dlxctl(*command, "--distinct").stdout == f"{len(families)}\n"
    shown = map(json.loads, dlxctl(*command, "--distinct", "--all", "--json").stdout.splitlines())
    listed = (
        {(p["name"], frozenset((r, c) for r, c, _ in p["cells"])) for p in tiling["pieces"]}
        for tiling in shown
    )
    assert Counter(family(tiling, board) for tiling in listed) == Counter(families.keys())


def test_distinct_tilings_take_a_fraction_of_the_search():
    def instructions(flag):
        result = dlxctl("tile", "3x3x3", "soma", flag, "--stats")
        return int(fields(result.stderr)["instructions"])

    assert instructions("--count") > 8 * instructions("--distinct")


def test_open_cells_are_shown_and_listed():
    shown = dlxctl("tile", "3x3", "-", "--leave", 3, stdin=DOMINOES).stdout
    assert shown.split().count(".") == 3
    tiling = json.loads(dlxctl("tile", "3x3", "-", "--leave", 3, "--json", stdin=DOMINOES).stdout)
    assert (len(tiling["open"]), len(tiling["pieces"])) == (3, 3)


@pytest.mark.parametrize(
    ("board", "placed", "count"),
    [
        ("####\n####\n", "DD..\n....\n", 2),
        ("####\n####\n", "D . . .\nD . . .\n", 3),
        ("####\n####\n", "DD##\nDD##\n", 4),
        ("####\n####\n", "D1 D1 .  .\nD2 D2 .  .\n", 2),
        ("####\n####\n", "D,.,.,.\nD,.,.,.\n", 3),
        (".....\n.####\n.####\n", ".....\n...DD\n.....\n", 2),
        (".....\n.####\n.####\n", "..DD\n....\n", 2),
        ("  ##\n####\n####\n", "  DD\n....\n....\n", 5),
        ("##\n##\n---\n##\n##\n", "D.\n..\n---\nD.\n..\n", 3),
    ],
)
def test_pieces_may_already_lie_on_the_board(tmp_path, board, placed, count):
    files = (
        saved(tmp_path, board, "board"),
        saved(tmp_path, DOMINOES),
        saved(tmp_path, placed, "on"),
    )
    assert dlxctl("tile", *files[:2], "--placed", files[2], "--count").stdout == f"{count}\n"


def test_a_tiling_that_was_printed_may_be_placed_again(tmp_path):
    command = ["tile", "4x4", EXAMPLES / "pieces.txt"]
    printed = dlxctl(*command).stdout
    assert dlxctl(*command, "--placed", saved(tmp_path, printed), "--all").stdout == printed


def test_only_the_symmetries_that_keep_the_placed_pieces_count(tmp_path):
    def count(placed, flag):
        command = ["tile", "2x5", "-", "--placed", saved(tmp_path, placed), flag]
        return int(dlxctl(*command, stdin=DOMINOES).stdout)

    middle, end = "..D..\n" * 2, "D....\n" * 2
    assert (count(middle, "--count"), count(middle, "--distinct")) == (4, 3)
    assert (count(end, "--count"), count(end, "--distinct")) == (5, 5)


@pytest.mark.parametrize(
    ("placed", "message"),
    [
        ("DD.\n...\n", ":1: the drawing is 2x3, and the board 2x4"),
        ("....\nQQ..\n", ":2: 'Q' is no piece's name"),
        ("D...\n.D..\n", "the cells marked 'D', from r1c1, are no way that piece 'D' may lie"),
    ],
)
def test_a_piece_that_cannot_lie_there_is_refused(tmp_path, placed, message):
    result = dlxctl("tile", "2x4", "-", "--placed", saved(tmp_path, placed), stdin=DOMINOES)
    assert (result.returncode, message in result.stderr) == (2, True)
