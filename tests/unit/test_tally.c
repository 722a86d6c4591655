#include "core/dlx_tally.h"
#include "model.h"
#include "puzzles/queens.h"
#include "unit.h"

#define ALL_SLOTS UINT32_MAX

static cdll arena, before;
static dlx solver;
static dlx_tally tally;

/* Numbers as the tally has them, which stop at 2^144 - 1. */
typedef struct {
    uint64_t limb[DLX_LIMBS];
} number;

static const number most = {{DLX_LIMB_MAX, DLX_LIMB_MAX, DLX_LIMB_MAX}};

static number small(uint64_t value)
{
    return (number){{value & DLX_LIMB_MAX, value >> DLX_LIMB_BITS, 0}};
}

/* x * factor + y */
static number times_plus(number x, uint32_t factor, number y)
{
    uint64_t carry = 0;
    for (uint32_t i = 0; i < DLX_LIMBS; i++) {
        carry += x.limb[i] * factor + y.limb[i];
        x.limb[i] = carry & DLX_LIMB_MAX;
        carry >>= DLX_LIMB_BITS;
    }
    return carry > 0 ? most : x;
}

/* Fills the spare slots with noise, which no tally may depend on. */
static void soil(void)
{
    const int noise = (int)random_below(256);
    const uint32_t spare = CDLL_SLOTS - solver.nodes;
    memset(arena.node + solver.nodes, noise, spare * sizeof arena.node[0]);
    memset(arena.upper + solver.nodes, noise, spare * sizeof arena.upper[0]);
}

/* Returns whether the tally came to a count. It may write to its slots, and nowhere else. */
static bool run(uint32_t slots)
{
    soil();
    before = arena;
    dlx_tally_start(&tally, &solver, &arena, slots);
    dlx_outcome outcome = DLX_PAUSED;
    for (uint32_t steps = 0; outcome == DLX_PAUSED; steps++) {
        assert_in_range(steps, 0, solver.options);
        outcome = dlx_tally_step(&tally, &solver, &arena);
    }
    assert_true(outcome == DLX_COMPLETE || outcome == DLX_IDLE);
    assert_int_equal(dlx_tally_step(&tally, &solver, &arena), outcome);

    const uint32_t at = solver.nodes;
    const uint32_t lent = slots < CDLL_SLOTS - at ? slots : CDLL_SLOTS - at;
    memcpy(before.node + at, arena.node + at, lent * sizeof arena.node[0]);
    memcpy(before.upper + at, arena.upper + at, lent * sizeof arena.upper[0]);
    assert_int_equal(memcmp(&arena, &before, sizeof arena), 0);
    return outcome == DLX_COMPLETE;
}

static void assert_count(number expected)
{
    for (uint32_t i = 0; i < DLX_LIMBS; i++) {
        assert_int_equal(tally.count[i], expected.limb[i]);
    }
}

static void assert_tallies(number expected)
{
    assert_true(run(ALL_SLOTS));
    assert_count(expected);
}

/* Tries tables of 1 slot, 2 and so on, to a few past the least that serves, and returns that. */
static uint32_t try_each_table(number expected)
{
    uint32_t least = 1;
    while (!run(least)) {
        assert_true(least++ < CDLL_SLOTS);
    }
    assert_count(expected);
    for (uint32_t slots = least + 1; slots <= least + 4; slots++) {
        assert_true(run(slots));
        assert_count(expected);
    }
    assert_tallies(expected);
    return least;
}

static void assert_search_finds(const solution_set *expected)
{
    solution_set found = {0};
    assert_int_equal(dlx_start(&solver, &arena), DLX_OK);
    while (dlx_search(&solver, &arena, UINT32_MAX, 1) == DLX_FOUND) {
        add_solution(&found, current_solution(&solver, &arena));
    }
    dlx_stop(&solver, &arena);
    assert_same_solutions(&found, expected);
}

static void finish(void)
{
    assert_int_equal(dlx_finish(&solver, &arena), DLX_OK);
}

/* Gives an item options of its own, which multiplies the count by `factor`. */
static void add_factor(uint32_t item, uint32_t factor)
{
    for (uint32_t i = 0; i < factor; i++) {
        add_option(&solver, &arena, 0, 1, &item);
    }
}

