"""Changes to firmware/core: a fault must break a proof, and tuning must not."""

import shutil

import pytest
from harness import BUILD, ROOT, copy_of_source, make, replace_once
from prover import certify

# The file, the line and its fault, and a book that must then fail.
FAULTS = [
    (
        "cdll_link.h",
        "CDLL_NODE(a, next).prev = prev;",
        "CDLL_NODE(a, next).prev = next;",
        "list/remove",
    ),
    ("cdll.c", "a->removed[slot / 32U] &= ~", "a->used[slot / 32U] &= ~", "list/remove"),
    ("cdll.c", "bits >> 32U & 0xFFFFU", "bits >> 16U & 0xFFFFU", "list/nodes"),
    ("cdll.c", "walk(a, j + 1U, CDLL_FORWARD)", "walk(a, j, CDLL_FORWARD)", "list/edit"),
    ("cdll.c", "return linked == a->count && ", "return ", "list/checker"),
    ("dlx_dance.h", "MARGIN(a, header)++;", "MARGIN(a, header)--;", "dance/drop"),
    (
        "dlx_dance.h",
        "LEFT(a, right) = (uint16_t)header;",
        "LEFT(a, left) = (uint16_t)header;",
        "dance/drop",
    ),
    ("dlx_dance.h", "undrop(s, a, other,", "undrop(s, a, (uint16_t)entry,", "dance/hide"),
    ("dlx_dance.h", "s->top = top;", "s->top = top + TRAIL_STEP;", "dance/trail"),
    ("dlx_dance.h", "COLOUR(a, entry) != colour", "COLOUR(a, entry) == colour", "dance/effect"),
    ("dlx_claim.h", "OWNER(a, header) == entry", "OWNER(a, header) != ROOT", "dance/claim"),
    (
        "dlx_build.c",
        "if (s->nodes < CDLL_SLOTS) {",
        "if (s->nodes <= CDLL_SLOTS) {",
        "builder/safety",
    ),
    (
        "dlx_choose.h",
        "MARGIN(a, hinted) <= TIGHT",
        "MARGIN(a, hinted) != TIGHT",
        "search/choose-effect",
    ),
    ("dlx_advance.h", "OWNER(a, header) != entry", "OWNER(a, header) == entry", "search/sweep"),
    (
        "dlx_backtrack.h",
        "kind == RETIRED || kind == BRANCH",
        "kind == BRANCH",
        "search/backtrack-undo",
    ),
    ("dlx_search.c", "s->open == 0U ? ROOT", "s->open <= 1U ? ROOT", "search/step-loop"),
    (
        "dlx_report.c",
        "KIND(TRAIL(s, at)) >= FORCED",
        "KIND(TRAIL(s, at)) > FORCED",
        "readers/trail",
    ),
    (
        "dlx_build.c",
        "LEFT(a, header) : colour;",
        "LEFT(a, header) : (uint16_t)at_most(colour, 255U);",
        "answers/built",
    ),
    ("dlx_build.c", "at_most(lower, CDLL_SLOTS)", "at_most(lower, 1U)", "answers/built"),
    (
        "dlx_advance.h",
        "return found == ROOT;",
        "return found == ROOT && s->open != 40U;",
        "complete/commit",
    ),
    (
        "dlx_dance.h",
        "LEFT(a, right) = (uint16_t)header;",
        "LEFT(a, right) = (uint16_t)header;\n    return retire(a, header);",
        "dance/drop",
    ),
    (
        "dlx_seek.c",
        "s->solutions == 0U && !exhausted",
        "s->solutions <= 1U && !exhausted",
        "seek/turn",
    ),
    ("dlx_fork.c", "s->forks++;", "s->forks += 0U;", "seek/fork"),
    ("dlx_ways.h", "high += middle >> DLX_LIMB_BITS;", "high += 0U;", "tally/sum"),
    ("dlx_tally.c", "t->used = 0;", "t->used = NARROW;", "tally/start"),
    ("dlx_cheapest.c", "entry) > spare) {", "entry) >= spare) {", "cheap/trim"),
    ("dlx_cheapest.c", "if (spare < 0) {", "if (spare <= 0) {", "cheap/weigh"),
]
TUNING = [
    ("dlx_choose.h", "LONG_COLUMN 14U", "LONG_COLUMN 16U"),
    ("dlx_advance.h", "LOOK_AHEAD_RATIO 2U", "LOOK_AHEAD_RATIO 3U"),
    ("dlx_choose.h", "margin < least", "margin <= least"),
    ("dlx_choose.h", "margin <= TIGHT + 1U", "margin <= TIGHT + 2U"),
    ("dlx_order.h", "WEIGHT_FIRST 8U", "WEIGHT_FIRST 4U"),
    ("dlx_order.h", "draw(k, 24U)", "draw(k, 32U)"),
    ("cdll.c", "return a->count == 0U;", "return 0U == a->count;"),
]


def prove_with(folder, changes, book):
    """Starts from the books that make prove certified, and replaces those that are altered."""
    books = shutil.copytree(BUILD / "proofs", folder / "proofs")
    tree = copy_of_source(folder)
    for name, old, new in changes:
        replace_once(tree / "firmware/core" / name, old, new)
    assert make(tree, f"VENV={ROOT}/.venv", "-o", "needs-translate", "translate").returncode == 0
    for translated in (tree / "build/proofs/code").iterdir():
        if translated.read_text() != (books / "code" / translated.name).read_text():
            shutil.copyfile(translated, books / "code" / translated.name)
    return certify(books, book)


def test_a_tuned_search_is_still_proved(tmp_path):
    result = prove_with(tmp_path, TUNING, "theorems")
    assert result.returncode == 0, result.stdout
    assert "theorems" in result.stdout


@pytest.mark.parametrize("fault", FAULTS, ids=lambda fault: fault[3])
def test_a_fault_breaks_a_proof(tmp_path, fault):
    *change, book = fault
    result = prove_with(tmp_path, [change], book)
    assert result.returncode != 0
    assert f"/{book}.log" in result.stdout
