/* Counts that are known from mathematics, one for each feature of the solver. Where there is an
 * engine, each problem that it takes is searched both ways, and then shared with any helpers. */
#include "puzzles/queens.h"
#include "puzzles/sudoku.h"
#include "scratch.h"
#include "selftest/cases.h"

/* Far more than any case needs, so that a broken solver fails rather than hangs. */
#define SLICES_MAX 1000U

/* If there are more solutions than this, they are counted and not read. */
#define READ_MAX 300U

/* In steps. So few that a seeker starts over from its first descent. */
#define PATIENCE 3U

#define CUT 20U /* some 32 subtrees */

static uint32_t scrambled(uint32_t x)
{
    return (x ^ x >> 15U) * 0x2C1B3C6DU * (x | 1U);
}

/* The same for a solution's options in any order. */
static uint32_t fingerprint(const dlx *s, const cdll *a)
{
    uint32_t sum = 0;
    for (uint32_t c = dlx_next_choice(s, 0); c != 0; c = dlx_next_choice(s, c)) {
        sum += scrambled(dlx_first_entry(s, a, c));
    }
    return scrambled(sum);
}

static attempt start(dlx *s, cdll *a, attempt_method method, uint32_t cut)
{
    attempt t = {
        .solver = s, .arena = a, .memory = &scratch.search, .patience = PATIENCE, .cut = cut};
    attempt_start(&t, method);
    return t;
}

static bool counts_on(attempt t, uint64_t solutions, uint32_t *fingerprints)
{
    dlx_outcome outcome = DLX_PAUSED;
    for (uint32_t slice = 0; slice < SLICES_MAX && outcome < DLX_COMPLETE; slice++) {
        outcome = attempt_slice(&t, solutions <= READ_MAX && t.cut == 0 ? 1 : 0);
        *fingerprints += outcome == DLX_FOUND ? fingerprint(t.solver, t.arena) : 0;
    }
    attempt_stop(&t);
    return outcome == DLX_COMPLETE && !t.lost && t.solutions == solutions;
}

/* That method, too, finds the solutions that the plain search does, and leaves the matrix as it
 * was. */
static bool counts_also(dlx *s, cdll *a, attempt_method method, uint64_t solutions)
{
    const uint64_t before = checksum_arena(a, s->nodes);
    uint32_t plain = 0;
    uint32_t other = 0;
    return counts_on(start(s, a, BY_SEARCH, 0), solutions, &plain) &&
           (method == BY_SEARCH ||
            (counts_on(start(s, a, method, 0), solutions, &other) && other == plain)) &&
           (method != BY_ENGINE || counts_on(start(s, a, method, CUT), solutions, &other)) &&
           checksum_arena(a, s->nodes) == before;
}

static attempt_method quickest(const dlx *s)
{
    return attempt_suits_engine(s) ? BY_ENGINE : BY_SEARCH;
}

static bool counts(dlx *s, cdll *a, uint64_t solutions)
{
    return counts_also(s, a, quickest(s), solutions);
}

/* Adds an option of the items whose bits are set. A refused call shows in the count. */
static void add_subset(dlx *s, cdll *a, uint32_t subset)
{
    (void)dlx_begin_option(s, (uint16_t)subset);
    for (uint32_t item = 0; subset >> item != 0; item++) {
        if ((subset >> item & 1U) != 0) {
            (void)dlx_add_entry(s, a, item, DLX_NO_COLOUR);
        }
    }
    (void)dlx_end_option(s, a);
}

uint32_t selftest_exact_cover(dlx *s, cdll *a)
{
    dlx_begin(s, a, 6, 0);
    for (uint32_t subset = 1; subset < 64; subset++) {
        add_subset(s, a, subset);
    }
    CHECK(dlx_finish(s, a) == DLX_OK && counts(s, a, 203)); /* the sixth Bell number */
    return SELFTEST_PASSED;
}

uint32_t selftest_secondary_items(dlx *s, cdll *a)
{
    CHECK(queens_build(3, s, a) == DLX_OK && counts(s, a, 0));
    CHECK(queens_build(7, s, a) == DLX_OK && counts(s, a, 40));
    return SELFTEST_PASSED;
}

