#include "model.h"
#include "puzzles/queens.h"
#include "unit.h"

static cdll arena, before;
static dlx solver;

static uint64_t count(void)
{
    assert_int_equal(dlx_start(&solver, &arena), DLX_OK);
    assert_int_equal(dlx_search(&solver, &arena, UINT32_MAX, 0), DLX_COMPLETE);
    return solver.solutions;
}

static uint64_t compare_with_brute_force(const model *m)
{
    const solution_set expected = brute_force(m);
    solution_set found = {0};
    model_build(m, &solver, &arena);
    before = arena;
    assert_int_equal(dlx_start(&solver, &arena), DLX_OK);
    uint32_t progress = 0;
    for (dlx_outcome outcome = DLX_PAUSED; outcome != DLX_COMPLETE;) {
        outcome = dlx_search(&solver, &arena, 1 + random_below(5), 1);
        assert_in_range(dlx_progress(&solver, &arena), progress, DLX_WHOLE);
        progress = dlx_progress(&solver, &arena);
        if (outcome == DLX_FOUND) {
            add_solution(&found, current_solution(&solver, &arena));
        }
    }
    assert_int_equal(progress, DLX_WHOLE);
    dlx_stop(&solver, &arena);
    assert_same_solutions(&found, &expected);
    assert_int_equal(memcmp(&arena, &before, sizeof arena), 0);

    const uint64_t solutions = solver.solutions;
    assert_int_equal(dlx_start(&solver, &arena), DLX_OK);
    (void)dlx_search(&solver, &arena, random_below(30), random_below(3));
    dlx_stop(&solver, &arena);
    assert_int_equal(memcmp(&arena, &before, sizeof arena), 0);
    assert_int_equal(count(), solutions);
    return solutions;
}

static void compare_many(bool bounds, bool colours)
{
    uint32_t with_several = 0;
    for (int round = 0; round < 2500; round++) {
        const model m = random_model(bounds, colours);
        with_several += compare_with_brute_force(&m) > 1;
    }
    assert_true(with_several > 400);
}

TEST(exact_covers_match_brute_force)
{
    compare_many(false, false);
}

TEST(coloured_covers_match_brute_force)
{
    compare_many(false, true);
}

TEST(problems_without_secondary_items_match_brute_force)
{
    for (int round = 0; round < 2500; round++) {
        const model m = random_planted_model();
        assert_true(compare_with_brute_force(&m) > 0 || m.options < 3);
    }
}

TEST(covers_with_multiplicities_match_brute_force)
{
    compare_many(true, true);
}

static void add_singleton(uint32_t item)
{
    add_option(&solver, &arena, 0, 1, &item);
}

static uint64_t count_subsets(uint32_t options, uint32_t lower, uint32_t upper)
{
    dlx_begin(&solver, &arena, 1, 0);
    assert_int_equal(dlx_set_bounds(&solver, &arena, 0, lower, upper), DLX_OK);
    for (uint32_t i = 0; i < options; i++) {
        add_singleton(0);
    }
    assert_int_equal(dlx_finish(&solver, &arena), DLX_OK);
    return count();
}

TEST(the_deepest_searches_fit_the_trail)
{
    assert_int_equal(count_subsets(8189, 8189, 8189), 1);
    assert_int_equal(count_subsets(8189, 0, 1), 8190);
    dlx_begin(&solver, &arena, 4095, 0);
    for (uint32_t item = 0; item < 4095; item++) {
        add_singleton(item);
    }
    assert_int_equal(dlx_finish(&solver, &arena), DLX_OK);
    assert_int_equal(count(), 1);
    dlx_begin(&solver, &arena, 2730, 0);
    for (uint32_t option = 0; option < 2 * 2730; option++) {
        add_singleton(option / 2);
    }
    assert_int_equal(dlx_finish(&solver, &arena), DLX_OK);
    assert_int_equal(dlx_start(&solver, &arena), DLX_OK);
    assert_int_equal(dlx_search(&solver, &arena, UINT32_MAX, 1), DLX_FOUND);
    assert_in_range(solver.top / sizeof solver.trail[0], 0, CDLL_SLOTS - 1);
}