/* Has no bounds or colours, and may have secondary items, twin options and an item in no option. */
static model random_countable_model(void)
{
    model m = random_below(3) == 0 ? random_planted_model() : random_model(false, false);
    for (uint32_t twins = random_below(3); twins > 0 && m.options > 0; twins--) {
        const uint32_t from = random_below(m.options);
        memmove(m.colour[random_below(m.options)], m.colour[from], sizeof m.colour[0]);
    }
    if (random_below(8) == 0) {
        const uint32_t unused = random_below(m.items);
        for (uint32_t o = 0; o < m.options; o++) {
            m.colour[o][unused] = ABSENT;
        }
    }
    return m;
}

TEST(a_table_of_any_size_counts_exactly_or_gives_up)
{
    uint32_t with_none = 0;
    uint32_t with_several = 0;
    uint32_t often_given_up = 0;
    for (int round = 0; round < 1200; round++) {
        const model m = random_countable_model();
        const solution_set expected = brute_force(&m);
        model_build(&m, &solver, &arena);
        often_given_up += try_each_table(small(expected.count)) > 10;
        with_none += expected.count == 0;
        with_several += expected.count > 1;
    }
    assert_true(with_none > 200 && with_several > 200 && often_given_up > 200);
}

TEST(options_of_four_are_counted)
{
    uint32_t with_several = 0;
    for (int round = 0; round < 200; round++) {
        const model m = random_model_of_fours();
        const uint32_t count = brute_force(&m).count;
        model_build_fours(&m, &solver, &arena);
        (void)try_each_table(small(count));
        with_several += count > 1;
    }
    assert_true(with_several > 40);
}

/* The factors come between the model's options, so the ways widen while there are many. */
TEST(wide_counts_are_exact_in_a_table_of_any_size)
{
    uint32_t by_limbs[DLX_LIMBS] = {0};
    uint32_t saturated = 0;
    for (int round = 0; round < 400; round++) {
        const model m = random_countable_model();
        const uint32_t factors = 15 + random_below(85);
        number expected = small(brute_force(&m).count);
        model_begin(&m, factors, &solver, &arena);
        for (uint32_t o = 0, item = 0; o < m.options || item < factors;) {
            if (random_below(m.options - o + factors - item) < m.options - o) {
                model_add_option(&m, factors, o++, &solver, &arena);
            } else {
                const uint32_t factor = 2 + random_below(4);
                add_factor(item++, factor);
                expected = times_plus(expected, factor, small(0));
            }
        }
        finish();
        (void)try_each_table(expected);
        const bool is_most = memcmp(&expected, &most, sizeof most) == 0;
        saturated += is_most;
        by_limbs[expected.limb[2] > 0 ? 2 : expected.limb[1] > 0] += !is_most;
    }
    assert_true(by_limbs[0] > 20 && by_limbs[1] > 20 && by_limbs[2] > 20 && saturated > 10);
}

TEST(each_power_of_two_is_exact_until_the_count_saturates)
{
    for (uint32_t power = 0; power < 300; power++) {
        dlx_begin(&solver, &arena, power, 0);
        for (uint32_t item = 0; item < power; item++) {
            add_factor(item, 2);
        }
        finish();
        number expected = power < DLX_LIMBS * DLX_LIMB_BITS ? small(0) : most;
        if (power < DLX_LIMBS * DLX_LIMB_BITS) {
            expected.limb[power / DLX_LIMB_BITS] = (uint64_t)1U << (power % DLX_LIMB_BITS);
        }
        (void)try_each_table(expected);
    }
}

static void build_dominoes(uint32_t rows, uint32_t columns)
{
    const uint32_t cells = rows * columns;
    dlx_begin(&solver, &arena, cells, 0);
    for (uint32_t cell = 0; cell < cells; cell++) {
        if ((cell + 1) % columns != 0) {
            add_option(&solver, &arena, 0, 2, (uint32_t[]){cell, cell + 1});
        }
        if (cell + columns < cells) {
            add_option(&solver, &arena, 0, 2, (uint32_t[]){cell, cell + columns});
        }
    }
    finish();
}

TEST(strips_of_dominoes_give_the_fibonacci_numbers)
{
    number previous = small(1);
    number count = small(1);
    for (uint32_t rows = 1; rows <= 215; rows++) {
        build_dominoes(rows, 2);
        assert_tallies(count);
        const number next = times_plus(count, 1, previous);
        previous = count;
        count = next;
    }
    assert_count(most);
}

TEST(known_counts_are_met)
{
    build_dominoes(8, 8);
    (void)try_each_table(small(12988816));
    build_dominoes(12, 12);
    assert_tallies(small(53060477521960000));
    build_dominoes(100, 2); /* F(101), past 2^64 */
    assert_tallies((number){{0x2F76909038C5, 0x1F1206, 0x0}});
    build_dominoes(200, 2); /* F(201), past 2^128 */
    assert_tallies((number){{0x76B3F1535622, 0x58766E6533A5, 0x5361BD927DC}});
    assert_int_equal(queens_build(7, &solver, &arena), DLX_OK);
    assert_tallies(small(40));
}

