"""Each limit of docs/limits.md, at its value and one past it."""

import itertools

import pytest
from harness import BUILD, PUZZLE, dlxctl, fields, saved
from problems import indices

MIB = 1 << 20
PROBLEM_SIZE = 4_000_000
CELLS = 250_000

NO_PORT = "/dev/ttyNOPE"


def read_only(*arguments, stdin=""):
    """Has dlxctl read its input and then find no port. Without sanitizers, for speed."""
    return dlxctl(*arguments, "--port", NO_PORT, stdin=stdin, program=BUILD / "dlxctl")


def assert_accepted(result):
    assert (result.returncode, "no such port" in result.stderr) == (3, True), result.stderr


def assert_refused(result, cause):
    assert (result.returncode, result.stdout) == (2, "")
    assert cause in result.stderr


def names(count):
    return " ".join(map("{:x}".format, range(count)))


# The device


def test_arena_nodes(terminal):
    full = "a b c d e f g h i\n" * 910
    assert fields(terminal.load(full))["used"] == "8191"
    assert terminal.ask("count").startswith("ok solutions=909 ")
    assert terminal.load(full + "a\n").startswith("err too_large needs=8192 has=8191")


def test_search_depth(terminal):
    def upload(options):
        bounds = f"{options // 64}{chr(63 + options % 64)}"
        lines = ["?," * min(1000, options - start) for start in range(0, options, 1000)]
        return terminal.ask("\n".join(["matrix 1 0", f"=?{bounds}{bounds}", *lines, "."]))

    assert upload(8189).startswith("ok ")
    output = terminal.converse("solve\r")
    assert output[-1].startswith("ok solutions=1 status=complete")
    words = " ".join(line for line in output if line.startswith(("solution", "more"))).split()
    assert sorted(int(word) for word in words if word.isdigit()) == list(range(8189))
    assert upload(8190).startswith("err too_large needs=8192 ")


def test_line_length(terminal):
    assert terminal.ask("info".rjust(4096)).startswith("ok name=")
    assert terminal.ask("info".rjust(4097)).startswith(
        "err line_too_long a line holds at most 4096"
    )
    assert terminal.load("a".rjust(4096) + "\n").startswith("ok items=1 ")
    assert terminal.load("a".rjust(4097) + "\n").startswith("err line_too_long line=1")


@pytest.mark.parametrize(
    ("most", "past", "error"),
    [
        ("8bytes__", "9bytes___", "name_too_long line=1"),
        ("a | s\na s:r", "a | s\na s:rr", "colour_too_long line=2"),
        (names(1024), names(1025), "too_many_items line=1"),
        (f"0:{2**64 - 1}|a", f"0:{2**64}|a", "bad_bounds line=1"),
    ],
    ids=["name", "colour", "items", "bounds"],
)
def test_a_problem_as_text(terminal, most, past, error):
    assert terminal.load(most + "\n").startswith("ok ")
    assert terminal.load(past + "\n").startswith("err " + error)


def test_packed_items_and_numbers(terminal):
    assert terminal.ask("matrix 8000 190\n.").startswith("ok items=8190 ")
    assert terminal.ask("matrix 8000 191\n.").startswith("err too_large needs=8192 ")
    assert terminal.ask("matrix 1 1\n?@:1023~,\n.").startswith("ok ")
    assert terminal.ask("matrix 1 1\n?@:1024?,\n.").startswith("err bad_packing")


def test_sudoku_sides_on_the_device(terminal):
    assert terminal.ask("sudoku " + "." * 257).startswith("err bad_grid cells=257")
    assert terminal.ask("sudoku " + "." * 256).startswith("err too_large needs=17409 ")


def test_queens_on_the_device(terminal):
    columns = list(map(int, fields(terminal.ask("queens 44 1"))["columns"].split(",")))
    for slope in (-1, 0, 1):
        assert len({column + slope * row for row, column in enumerate(columns)}) == 44
    assert terminal.ask("queens 45").startswith("err too_large")


def test_a_searchs_limit_and_a_lists_values(terminal):
    assert terminal.ask(f"list snc {2**63 - 1}").endswith(f"values={2**63 - 1}")
    assert terminal.ask(f"list snc {2**63}").startswith("err bad_argument")
    assert terminal.ask(f"queens 4 {2**64 - 1}").startswith("ok solutions=2 ")
    assert terminal.ask(f"queens 4 {2**64}").startswith("err bad_argument")


