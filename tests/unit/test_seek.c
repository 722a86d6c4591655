/* No test here knows how long a round is, or which runs are weighted. To have many runs, one either
 * cuts the rounds short, or grows its problem until they come of themselves. */
#include "core/dlx_bulk.h"
#include "core/dlx_seek.h"
#include "model.h"
#include "unit.h"

#define MANY_RUNS 4U
#define HOLES_MAX 12U
#define WAY_OUT OPTIONS_MAX /* labels */
#define LOST (OPTIONS_MAX + 1U)

static cdll arena, before;
static dlx solver;
static dlx_seeker seeker;
static uint32_t features; /* before the search */
static bool trapped;      /* the problem has a trap */

typedef enum {
    PRIMARY,
    SECONDARY,
    COLOURS,
    BOUNDS,
    FOURS,
    KINDS
} kind;

static model random_model_of(kind which)
{
    if (which == PRIMARY) {
        return random_planted_model();
    }
    return which == FOURS ? random_model_of_fours()
                          : random_model(which == BOUNDS, which != SECONDARY);
}

static void build(const model *m, kind which)
{
    trapped = false;
    (which == FOURS ? model_build_fours : model_build)(m, &solver, &arena);
}

/* One pigeon more than holes, in the way of each kind: so no solution, and a large tree. */
static void build_pigeons(uint32_t holes, kind which)
{
    const uint32_t pigeons = holes + 1;
    const uint32_t items = pigeons + holes;
    const uint32_t secondaries = which == SECONDARY || which == COLOURS ? holes : 0;
    dlx_begin(&solver, &arena, (which == FOURS ? 2 * items : items) - secondaries, secondaries);
    for (uint32_t hole = pigeons; hole < items && which == BOUNDS; hole++) {
        assert_int_equal(dlx_set_bounds(&solver, &arena, hole, 0, 1), DLX_OK);
    }
    for (uint32_t k = 0; k < pigeons * holes; k++) {
        const uint32_t pigeon = k / holes;
        const uint32_t hole = pigeons + k % holes;
        if (which == FOURS) {
            dlx_add_four(&solver, &arena, LOST, (uint16_t)DLX_HEADER(pigeon),
                         (uint16_t)DLX_HEADER(hole), (uint16_t)DLX_HEADER(items + pigeon),
                         (uint16_t)DLX_HEADER(items + hole));
            continue;
        }
        const uint16_t colour = (uint16_t)(which == COLOURS ? 1 + pigeon : DLX_NO_COLOUR);
        assert_int_equal(dlx_begin_option(&solver, LOST), DLX_OK);
        assert_int_equal(dlx_add_entry(&solver, &arena, pigeon, DLX_NO_COLOUR), DLX_OK);
        assert_int_equal(dlx_add_entry(&solver, &arena, hole, colour), DLX_OK);
        assert_int_equal(dlx_end_option(&solver, &arena), DLX_OK);
    }
    assert_int_equal(dlx_finish(&solver, &arena), DLX_OK);
}

/* The model, beside a *trap*: a door, and too many pigeons. The door's first options leave the
 * pigeons to be housed. Its last, WAY_OUT, covers the whole trap, and so is in each solution. */
static void build_with_trap(const model *m, uint32_t holes)
{
    const uint32_t pigeons = holes + 1;
    const uint32_t extra = 1 + pigeons + holes;
    uint32_t trap[2 * HOLES_MAX + 2];
    for (uint32_t i = 0; i < extra; i++) {
        trap[i] = i;
    }
    trapped = true;
    model_begin(m, extra, &solver, &arena);
    add_option(&solver, &arena, LOST, 1, trap);
    add_option(&solver, &arena, LOST, 1, trap);
    for (uint32_t k = 0; k < pigeons * holes; k++) {
        add_option(&solver, &arena, LOST, 2, (uint32_t[]){1 + k / holes, 1 + pigeons + k % holes});
    }
    add_option(&solver, &arena, WAY_OUT, extra, trap);
    for (uint32_t o = 0; o < m->options; o++) {
        model_add_option(m, extra, o, &solver, &arena);
    }
    assert_int_equal(dlx_finish(&solver, &arena), DLX_OK);
}

static void start(uint32_t patience)
{
    before = arena;
    features = solver.features;
    memset(&seeker, (int)random_below(256), sizeof seeker);
    assert_int_equal(dlx_seek_start(&seeker, &solver, &arena, patience), DLX_OK);
}

static void stop(void)
{
    dlx_seek_stop(&seeker, &solver, &arena);
    assert_int_equal(memcmp(&arena, &before, sizeof arena), 0);
    assert_int_equal(solver.features, features);
    assert_int_equal(dlx_seek(&seeker, &solver, &arena, 1, 0), DLX_IDLE);
}

/* What a caller can tell of a whole search, and its runs. */
typedef struct {
    solution_set found;
    uint64_t order; /* a hash of the solutions, in turn */
    uint64_t tried;
    uint32_t runs;
} story;

