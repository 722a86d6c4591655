"""Exact-cover files as people have them."""

import pytest
from harness import dlxctl, saved
from problems import indices

ROWS = ["0010", "0000", "1100", "0001", "1010", "0101", "0011"]
MARKET = "%%MatrixMarket matrix coordinate pattern general\n"
SOLUTIONS = [(0, 2, 3), (2, 6), (4, 5)]


def table(separator, zero="0", one="1", label=None):
    lines = [[one if cell == "1" else zero for cell in row] for row in ROWS]
    lines = [[label(n), *cells] if label else cells for n, cells in enumerate(lines)]
    return "".join(separator.join(cells) + "\n" for cells in lines)


MATRICES = {
    "commas": table(","),
    "tabs": table("\t"),
    "packed": table(""),
    "padded": table(" ,  "),
    "quoted": '"a, b","c","d","e"\n' + table(",", '"0"', '"1"'),
    "decimal commas": "sep=;\nMo;Di;Mi;Do\n" + table(";", "0,0", "1,0"),
    "booleans": "a,b,c,d\n" + table(",", "False", "TRUE"),
    "crosses": "Plan,,,,\n,,,,\nwho,a,b,c,d\n" + table(",", "", "x", lambda n: f"r{n}"),
    "empty tabs": "a\tb\tc\td\n" + table("\t", ""),
    "trailing separator": table(",").replace("\n", ",\n"),
    "blank lines": "\n" + table(",").replace("\n", "\n\n"),
    "numpy": "# a title\n" + table(" ", "0.000e+00", "1.000e+00"),
    "numpy printed": "[[" + table(" ", "0.", "1.").strip().replace("\n", "]\n [") + "]]",
    "python printed": "[\n[" + table(", ").strip().replace("\n", "],\n[") + "]\n]",
    "pandas": ",0,1,2,3\n" + table(",", label=str),
    "pandas no index": "0,1,2,3\n" + table(",", "0.0", "1.0"),
    "pandas no header": table(",", label=str),
    "pandas printed": "   0  1  2  3\n" + table("  ", label=str),
    "numbered rows": "n,a,b,c,d\n" + table(",", label=lambda n: str(n + 1)),
    "r": '"a" "b" "c" "d"\n' + table(" ", label=lambda n: f'"{n + 1}"'),
    "markdown": "| a | b | c | d |\n|---|---|---|---|\n| "
    + table(" | ").strip().replace("\n", " |\n| ")
    + " |",
}


def solve(path, *flags):
    return dlxctl("solve", "--all", "--indices", path, *flags)


@pytest.mark.parametrize("form", MATRICES)
def test_a_matrix_in_any_form(tmp_path, form):
    assert indices(solve(saved(tmp_path, MATRICES[form])).stdout) == SOLUTIONS


@pytest.mark.parametrize("secondary", ["c,d", "3-4", "3,d"])
def test_secondary_columns(tmp_path, secondary):
    result = solve(saved(tmp_path, "a,b,c,d\n" + table(",")), "--secondary", secondary)
    assert indices(result.stdout) == [(2,), (4, 5)]


@pytest.mark.parametrize(
    "encoding", ["utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1252"]
)
@pytest.mark.parametrize("ending", ["\r\n", "\r"])
def test_encodings_and_line_endings(tmp_path, encoding, ending):
    text = ending.join(["größe\u00a0b | café", "größe café:thé", "b café:thé", "b café:the"])
    result = dlxctl("solve", "--all", saved(tmp_path, text.encode(encoding)))
    assert result.stdout == "größe café:thé\nb café:thé\n\n"
    assert ("--encoding" in result.stderr) == (encoding == "cp1252")


def test_another_code_page_by_name(tmp_path):
    path = saved(tmp_path, "ポ\nポ\n".encode("shift_jis"))  # its second byte is a bar
    assert dlxctl("solve", path, "--encoding", "SHIFT_JIS").stdout == "ポ\n\n"


def test_the_dialect():
    text = "// title\na[1:2] \\\n b[0] \\\n | s // why\n\na\\\n s:1 // first\na s:1\nb[0]\n"
    assert indices(dlxctl("solve", "--all", "--indices", "-", stdin=text).stdout) == [
        (0, 1, 2),
        (0, 2),
        (1, 2),
    ]


def test_the_dialects_marks_may_be_knuths_names():
    assert dlxctl("count", "-", stdin="# / \\\n# \\\n/\n/ #\n\\\n").stdout == "2\n"