uint32_t selftest_colours(dlx *s, cdll *a)
{
    const uint32_t n = 6; /* edges and vertices of a cycle */
    dlx_begin(s, a, n, n);
    for (uint32_t edge = 0; edge < n; edge++) {
        for (uint32_t pair = 0; pair < 6; pair++) {
            const uint32_t first = pair % 3;
            const uint32_t second = (first + 1 + pair / 3) % 3;
            (void)dlx_begin_option(s, 0);
            (void)dlx_add_entry(s, a, edge, DLX_NO_COLOUR);
            (void)dlx_add_entry(s, a, n + edge, (uint16_t)(first + 1));
            (void)dlx_add_entry(s, a, n + (edge + 1) % n, (uint16_t)(second + 1));
            (void)dlx_end_option(s, a);
        }
    }
    CHECK(dlx_finish(s, a) == DLX_OK && counts(s, a, 66)); /* 2^n + 2 proper 3-colourings */
    return SELFTEST_PASSED;
}

/* 0/1 matrices of that side, with `lower` to `upper` ones in each row and column. */
static bool build_margins(dlx *s, cdll *a, uint32_t side, uint32_t lower, uint32_t upper)
{
    dlx_begin(s, a, 2 * side, 0);
    for (uint32_t item = 0; item < 2 * side; item++) {
        (void)dlx_set_bounds(s, a, item, lower, upper);
    }
    for (uint32_t cell = 0; cell < side * side; cell++) {
        add_subset(s, a, 1U << (cell / side) | 1U << (side + cell % side));
    }
    return dlx_finish(s, a) == DLX_OK;
}

uint32_t selftest_multiplicities(dlx *s, cdll *a)
{
    CHECK(build_margins(s, a, 4, 2, 2) && counts(s, a, 90));
    CHECK(build_margins(s, a, 3, 0, 1) && counts(s, a, 34));  /* rook placements */
    CHECK(build_margins(s, a, 3, 1, 3) && counts(s, a, 265)); /* no empty row or column */
    return SELFTEST_PASSED;
}

uint32_t selftest_sudoku(dlx *s, cdll *a)
{
    sudoku grid = {.side = 4, .cell = {1, 2, 3, 4}};
    uint32_t first = 0;
    uint32_t second = 0;
    CHECK(sudoku_build(&grid, s, a, NULL) == DLX_OK && counts(s, a, 12)); /* 288 grids / 4! */
    CHECK(dlx_start(s, a) == DLX_OK && dlx_search(s, a, SLICES_MAX, 1) == DLX_FOUND);
    for (uint32_t c = dlx_next_choice(s, 0); c != 0; c = dlx_next_choice(s, c)) {
        sudoku_place(&grid, dlx_label(s, a, c));
    }
    CHECK(!sudoku_find_clash(&grid, &first, &second));
    CHECK(sudoku_build(&grid, s, a, NULL) == DLX_OK && s->items == 0 && counts(s, a, 1));
    grid.cell[1] = 1;
    CHECK(sudoku_find_clash(&grid, &first, &second) && first == 0 && second == 1);
    return SELFTEST_PASSED;
}

uint32_t selftest_interruption(dlx *s, cdll *a)
{
    CHECK(queens_build(6, s, a) == DLX_OK);
    const uint64_t before = checksum_arena(a, s->nodes);
    uint32_t progress = 0;
    for (uint32_t steps = 1; steps < 30; steps += 4) {
        CHECK(dlx_start(s, a) == DLX_OK && dlx_search(s, a, steps, 0) == DLX_PAUSED);
        CHECK(dlx_progress(s, a) >= progress && dlx_progress(s, a) < DLX_WHOLE);
        progress = dlx_progress(s, a);
        dlx_stop(s, a);
        CHECK(checksum_arena(a, s->nodes) == before);
    }
    attempt t = start(s, a, quickest(s), 0);
    CHECK(attempt_slice(&t, 2) == DLX_FOUND && attempt_progress(&t) > 0);
    attempt_stop(&t);
    CHECK(checksum_arena(a, s->nodes) == before);
    CHECK(progress > 0 && counts(s, a, 4));
    return SELFTEST_PASSED;
}

uint32_t selftest_restarts(dlx *s, cdll *a)
{
    CHECK(queens_build(6, s, a) == DLX_OK && counts_also(s, a, BY_SEEKER, 4));
    CHECK(scratch.search.seeker.runs > 0);
    return SELFTEST_PASSED;
}