TEST(the_table_ends_with_the_arena)
{
    for (uint32_t spare = 0; spare < 8; spare++) {
        const uint32_t options = CDLL_SLOTS - 2 - spare;
        dlx_begin(&solver, &arena, 1, 0);
        add_factor(0, options);
        finish();
        assert_int_equal(solver.nodes + spare, CDLL_SLOTS);
        if (run(ALL_SLOTS)) {
            assert_count(small(options));
            assert_true(spare > 1);
        } else {
            assert_true(spare < 4); /* two ways, old and new */
        }
    }
}

/* All the items are on the frontier from the first option to the last. */
static void build_frontier(uint32_t width)
{
    uint32_t items[DLX_FRONTIER + 1];
    for (uint32_t i = 0; i < width; i++) {
        items[i] = i;
    }
    dlx_begin(&solver, &arena, width, 0);
    add_option(&solver, &arena, 0, width / 2, items);
    add_option(&solver, &arena, 1, width - width / 2, items + width / 2);
    add_option(&solver, &arena, 2, width - 1, items);
    add_option(&solver, &arena, 3, 1, items + width - 1);
    add_option(&solver, &arena, 4, width, items);
    finish();
}

TEST(a_frontier_of_48_is_counted_and_one_of_49_is_not)
{
    build_frontier(48);
    assert_tallies(small(3));
    build_frontier(49);
    assert_false(run(ALL_SLOTS));
}

TEST(colours_and_bounds_are_given_up)
{
    model m = {.primaries = 1, .items = 2, .options = 2, .lower = {1}, .upper = {1}};
    model_build(&m, &solver, &arena);
    assert_tallies(small(2));
    m.colour[1][1] = 1;
    model_build(&m, &solver, &arena);
    assert_false(run(ALL_SLOTS));
    m.colour[1][1] = DLX_NO_COLOUR;
    m.upper[0] = 2;
    model_build(&m, &solver, &arena);
    assert_false(run(ALL_SLOTS));
    m.lower[0] = 0;
    m.upper[0] = 1;
    model_build(&m, &solver, &arena);
    assert_false(run(ALL_SLOTS));
}

TEST(a_search_after_a_tally_is_right)
{
    uint32_t counted = 0;
    uint32_t given_up = 0;
    for (int round = 0; round < 1200; round++) {
        const model m = random_model(round % 4 == 0, round % 3 == 0);
        const solution_set expected = brute_force(&m);
        model_build(&m, &solver, &arena);
        if (run(1 + random_below(40))) {
            assert_count(small(expected.count));
            counted++;
        } else {
            given_up++;
        }
        assert_search_finds(&expected);

        dlx_tally_start(&tally, &solver, &arena, ALL_SLOTS); /* this one is abandoned */
        for (uint32_t steps = random_below(OPTIONS_MAX); steps > 0; steps--) {
            (void)dlx_tally_step(&tally, &solver, &arena);
        }
        assert_search_finds(&expected);
    }
    assert_true(counted > 200 && given_up > 200);
}

TEST(a_tally_needs_a_slot_and_a_finished_matrix_at_rest)
{
    dlx_begin(&solver, &arena, 1, 0);
    add_factor(0, 3);
    assert_false(run(ALL_SLOTS));
    finish();
    assert_false(run(0));
    assert_int_equal(dlx_start(&solver, &arena), DLX_OK);
    assert_false(run(ALL_SLOTS));
    dlx_stop(&solver, &arena);
    assert_tallies(small(3));
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_table_of_any_size_counts_exactly_or_gives_up),
        cmocka_unit_test(options_of_four_are_counted),
        cmocka_unit_test(wide_counts_are_exact_in_a_table_of_any_size),
        cmocka_unit_test(each_power_of_two_is_exact_until_the_count_saturates),
        cmocka_unit_test(strips_of_dominoes_give_the_fibonacci_numbers),
        cmocka_unit_test(known_counts_are_met),
        cmocka_unit_test(the_table_ends_with_the_arena),
        cmocka_unit_test(a_frontier_of_48_is_counted_and_one_of_49_is_not),
        cmocka_unit_test(colours_and_bounds_are_given_up),
        cmocka_unit_test(a_search_after_a_tally_is_right),
        cmocka_unit_test(a_tally_needs_a_slot_and_a_finished_matrix_at_rest),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