static void note_solution(story *s)
{
    const uint32_t chosen = current_solution(&solver, &arena);
    assert_int_equal(chosen >> WAY_OUT, trapped);
    add_solution(&s->found, chosen & ~(1U << WAY_OUT));
    assert_int_equal(solver.solutions, s->found.count);
    s->order = s->order * 1000003U + chosen + 1;
}

/* Seeks to the end, in slices of up to `slice` steps. The first `cuts` of them each end a round. */
static story seek_all(uint32_t patience, uint32_t slice, uint32_t cuts)
{
    story s = {0};
    start(patience);
    for (dlx_outcome outcome = DLX_PAUSED; outcome != DLX_COMPLETE;) {
        outcome = dlx_seek(&seeker, &solver, &arena, 1 + random_below(slice), 1);
        assert_int_not_equal(outcome, DLX_IDLE);
        assert_true(solver.tried >= s.tried);
        assert_true(s.found.count == 0 || seeker.runs == s.runs);
        s.tried = solver.tried;
        s.runs = seeker.runs;
        if (outcome == DLX_FOUND) {
            note_solution(&s);
        }
        if (cuts > 0) {
            cuts--;
            seeker.left = 0;
        }
    }
    assert_int_equal(dlx_seek(&seeker, &solver, &arena, UINT32_MAX, 0), DLX_COMPLETE);
    assert_int_equal(solver.solutions, s.found.count);
    assert_int_equal(solver.tried, s.tried);
    assert_int_equal(dlx_progress(&solver, &arena), DLX_WHOLE);
    stop();
    return s;
}

static void assert_same_story(const story *one, const story *other)
{
    assert_same_solutions(&one->found, &other->found);
    assert_int_equal(one->order, other->order);
    assert_int_equal(one->tried, other->tried);
    assert_int_equal(one->runs, other->runs);
}

static void compare_many(kind which)
{
    uint32_t solved_late = 0;
    uint32_t refuted_late = 0;
    for (int round = 0; round < 500; round++) {
        const model m = random_model_of(which);
        const solution_set expected = brute_force(&m);
        build(&m, which);
        for (uint32_t patience = 0; patience < 4; patience++) {
            const story s = seek_all(patience, 5, 0);
            assert_same_solutions(&s.found, &expected);
        }
        const story s = seek_all(random_below(2), 2, 2 * MANY_RUNS);
        assert_same_solutions(&s.found, &expected);
        solved_late += s.runs >= MANY_RUNS && expected.count > 1;
        refuted_late += s.runs > 0 && expected.count == 0;
    }
    assert_true(solved_late > 5 && refuted_late > 5);
}

TEST(primary_items_match_brute_force)
{
    compare_many(PRIMARY);
}

TEST(secondary_items_match_brute_force)
{
    compare_many(SECONDARY);
}

TEST(colours_match_brute_force)
{
    compare_many(COLOURS);
}

TEST(bounds_match_brute_force)
{
    compare_many(BOUNDS);
}

TEST(options_of_four_match_brute_force)
{
    compare_many(FOURS);
}

/* Here the runs meet dead ends, so the weights differ by the time that a solution is found. */
TEST(problems_beside_a_trap_match_brute_force)
{
    uint32_t solved_late = 0;
    for (int round = 0; round < 400; round++) {
        const model m = random_model_of(round % FOURS);
        const solution_set expected = brute_force(&m);
        build_with_trap(&m, 4);
        const story s = seek_all(random_below(8), 12, random_below(30));
        assert_same_solutions(&s.found, &expected);
        solved_late += s.runs >= MANY_RUNS && expected.count > 1;
    }
    assert_true(solved_late > 10);
}

/* Builds the fewest pigeons that take MANY_RUNS, with no round cut short. */
static story outlast_many_runs(kind which)
{
    story s = {0};
    for (uint32_t holes = 1; s.runs < MANY_RUNS; holes++) {
        assert_in_range(holes, 1, HOLES_MAX);
        build_pigeons(holes, which);
        s = seek_all(1, 1000, 0);
        assert_int_equal(s.found.count, 0);
    }
    return s;
}

TEST(a_problem_with_no_solution_ends_after_many_runs_however_it_is_sliced)
{
    for (kind which = 0; which < KINDS; which++) {
        const story sliced = outlast_many_runs(which);
        const story whole = seek_all(1, INT32_MAX, 0);
        assert_same_story(&sliced, &whole);
    }
}

/* The search is another if its weights are wiped after each step. */
TEST(the_weights_steer_some_runs)
{
    const story weighted = outlast_many_runs(PRIMARY);
    start(1);
    while (dlx_seek(&seeker, &solver, &arena, 1, 0) == DLX_PAUSED) {
        memset(seeker.weight, 1, sizeof seeker.weight);
    }
    assert_int_not_equal(solver.tried, weighted.tried);
    stop();
}