# dlxctl


def test_file_size(tmp_path):
    most = b"a\na\n|".ljust(64 * MIB, b"-")
    assert_accepted(read_only("count", saved(tmp_path, most), "--format", "dlx"))
    assert_refused(read_only("count", saved(tmp_path, most + b"-")), "a file may have 64 MiB")
    (tmp_path / "input.txt").unlink()


@pytest.mark.parametrize(
    ("form", "most", "more"),
    [
        ("cover", lambda: " ".join(map(str, range(PROBLEM_SIZE))) + " \\\n", "z"),
        ("dlx", lambda: "a | s\n" + "s\n" * PROBLEM_SIZE, "s"),
        ("dlx", lambda: (names(100) + "\n") * (PROBLEM_SIZE // 100 + 1), "a"),
        ("matrix", lambda: ("1" * 1000 + "\n") * (PROBLEM_SIZE // 1000), "1".ljust(1000, "0")),
    ],
    ids=["items", "options", "entries", "ones"],
)
def test_a_problem_is_read_up_to_its_limit_and_refused_on_the_next_line(form, most, more):
    text = most()
    line = text.count("\n") + 1
    result = read_only("count", "-", "--format", form, stdin=text + more)
    assert_refused(result, f":{line}: too large: the limit is {PROBLEM_SIZE} each")


def test_bounds_in_a_file():
    assert dlxctl("count", "-", stdin=f"0:{2**64 - 1}|a\na\na\n").stdout == "4\n"
    assert dlxctl("count", "-", stdin=f"{2**32 + 1}|a\na\n").stdout == "0\n"
    assert_refused(dlxctl("count", "-", stdin=f"0:{2**64}|a\na\n"), "has bad bounds")


@pytest.mark.parametrize("form", ["{0} b\n{0}\nb\n", "{0},b\n1,0\n0,1\n"], ids=["dlx", "matrix"])
def test_the_length_of_a_name(form):
    assert dlxctl("count", "-", stdin=form.format("n" * 65536)).stdout == "1\n"
    assert_refused(dlxctl("count", "-", stdin=form.format("n" * 65537)), "may have 65536 bytes")


def test_there_may_be_more_colours_than_the_device_can_number():
    text = "a b | s\nb s:69999\n" + "".join(f"a s:{n}\n" for n in range(70_000))
    assert indices(dlxctl("solve", "--all", "--indices", "-", stdin=text).stdout) == [(0, 70_000)]


def test_warnings_and_the_length_of_a_message():
    assert "more warnings" not in read_only("count", "-", stdin=f"z {names(20)}\nz\n").stderr
    assert "and 1 more warnings" in read_only("count", "-", stdin=f"z {names(21)}\nz\n").stderr
    message = dlxctl("count", "-", stdin="a\n" + "é" * 100_000).stderr
    assert "é...é" in message
    assert "unknown item" in message
    assert len(message) < 450


def test_sudoku_sides_and_lines():
    assert_accepted(read_only("sudoku", "." * 625))
    lines = ["." * 626, "." * 676, PUZZLE.ljust(65536), PUZZLE.ljust(65537), PUZZLE]
    result = dlxctl("sudoku", "-", stdin="\n".join(lines))
    verdicts = [line.split()[1] for line in result.stdout.splitlines()]
    assert (result.returncode, verdicts) == (2, ["invalid", *["invalid", "unique"] * 2])
    assert ":4: too large: a line may have 65536 bytes" in result.stderr


def test_xml_depth():
    def nested(depth):
        text = "<a>" * (depth - 1) + f'<game data="{PUZZLE}"/>' + "</a>" * (depth - 1)
        return dlxctl("sudoku", "-", stdin=text)

    assert nested(16).stdout.endswith(" unique\n")
    assert ":1: bad XML: elements may nest 16 deep" in nested(17).stderr


def test_queens():
    assert_accepted(read_only("queens", 1000))
    assert_refused(read_only("queens", 1001), "from 1 to 1000")


def tile(folder, board, pieces):
    board = saved(folder, board) if "#" in board else board
    return read_only("tile", board, "-", "--no-turn", "--no-flip", stdin=pieces)


def test_board_cells(tmp_path):
    assert_accepted(tile(tmp_path, "500x500", "any\n#"))
    for board in (f"1x{CELLS + 1}", "#" * (CELLS + 1)):
        assert_refused(tile(tmp_path, board, "any\n#"), f"from 1 to {CELLS} cells")


def test_the_box_around_a_board(tmp_path):
    def corners(rows, columns):
        return tile(tmp_path, "##\n" + ".\n" * (rows - 2) + "#".rjust(columns, "."), "any\n#")

    assert_accepted(corners(2000, 2000))
    assert_refused(corners(41, 97561), "the box around a board may have 4000000 cells")


def test_pieces_their_cells_and_their_copies(tmp_path):
    assert_accepted(tile(tmp_path, "1x1", "any\n#\n\n" * 10_000))
    assert_refused(tile(tmp_path, "1x1", "any\n#\n\n" * 10_001), "may be 10000 pieces")
    long = "any\n" + "#" * (CELLS - 1)
    assert_accepted(tile(tmp_path, "1x1", long + "\n\n#"))
    assert_refused(tile(tmp_path, "1x1", long + "\n\n##"), ":4: too large: there may be")
    assert_accepted(tile(tmp_path, "500x500", f"A {CELLS}\n#"))
    for copies in (CELLS + 1, 2**32 - 1, 2**64):
        assert_refused(tile(tmp_path, "1x1", f"A {copies}\n#"), f"may have {CELLS} copies")


def test_the_size_of_a_drawing(tmp_path):
    for most, more in (("#\n" + ".\n" * 999_999, "."), ("#".ljust(8_000_000, "."), ".")):
        assert_accepted(tile(tmp_path, most, "#"))
        assert_refused(tile(tmp_path, most + more, "#"), "a drawing may have 1000000 rows")


def test_cells_left_open():
    assert_accepted(read_only("tile", "500x500", "-", "--leave", CELLS, stdin="any\n#"))
    assert_refused(read_only("tile", "1x1", "soma", "--leave", CELLS + 1), "bad value")


def test_the_depth_of_brackets():
    assert_accepted(read_only("count", "-", stdin="[" * 31 + "[1, 0], [0, 1]" + "]" * 31))
    assert_refused(read_only("count", "-", stdin="[" * 32 + "[1, 0], [0, 1]" + "]" * 32), "never")


def test_the_work_of_placing_pieces(tmp_path):
    upright = "any\n#\n#\n\n"  # fits nowhere on a single row, and costs a look at each cell
    assert_accepted(tile(tmp_path, "1x4000", upright * 10_000))
    assert_refused(tile(tmp_path, "1x4001", upright * 10_000), "may take 40000000 looks")


def test_a_problem_with_no_part_that_fits():
    def count(holes):
        pigeons = [f"p{n}" for n in range(holes + 1)]
        homes = [f"h{n}" for n in range(holes)]
        options = [f"{p} {h}\n" for p, h in itertools.product(pigeons, homes)]
        text = f"{' '.join(pigeons)} big | {' '.join(homes)}\n{''.join(options)}" + "big\n" * 9000
        return dlxctl("count", "-", stdin=text, program=BUILD / "dlxctl")

    assert count(8).stdout == "0\n"
    assert_refused(count(13), "before any part fits")


@pytest.mark.parametrize(
    ("flag", "most"),
    [("--jobs", 256), ("--baud", 3_000_000), ("--pieces", 999_999), ("--timeout", 10**9)],
)
def test_flags(tmp_path, flag, most):
    split = ["split", "-", "--pieces", 1, "--out", tmp_path]  # which starts no device
    assert_refused(dlxctl(*split, flag, most + 1, stdin="a\na\n"), f"bad value '{most + 1}'")
    assert dlxctl(*split, flag, most, stdin="a\na\n").returncode == 0


def test_the_limit_flag():
    assert dlxctl("queens", 4, "--count", "--limit", 2**64 - 1).stdout == "2\n"
    assert_refused(dlxctl("queens", 4, "--count", "--limit", 2**64), "bad value")


@pytest.mark.parametrize(("solutions", "warned"), [(100, False), (101, True)])
def test_pictures_in_an_svg(tmp_path, solutions, warned):
    text = "a\n" * (solutions + 1)
    result = dlxctl("solve", "-", "--all", "--svg", tmp_path / "all.svg", stdin=text)
    assert (result.returncode, "the first 100 of" in result.stderr) == (0, warned)
    assert (tmp_path / "all.svg").read_text().count(">a<") == 100