/* Four pigeons do not fit three holes. A coin has fewer options than a pigeon, so without weights a
 * search would learn that anew for each of 2^20 throws, and run out of slices. */
uint32_t selftest_weights(dlx *s, cdll *a)
{
    const uint32_t coins = 20;
    const uint32_t pigeons = 4;
    const uint32_t holes = 3;
    dlx_begin(s, a, coins + pigeons, holes);
    for (uint32_t i = 0; i < 2 * coins; i++) {
        add_subset(s, a, 1U << i / 2);
    }
    for (uint32_t i = 0; i < pigeons * holes; i++) {
        add_subset(s, a, (1U << i / holes | 1U << (pigeons + i % holes)) << coins);
    }
    uint32_t none = 0;
    CHECK(dlx_finish(s, a) == DLX_OK && counts_on(start(s, a, BY_SEEKER, 0), 0, &none));
    return SELFTEST_PASSED;
}

static bool tallies(const dlx *s, cdll *a, uint32_t slots, uint64_t middle, uint64_t low)
{
    dlx_tally *t = &scratch.search.tally;
    dlx_outcome outcome = DLX_PAUSED;
    dlx_tally_start(t, s, a, slots);
    for (uint32_t step = 0; step < SLICES_MAX && outcome == DLX_PAUSED; step++) {
        outcome = dlx_tally_step(t, s, a);
    }
    return outcome == DLX_COMPLETE && t->count[0] == low && t->count[1] == middle &&
           t->count[2] == 0;
}

uint32_t selftest_tally(dlx *s, cdll *a)
{
    CHECK(queens_build(5, s, a) == DLX_OK && tallies(s, a, CDLL_SLOTS, 0, 10));
    const uint32_t dice = 41;
    dlx_begin(s, a, dice, 0);
    for (uint32_t i = 0; i < 3 * dice; i++) {
        (void)dlx_begin_option(s, 0);
        (void)dlx_add_entry(s, a, i / 3, DLX_NO_COLOUR);
        (void)dlx_end_option(s, a);
    }
    /* 3^41 is past 2^64. Its ways go round and round 9 slots, and do not fit 3. */
    CHECK(dlx_finish(s, a) == DLX_OK && tallies(s, a, 9, 0x1FA2A, 0x1CF67B5FB863));
    CHECK(!tallies(s, a, 3, 0x1FA2A, 0x1CF67B5FB863));
    return SELFTEST_PASSED;
}

/* Two ones in each line, where a one costs its row times its column. The cheapest pairs the low
 * rows with the high columns, at 2 (1 + 2) (3 + 4). */
uint32_t selftest_cheapest(dlx *s, cdll *a)
{
    dlx_pricer p;
    CHECK(build_margins(s, a, 4, 2, 2));
    dlx_costs_begin(&p);
    for (uint32_t cell = 0; cell < 16; cell++) {
        const uint32_t label = 1U << (cell / 4) | 16U << (cell % 4);
        (void)dlx_set_cost(&p, s, a, (uint16_t)label, (cell / 4 + 1) * (cell % 4 + 1));
    }
    uint64_t ceiling = DLX_NO_CEILING;
    dlx_outcome outcome = DLX_IDLE;
    CHECK(dlx_costs_finish(&p, s, a) == DLX_OK && dlx_cheapest_start(&p, s, a) == DLX_OK);
    while ((outcome = dlx_cheapest(&p, s, a, SLICES_MAX, ceiling)) == DLX_FOUND &&
           p.cost < ceiling) {
        ceiling = p.cost;
    }
    dlx_cheapest_stop(&p, s, a);
    CHECK(outcome == DLX_COMPLETE && ceiling == 42);
    return SELFTEST_PASSED;
}

uint32_t selftest_capacity(dlx *s, cdll *a)
{
    const uint32_t options = CDLL_SLOTS - 2U; /* the root and one header take the rest */
    dlx_begin(s, a, 1, 0);
    for (uint32_t i = 0; i < options; i++) {
        add_subset(s, a, 1);
    }
    CHECK(dlx_finish(s, a) == DLX_OK && counts(s, a, options));
    dlx_begin(s, a, 1, CDLL_SLOTS - 2U);
    add_subset(s, a, 1);
    CHECK(dlx_finish(s, a) == DLX_TOO_LARGE && s->nodes == CDLL_SLOTS + 1U);
    return SELFTEST_PASSED;
}
