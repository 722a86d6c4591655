/* Problems too large for brute force, whose solutions are known from the way that they are made.
 *
 * The primary items are dealt into *blocks*. Each block has a *planted* option, which covers it
 * whole; the first FREE blocks have two. Every other option is a decoy. A block's first item, its
 * *key*, is in no decoy but those that clash with an earlier block's planted options; a decoy
 * without a key clashes with a planted option too. So, by induction, a solution takes one planted
 * option from each block and nothing else, and is known by which of the twins it takes.
 */
#include <stdbool.h>

#include "core/dlx.h"
#include "unit.h"

#define BLOCKS_MAX 320U
#define BLOCK_SIZE_MAX 5U
#define DECOY_WIDTH_MAX 6U
#define FREE 5U
#define DECOY UINT16_MAX /* a label; a planted option's is twice its block, plus 1 for a twin */
#define STEPS_MAX 1000000U

static cdll arena, before;
static dlx solver;

/* With colours, each block has a secondary item, to which its planted options give `colour`.
 * With bounds there is one more primary item, the *tally*, which is in each second twin and in the
 * planted options of `tallied` other blocks. */
typedef struct {
    bool colours, bounds;
    uint32_t blocks, primaries;
    uint32_t start[BLOCKS_MAX + 1]; /* of each block in `item` */
    uint32_t item[BLOCKS_MAX * BLOCK_SIZE_MAX];
    uint16_t colour[BLOCKS_MAX];
    uint32_t tallied, lower, upper;
} plan;

static void choose_bounds(plan *p)
{
    static const uint32_t slacks[] = {0, 1, 2, 256, 8191, 65536, 1U << 31U};
    p->tallied = p->blocks - FREE - random_below(4);
    p->lower = p->tallied + random_below(FREE + 2);
    p->upper = p->lower + slacks[random_below(sizeof slacks / sizeof slacks[0])];
    if (random_below(4) == 0) {
        p->lower = random_below(p->lower);
    }
}

static plan random_plan(uint32_t blocks, bool colours, bool bounds)
{
    plan p = {.colours = colours, .bounds = bounds, .blocks = blocks};
    for (uint32_t block = 0; block < blocks; block++) {
        p.start[block + 1] = p.start[block] + 2 + random_below(BLOCK_SIZE_MAX - 1);
        p.colour[block] = (uint16_t)(1 + random_below(UINT16_MAX));
    }
    for (uint32_t i = 0; i < p.start[blocks]; i++) { /* a shuffle */
        const uint32_t j = random_below(i + 1);
        p.item[i] = p.item[j];
        p.item[j] = i;
    }
    p.primaries = p.start[blocks] + bounds;
    if (bounds) {
        choose_bounds(&p);
    }
    return p;
}

static void begin_option(uint32_t label)
{
    assert_int_equal(dlx_begin_option(&solver, (uint16_t)label), DLX_OK);
}

static void add_entry(uint32_t item, uint32_t colour)
{
    assert_int_equal(dlx_add_entry(&solver, &arena, item, (uint16_t)colour), DLX_OK);
}

static void end_option(void)
{
    assert_int_equal(dlx_end_option(&solver, &arena), DLX_OK);
}

static void add_block(const plan *p, uint32_t block)
{
    for (uint32_t i = p->start[block]; i < p->start[block + 1]; i++) {
        add_entry(p->item[i], DLX_NO_COLOUR);
    }
}

static uint32_t item_but_the_key(const plan *p, uint32_t block)
{
    return p->item[p->start[block] + 1 + random_below(p->start[block + 1] - p->start[block] - 1)];
}

static void add_planted(const plan *p, uint32_t block, bool twin)
{
    begin_option(2 * block + twin);
    add_block(p, block);
    if (p->bounds && (twin || (block >= FREE && block < FREE + p->tallied))) {
        add_entry(p->primaries - 1, DLX_NO_COLOUR);
    }
    if (p->colours) {
        add_entry(p->primaries + block, p->colour[block]);
    }
    if (p->colours && block > 0) {
        const uint32_t earlier = random_below(block);
        add_entry(p->primaries + earlier, p->colour[earlier]);
    }
    end_option();
}

/* Covers a block, and takes an earlier one's item or has one bit of its colour wrong. */
static void add_decoy_with_key(const plan *p, uint32_t block)
{
    const uint32_t earlier = random_below(block);
    begin_option(DECOY);
    add_block(p, block);
    if (p->colours && random_below(3) > 0) {
        add_entry(p->primaries + earlier, p->colour[earlier] ^ 1U << random_below(16));
    } else {
        add_entry(item_but_the_key(p, earlier), DLX_NO_COLOUR);
    }
    end_option();
}

/* Among neighbouring blocks, so that columns stay long as the search goes down. */
static void add_decoy_without_key(const plan *p)
{
    const uint32_t first = random_below(p->blocks);
    const uint32_t width = 2 + random_below(DECOY_WIDTH_MAX - 1);
    begin_option(DECOY);
    for (uint32_t i = 0; i < width; i++) {
        add_entry(item_but_the_key(p, (first + i) % p->blocks), DLX_NO_COLOUR);
    }
    end_option();
}

static void build(const plan *p)
{
    dlx_begin(&solver, &arena, p->primaries, p->colours ? p->blocks : 0);
    if (p->bounds) {
        const uint32_t tally = p->primaries - 1;
        assert_int_equal(dlx_set_bounds(&solver, &arena, tally, p->lower, p->upper), DLX_OK);
    }
    for (uint32_t block = 0; block < p->blocks; block++) {
        const uint32_t turn = block > 0 ? random_below(3) : 2; /* before, after or never */
        if (turn == 0) {
            add_decoy_with_key(p, block);
        }
        add_planted(p, block, false);
        if (block < FREE) {
            add_planted(p, block, true);
        }
        if (turn == 1) {
            add_decoy_with_key(p, block);
        }
        while (solver.nodes < (CDLL_SLOTS - DECOY_WIDTH_MAX) * (block + 1) / p->blocks) {
            add_decoy_without_key(p);
        }
    }
    assert_int_equal(dlx_finish(&solver, &arena), DLX_OK);
}