TEST(huge_bounds_keep_their_meaning)
{
    assert_int_equal(count_subsets(5, 2, UINT32_MAX), 26);
    assert_int_equal(count_subsets(5, 65537, 65537), 0);
    assert_int_equal(count_subsets(8189, 8190, UINT32_MAX), 0);
}

TEST(the_count_passes_32_bits)
{
    assert_int_equal(queens_build(6, &solver, &arena), DLX_OK);
    assert_int_equal(dlx_start(&solver, &arena), DLX_OK);
    solver.solutions = UINT32_MAX;
    assert_int_equal(dlx_search(&solver, &arena, UINT32_MAX, 0), DLX_COMPLETE);
    assert_int_equal(solver.solutions, (uint64_t)UINT32_MAX + 4);
}

TEST(a_problem_too_large_tells_its_size_and_is_not_searched)
{
    dlx_begin(&solver, &arena, 2, 0);
    for (uint32_t i = 0; i < 10000; i++) {
        add_singleton(i % 2);
    }
    assert_int_equal(dlx_finish(&solver, &arena), DLX_TOO_LARGE);
    assert_int_equal(solver.nodes, 10003);
    assert_int_equal(dlx_start(&solver, &arena), DLX_OUT_OF_ORDER);
    assert_int_equal(dlx_search(&solver, &arena, 9, 0), DLX_IDLE);
}

TEST(bad_calls_are_named)
{
    dlx_begin(&solver, &arena, 1, 1);
    assert_int_equal(dlx_set_bounds(&solver, &arena, 1, 1, 1), DLX_BAD_ITEM);
    assert_int_equal(dlx_set_bounds(&solver, &arena, 0, 3, 2), DLX_BAD_BOUNDS);
    assert_int_equal(dlx_set_bounds(&solver, &arena, 0, 0, 0), DLX_BAD_BOUNDS);
    assert_int_equal(dlx_add_entry(&solver, &arena, 0, 0), DLX_OUT_OF_ORDER);
    assert_int_equal(dlx_begin_option(&solver, 0), DLX_OK);
    assert_int_equal(dlx_add_entry(&solver, &arena, 2, 0), DLX_BAD_ITEM);
    assert_int_equal(dlx_add_entry(&solver, &arena, 0, 7), DLX_COLOUR_ON_PRIMARY);
    assert_int_equal(dlx_add_entry(&solver, &arena, 0, 0), DLX_OK);
    assert_int_equal(dlx_add_entry(&solver, &arena, 0, 0), DLX_ITEM_REPEATED);
    assert_int_equal(dlx_finish(&solver, &arena), DLX_OUT_OF_ORDER);
}

TEST(progress_is_near_a_half_half_way_through)
{
    assert_int_equal(queens_build(9, &solver, &arena), DLX_OK);
    assert_int_equal(dlx_start(&solver, &arena), DLX_OK);
    assert_int_equal(dlx_search(&solver, &arena, UINT32_MAX, 352 / 2), DLX_FOUND);
    assert_in_range(dlx_progress(&solver, &arena), DLX_WHOLE / 10 * 3, DLX_WHOLE / 10 * 7);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(exact_covers_match_brute_force),
        cmocka_unit_test(coloured_covers_match_brute_force),
        cmocka_unit_test(problems_without_secondary_items_match_brute_force),
        cmocka_unit_test(covers_with_multiplicities_match_brute_force),
        cmocka_unit_test(the_deepest_searches_fit_the_trail),
        cmocka_unit_test(huge_bounds_keep_their_meaning),
        cmocka_unit_test(the_count_passes_32_bits),
        cmocka_unit_test(a_problem_too_large_tells_its_size_and_is_not_searched),
        cmocka_unit_test(bad_calls_are_named),
        cmocka_unit_test(progress_is_near_a_half_half_way_through),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
