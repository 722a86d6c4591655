"""Boards and pieces as people draw them."""

import json

import pytest
from harness import dlxctl, saved

DOMINOES = "D any\n##\n"


@pytest.mark.parametrize(
    ("board", "pieces", "flags", "count"),
    [
        ("4x4", DOMINOES, [], 36),
        ("4x4", "D x8\n##\n", ["--distinct"], 9),
        ("4x4", "8\n##\n", ["--no-turn"], 1),
        ("2x2x2", "D: 4\n##\n", [], 9),
        ("2x2", "aa\n\nbb\n", [], 4),
        ("2x4", "L 2\n###\n#\n", [], 2),
        ("2x4", "L 2\n###\n#\n", ["--no-flip"], 1),
        ("2x4", "L\n# # #\n#\n\nJ:\n111\n001\n", ["--no-flip"], 0),
    ],
)
def test_drawn_pieces(tmp_path, board, pieces, flags, count):
    assert dlxctl("tile", board, saved(tmp_path, pieces), "--count", *flags).stdout == f"{count}\n"


@pytest.mark.parametrize("ring", ["###\n#.#\n###\n", "...\n. .\n...", "1 1 1\n1 0 1\n1 1 1\n"])
def test_a_drawn_board_has_its_holes(tmp_path, ring):
    board, pieces = saved(tmp_path, ring, "board"), saved(tmp_path, DOMINOES)
    assert dlxctl("tile", board, pieces, "--count").stdout == "2\n"
    assert dlxctl("tile", board, pieces, "--distinct").stdout == "1\n"
    assert dlxctl("tile", board, pieces).stdout.splitlines()[1].split()[1] == "."


@pytest.mark.parametrize(
    ("board", "output", "message"),
    [
        ("```\n##\n##\n```\n", "2\n", None),
        ("##\n\n---\n\n##\n\n", "2\n", None),
        ("##\n\n##\n", "2\n", ":3: warning: read as a new layer"),
        ("My\n##\n##\n", "2\n", ":1: warning: read as a title"),
        ("S#\n##\n", "2\n", ":1: warning: read with 'S' and '#' as cells; --cells"),
        ("....\n.**.\n....\n", "1\n", "read with '*' as cells, and '.' as holes; --cells"),
        ("....\n.##.\n....\n", "1\n", "--cells"),
        ("####\n#..#\n#..#\n####\n", "2\n", "--cells"),
        ("##.##\n##.##\n", "4\n", "not connected"),
        ("⬛⬜\n⬜⬛\n", "2\n", "--cells"),
        ("##..\n####\n", "2\n", None),
        ("##\n\x1b[32m##\n", "", ":2: '\\x1b' is a control character"),
    ],
)
def test_a_doubtful_board_is_not_read_silently(tmp_path, board, output, message):
    result = dlxctl("tile", saved(tmp_path, board), "-", "--count", stdin="any\n##\n")
    assert result.stdout == output
    assert message in result.stderr if message else result.stderr == ""


@pytest.mark.parametrize("arguments", ["0x5 soma", "3x3 heptominoes", "3x3 /dev/null"])
def test_bad_boards_and_pieces(arguments):
    assert dlxctl("tile", *arguments.split()).returncode == 2


@pytest.mark.parametrize(
    ("board", "marks", "count"),
    [
        ("....\n.**.\n....\n", ".", 2),
        ("####\n#  #\n#  #\n####\n", " ", 2),
        ("Room\n####\n#..#\n#..#\n####\n", ".", 2),
        ("ab\nbz\nab\nzz\n", "abz", 5),
        ("0,0,1\n0,0,1\n", "0", 2),
        ("⬜️⬜⬛\n⬜⬜️⬛\n", "⬜️", 2),
    ],
)
def test_the_cells_may_be_named(tmp_path, board, marks, count):
    result = dlxctl(
        "tile", saved(tmp_path, board), "-", "--cells", marks, "--count", stdin=DOMINOES
    )
    assert (result.stdout, "holes" in result.stderr) == (f"{count}\n", False)