@pytest.mark.parametrize(
    ("text", "counts"),
    [("1\n1\n1\n", {"dlx": 2, "matrix": 3}), ("a //b\na\na //b\n", {"dlx": 1, "cover": 2})],
)
def test_an_ambiguous_file_is_refused_until_the_format_is_named(text, counts):
    result = dlxctl("count", "-", stdin=text)
    assert (result.returncode, "ambiguous" in result.stderr) == (2, True)
    for name, count in counts.items():
        assert dlxctl("count", "-", "--format", name, stdin=text).stdout == f"{count}\n"


def test_a_first_row_that_may_be_a_header_is_not_guessed_silently():
    text = "0,1\n1,0\n1,1\n"
    result = dlxctl("count", "-", stdin=text)
    assert (result.stdout, "--header" in result.stderr) == ("2\n", True)
    assert dlxctl("count", "-", "--header", "yes", stdin=text).stdout == "1\n"


@pytest.mark.parametrize(
    ("content", "message"),
    [
        ("1,0,0\n0,1\n0,0,1\n", ":2: the row has 2 fields"),
        ("1,0\n0,1,1\n0,1\n", ":2: the row has 3 fields"),
        ("1,0,2\n0,1,0\n0,0,1\n", ":1: '2' in column 3"),
        ("1,0,0\n0,1,0\n7,0,1\n", ":3: '7' in column 1"),
        ("1,0,0\n#REF!,1,0\n0,0,1\n", ":2: '#REF!' in column 1"),
        ("a,a\n1,0\n0,1\n", ":1: two columns are named 'a'"),
        ("a b\na x\nb x\n", ":2: 'x' is an unknown item"),
        ("a1 b1\na1\nc1\n", ":3: 'c1' is an unknown item"),
        ("// x\na[3:2]\n", ":2: 'a[3:2]' has a lower bound above"),
        ("a,b,sum\n1,1,2\n1,0,1\n", ":2: '2' in column sum"),
        ("[[1,0],[0,1]]\n[[1,1]]\n", ":2: this is not one more row like the one at line 1"),
        ('[{"a":1,"b":0},\n{"b":1,"a":0}]', ":2: this is not one more row"),
        ("array([[1, 0, ..., 0],\n [0, 1, ..., 1]])", ":1: '...' is no item"),
        ("A: 1 2\nB: 3 3\nC: 2", ":2: '3' is twice in the set"),
        ("A: 1 2\nB 3\nC: 2\nD: 3", ":2: a set is written as NAME: ITEM ITEM"),
        ("X = {1, 2}\nY = {'a': [1],\n'b': [3]}", ":3: '3' is not among the items that line 1"),
        ("U = {1, ..., 7}\nA = {1, 2}", ":1: '...' is no item"),
        ('{"A": [[0, 0], [0, 2]],\n "B": [[1, 0], [1, 2]]}', ":2: this is not one more"),
        ('{"A": [1, 2],\n "B": 3}', ":2: "),
        ("a b | x\na x:red\nghost x:red\nb x:red\n", ":3: 'ghost' is an unknown item"),
        ("# jobs\na b\na\nc\n", ":4: 'c' is an unknown item"),
        (MARKET + "2 2 2\n1 1\n", ":2: this promises 2 entries, and there are 1"),
        (MARKET + "2 2 2\n1 1\n0 2\n", ":4: not an entry of a matrix of 2 by 2, counted from 1"),
        (MARKET + "2 2 2\n1 1\n1 1\n", ":4: row 1, column 1 is given twice"),
        (MARKET.replace("pattern", "real") + "1 1 1\n1 1 0.5\n", ":3: '0.5' is neither"),
        (MARKET.replace("pattern", "complex") + "1 1 1\n1 1 1 0\n", ":1: of Matrix Market's kinds"),
        ("< a b >\n[ x ]\na x:r;\nb;\n", ":1: this is miniexact's format"),
        ("<a b> a; b;", ":1: this is miniexact's format"),
        ("p xc 2 0\n1 0\n2 0\n", ":1: this is miniexact's DIMACS-like format"),
        ("p xcc 2 1\n2 3 -1 0\n1 3 -1 0\n", ":1: this is miniexact's DIMACS-like format"),
        ("4\n0 1\n2 3\n1 2 3\n", "dlx-cpp's sparse format"),
        (b"PK\3\4\0\0\0\0", ":1: not a text file: save a spreadsheet as CSV"),
    ],
)
def test_a_bad_file_is_explained(tmp_path, content, message):
    result = dlxctl("count", saved(tmp_path, content))
    assert (result.returncode, result.stdout) == (2, "")
    assert message in result.stderr