static bool is_solution(const plan *p, uint32_t twins)
{
    const uint32_t tally = p->tallied + (uint32_t)__builtin_popcount(twins);
    return !p->bounds || (p->lower <= tally && tally <= p->upper);
}

static void check_colours(const plan *p, uint32_t choice)
{
    for (uint32_t e = dlx_first_entry(&solver, &arena, choice); e != 0;
         e = dlx_next_entry(&arena, e)) {
        const uint32_t item = dlx_entry_item(&arena, e);
        const uint32_t colour = item < p->primaries ? 0U : p->colour[item - p->primaries];
        assert_int_equal(dlx_entry_colour(&solver, &arena, e), colour);
    }
}

/* Returns the blocks whose second twin was taken, a bit each. */
static uint32_t current_solution(const plan *p)
{
    bool covered[BLOCKS_MAX] = {false};
    uint32_t options = 0;
    uint32_t twins = 0;
    for (uint32_t c = dlx_next_choice(&solver, 0); c != 0; c = dlx_next_choice(&solver, c)) {
        const uint32_t label = dlx_label(&solver, &arena, c);
        assert_in_range(label, 0, 2 * p->blocks - 1);
        assert_false(covered[label / 2]);
        covered[label / 2] = true;
        twins |= label % 2 == 1 ? 1U << label / 2 : 0U;
        options++;
        check_colours(p, c);
    }
    assert_int_equal(options, p->blocks);
    return twins;
}

static uint64_t compare_with_plan(const plan *p)
{
    bool found[1U << FREE] = {false};
    build(p);
    before = arena;
    assert_int_equal(dlx_start(&solver, &arena), DLX_OK);
    dlx_outcome outcome = dlx_search(&solver, &arena, STEPS_MAX, 1);
    for (; outcome == DLX_FOUND; outcome = dlx_search(&solver, &arena, STEPS_MAX, 1)) {
        const uint32_t twins = current_solution(p);
        assert_false(found[twins]);
        found[twins] = true;
    }
    assert_int_equal(outcome, DLX_COMPLETE);
    uint64_t solutions = 0;
    for (uint32_t twins = 0; twins < 1U << FREE; twins++) {
        assert_int_equal(found[twins], is_solution(p, twins));
        solutions += found[twins];
    }
    assert_int_equal(solver.solutions, solutions);
    dlx_stop(&solver, &arena);
    assert_int_equal(memcmp(&arena, &before, sizeof arena), 0);
    return solutions;
}

/* From some 40 primary items to over 1,000; the fewer they are, the longer their columns. */
static void compare_many(bool colours, bool bounds)
{
    uint64_t solutions = 0;
    for (uint32_t blocks = 12; blocks <= BLOCKS_MAX; blocks += 1 + blocks / 32) {
        for (int round = 0; round < 5; round++) {
            const plan p = random_plan(blocks, colours, bounds);
            solutions += compare_with_plan(&p);
        }
    }
    assert_true(solutions > 5000);
}

TEST(large_exact_covers_have_just_the_planted_solutions)
{
    compare_many(false, false);
}

TEST(every_bit_of_a_colour_counts)
{
    compare_many(true, false);
}

TEST(bounds_in_the_hundreds_decide_the_count)
{
    compare_many(false, true);
    compare_many(true, true);
}

/* Each item has one option, but for `starved`, which has one fewer than it needs. */
static void build_starved(uint32_t items, uint32_t secondaries, uint32_t starved, uint32_t need)
{
    dlx_begin(&solver, &arena, items, secondaries);
    assert_int_equal(dlx_set_bounds(&solver, &arena, starved, need, need), DLX_OK);
    for (uint32_t item = 0; item < items; item++) {
        for (uint32_t left = item == starved ? need - 1 : 1; left > 0; left--) {
            begin_option(item);
            add_entry(item, DLX_NO_COLOUR);
            end_option();
        }
    }
    assert_int_equal(dlx_finish(&solver, &arena), DLX_OK);
}

/* With more forced items than hints, it falls to the scan of the agenda to find the dead end. */
static void starve_each(uint32_t secondaries, uint32_t need)
{
    const uint32_t items = DLX_HINTS + DLX_HINTS / 4;
    for (uint32_t starved = 0; starved < items; starved += 7) {
        build_starved(items, secondaries, starved, need);
        assert_int_equal(dlx_start(&solver, &arena), DLX_OK);
        assert_int_equal(dlx_search(&solver, &arena, STEPS_MAX, 1), DLX_COMPLETE);
        assert_int_equal(solver.solutions, 0);
    }
}

TEST(an_item_with_no_option_is_a_dead_end_though_its_hint_is_lost)
{
    starve_each(0, 1);
    starve_each(1, 1);
}

TEST(an_item_with_too_few_options_is_a_dead_end_though_its_hint_is_lost)
{
    starve_each(0, 2);
    starve_each(1, 300);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(large_exact_covers_have_just_the_planted_solutions),
        cmocka_unit_test(every_bit_of_a_colour_counts),
        cmocka_unit_test(bounds_in_the_hundreds_decide_the_count),
        cmocka_unit_test(an_item_with_no_option_is_a_dead_end_though_its_hint_is_lost),
        cmocka_unit_test(an_item_with_too_few_options_is_a_dead_end_though_its_hint_is_lost),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