def pieces_in(text):
    """Each piece's item, with its cells; and the messages."""
    result = dlxctl("tile", "4x4", "-", "--emit", "--no-turn", "--no-flip", stdin=text)
    items, *options = (line.split() for line in result.stdout.splitlines())
    sizes = {words[0]: len(words) - 1 for words in options}
    pieces = [item for item in items if "_" not in item]
    warnings = [line for line in result.stderr.splitlines() if "no solution" not in line]
    return [(item, sizes[item.split("|")[-1]]) for item in pieces], "".join(warnings)


@pytest.mark.parametrize(
    "heading",
    [
        *["L 2", "L x2", "L x 2", "L X2", "Lx2", "L ×2", "L × 2", "L*2", "L (2)", "L(2)", "L (x2)"],
        *["L [2]", "L: 2", "L = 2", "L, 2 copies", "L 2x", "2 x L", "2x L", "L (2):", "L x2:"],
        *["# L x2", "- L x2", "L (2 copies)", "L\t2", "L x2\n"],
    ],
)
@pytest.mark.parametrize("mark", "#x")
def test_a_heading_gives_copies_as_people_write_them(heading, mark):
    assert pieces_in(f"{heading}\n###\n#..\n".replace("###\n#", f"{mark * 3}\n{mark}")) == (
        [("2|L", 4)],
        "",
    )


@pytest.mark.parametrize(
    ("text", "pieces", "message"),
    [
        ("V\nx.\nxx\n\nX\n.x\nxx\n", [("V", 3), ("X", 3)], None),
        ("[V]\n*\n**\nW:\n**\nZed\n*\n", [("V", 3), ("W", 2), ("Zed", 1)], None),
        ("V\n\n##\n\nW\n\n###\n", [("V", 2), ("W", 3)], None),
        ("I\nI\n\nLL\nL\n", [("A", 2), ("B", 3)], None),
        ("22\n2\n\n33\n", [("A", 3), ("B", 2)], None),
        ("Our set\n\nV\n##\n", [("V", 2)], ":1: warning: read as a title"),
        ("V\nOO\n\nW\nOOO\n\nO\nOO\nOO\n", [("V", 2), ("W", 3), ("O", 4)], "the piece's name"),
        ("L\nL\nLL\n", [("A", 4)], "a name would need a colon"),
        ("1\n##\n\n2\n#\n", [("A", 2), ("2|B", 1)], "the numbers are read as copies"),
        ("0:\n##\n\n1:\n#\n", [("piece0", 2), ("piece1", 1)], None),
        ("V,2,\n1,1,\n1,,\n,,\nW,,\n1,1,1\n", [("2|V", 3), ("W", 3)], None),
        ('{"V": [[1, 1], [1, 0]], "W": ["###"]}', [("V", 3), ("W", 3)], None),
        ("🟥⬜\n🟥🟥\n\n⬛🟦\n🟦🟦\n", [("A", 3), ("B", 3)], None),
        ("##    #\n#    ##\n", [("A", 3), ("B", 3)], "read as 2 separate pieces"),
        ("V x2  W\n# #   # # #\n#\n", [("2|V", 3), ("W", 3)], "read as 2 separate pieces"),
        ("V\n#.#\n", [("V", 2)], "piece 'V' is not connected"),
        ("V\n## #\n", [("V", 3)], "piece 'V' is not connected"),
        ("AAB\nABB\n", [("A", 6)], "'A' and 'B' are all read as cells"),
    ],
)
def test_pieces_as_people_draw_them(text, pieces, message):
    found, warnings = pieces_in(text)
    assert found == pieces
    assert message in warnings if message else warnings == ""


@pytest.mark.parametrize("name", ["Piece", "Block"])
def test_numbered_pieces_are_one_each(name):
    result = dlxctl("tile", "1x3", "-", "--json", stdin=f"{name} 1\n#\n\n{name} 2\n##\n")
    assert [p["name"] for p in json.loads(result.stdout)["pieces"]] == [f"{name} 1", f"{name} 2"]