TEST(any_slices_show_the_same_solutions_in_the_same_order)
{
    uint32_t restarted = 0;
    for (int round = 0; round < 300; round++) {
        const model m = random_model_of(round % FOURS);
        const uint32_t patience = random_below(10);
        build_with_trap(&m, 4);
        const story whole = seek_all(patience, INT32_MAX, 0);
        const story by_steps = seek_all(patience, 1, 0);
        const story by_slices = seek_all(patience, 20, 0);
        assert_same_story(&by_steps, &whole);
        assert_same_story(&by_slices, &whole);
        restarted += whole.runs > 0 && whole.found.count > 1;
    }
    assert_true(restarted > 20);
}

TEST(a_call_finds_as_many_solutions_as_are_wanted)
{
    for (int round = 0; round < 600; round++) {
        const model m = random_model_of(round % KINDS);
        const uint32_t count = brute_force(&m).count;
        const uint32_t wanted = random_below(5);
        build(&m, round % KINDS);
        start(random_below(6));
        uint32_t found = 0;
        while (dlx_seek(&seeker, &solver, &arena, UINT32_MAX, wanted) == DLX_FOUND) {
            found += wanted;
            assert_int_equal(solver.solutions, found);
        }
        assert_int_equal(solver.solutions, count);
        assert_int_equal(found, wanted > 0 ? count - count % wanted : 0);
        stop();
    }
}

static story search_plainly(void)
{
    story s = {0};
    assert_int_equal(dlx_start(&solver, &arena), DLX_OK);
    while (dlx_search(&solver, &arena, UINT32_MAX, 1) == DLX_FOUND) {
        note_solution(&s);
    }
    s.tried = solver.tried;
    dlx_stop(&solver, &arena);
    return s;
}

TEST(with_patience_enough_it_is_the_plain_search)
{
    for (int round = 0; round < 300; round++) {
        const model m = random_model_of(round % FOURS);
        build_with_trap(&m, 4);
        const story plain = search_plainly();
        const story patient = seek_all(UINT32_MAX, 20, 0);
        assert_same_story(&patient, &plain);
    }
}

TEST(the_plain_order_has_all_its_steps)
{
    build_pigeons(HOLES_MAX, PRIMARY);
    for (uint32_t patience = 0; patience < 20; patience++) {
        start(patience);
        assert_int_equal(dlx_seek(&seeker, &solver, &arena, patience, 0), DLX_PAUSED);
        assert_int_equal(seeker.runs, 0);
        assert_int_equal(dlx_seek(&seeker, &solver, &arena, 1, 0), DLX_PAUSED);
        assert_int_equal(seeker.runs, 1);
        stop();
    }
}

TEST(stopping_at_any_step_leaves_the_problem_as_it_was)
{
    uint32_t in_a_run = 0;
    for (int round = 0; round < 300; round++) {
        const model m = random_model_of(round % FOURS);
        build_with_trap(&m, 4);
        const story first = search_plainly();
        start(random_below(4));
        const dlx_outcome outcome = dlx_seek(&seeker, &solver, &arena, random_below(40), 0);
        in_a_run += outcome == DLX_PAUSED && seeker.runs > 0;
        stop();
        const story second = search_plainly();
        assert_same_story(&second, &first);
    }
    assert_true(in_a_run > 50);
}

TEST(an_unfinished_problem_is_not_sought)
{
    dlx_begin(&solver, &arena, 1, 0);
    assert_int_equal(dlx_seek_start(&seeker, &solver, &arena, 0), DLX_OUT_OF_ORDER);
    assert_int_equal(dlx_seek(&seeker, &solver, &arena, 9, 0), DLX_IDLE);
    dlx_seek_stop(&seeker, &solver, &arena);
    assert_int_equal(dlx_finish(&solver, &arena), DLX_OK);
}

TEST(a_second_start_is_refused_and_the_features_survive_it)
{
    const model m = random_model_of(PRIMARY);
    build_with_trap(&m, 4);
    start(0);
    assert_int_equal(dlx_seek(&seeker, &solver, &arena, 1, 0), DLX_PAUSED);
    assert_int_not_equal(solver.features, features);
    assert_int_equal(dlx_seek_start(&seeker, &solver, &arena, 0), DLX_OUT_OF_ORDER);
    stop();
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(primary_items_match_brute_force),
        cmocka_unit_test(secondary_items_match_brute_force),
        cmocka_unit_test(colours_match_brute_force),
        cmocka_unit_test(bounds_match_brute_force),
        cmocka_unit_test(options_of_four_match_brute_force),
        cmocka_unit_test(problems_beside_a_trap_match_brute_force),
        cmocka_unit_test(a_problem_with_no_solution_ends_after_many_runs_however_it_is_sliced),
        cmocka_unit_test(the_weights_steer_some_runs),
        cmocka_unit_test(any_slices_show_the_same_solutions_in_the_same_order),
        cmocka_unit_test(a_call_finds_as_many_solutions_as_are_wanted),
        cmocka_unit_test(with_patience_enough_it_is_the_plain_search),
        cmocka_unit_test(the_plain_order_has_all_its_steps),
        cmocka_unit_test(stopping_at_any_step_leaves_the_problem_as_it_was),
        cmocka_unit_test(an_unfinished_problem_is_not_sought),
        cmocka_unit_test(a_second_start_is_refused_and_the_features_survive_it),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