def test_a_bad_csv_file_is_explained_as_a_matrix(tmp_path):
    result = dlxctl("count", saved(tmp_path, "a,note,b\n1,seen,0\n0,seen,1\n", "rows.csv"))
    assert ":2: 'seen' in column note is neither 0 nor 1" in result.stderr


@pytest.mark.parametrize("colour", ["r\\", "0[1:2]"])
def test_a_piece_reads_back_although_a_colour_looks_like_the_dialect(tmp_path, colour):
    text = f"a b | x\na x:{colour}\nb x:{colour}\nb x:g\n"
    piece = dlxctl("split", "-", "--format", "dlx", "--pieces", 1, "--out", tmp_path, stdin=text)
    assert dlxctl("count", piece.stdout.strip()).stdout == "1\n"


@pytest.mark.parametrize(
    ("text", "count", "message"),
    [
        ("# jobs\na b c # all three\na b\nc # last\n#a\na\nb c\n", 2, None),
        ("# a b\na b\na\nb\n", 1, ":1: warning: '#' is read as a comment"),
        ("#1 #2 a\n#1 a\n#2\n", 1, None),
        ("x[0] x[1]\nx[0]\nx[1]\n", 1, None),
        ("(0,0) (0,1)\n(0,0)\n(0,1)\n(0,1)\n", 2, None),
        ("p(1) p(0)\np(1)\np(0)\n", 1, None),
        ("1 a\n1 a\n1 a\n", 2, None),
        ("y n\ny n\ny n\n", 2, None),
        ("x,y\n1,0\n0,1\n", 1, None),
        ("who,x,y\nN,x,\nAnn,,x\nBob,x,x\n", 2, None),
        ("3 1\n0 1 1\n1 1 1\n", 2, "dlx-cpp's line of sizes: the first 1 of the columns"),
        ("3 2\n1 0 0\n0 1 1\n", 1, "if it is dlx-cpp's line, give --secondary 1-2"),
        ("5 3\n1 0 0\n0 1 1\n", 1, "these are not the matrix's sizes: it has 2 rows of 3"),
        ('{"A": [1, 0], "B": [0, 1]}', 1, "each named list is read as a row"),
        ("[1, 1,\n 1, 1]", 1, "read as a single row"),
        ("[[0, 1], [2], [0], [1, 2]]", 2, "each list is read as a set"),
        ("X = {1, 2}\nA = {1}\nB = {2}", 1, ":1: warning: read as the list of all items"),
        ("X = {1}\nA = {1, 2}\nB = {2}", 2, None),
        ("items: a b c\nA: a b\n", 0, "item 'c' is in no option"),
        ("secondary: s\nA: a s\nB: b s\nC: b\nD: a", 3, None),
        (MARKET.replace("general", "symmetric") + "2 2 1\n2 1\n", 1, None),
    ],
)
def test_a_doubtful_file_is_read_one_way_and_says_so_if_there_is_another(text, count, message):
    result = dlxctl("count", "-", stdin=text)
    assert result.stdout == f"{count}\n"
    assert message in result.stderr if message else result.stderr == ""


def test_secondary_items_of_sets_go_by_name():
    text = "A: 7 2\nB: 1 2\nC: 1\n"
    assert dlxctl("count", "-", "--secondary", "1-2", stdin=text).stdout == "1\n"
    assert "no column '3'" in dlxctl("count", "-", "--secondary", "3", stdin=text).stderr


@pytest.mark.parametrize(
    ("text", "shown"),
    [
        ("[[1, 0],\n [0, 1]]", "[[1, 0],\n[0, 1]]\n"),
        ("[[1, 0], [0, 1]]", "[1, 0]\n[0, 1]\n"),
        ('{"A": [\n 1,\n 2\n], "B": [3]}', '"A": [ 1, 2 ]\n"B": [3]\n'),
        (MARKET + "2 3 3\n1 3\n1 1\n2 2\n", "1 3\n2\n"),
    ],
)
def test_an_option_is_shown_on_one_line(text, shown):
    assert dlxctl("solve", "-", stdin=text).stdout == shown + "\n"
