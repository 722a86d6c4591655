/* The search for cheap solutions, against brute force. No test here knows how the taxes move. */
#include "core/dlx_cheapest.h"
#include "core/dlx_seek.h"
#include "model.h"
#include "unit.h"

#include <stdlib.h>

#define TRIALS 400U
#define SETS (1U << OPTIONS_MAX)
#define SHARED_LABELS 3U
#define SIDE 12U /* of the assignment problem */

static cdll arena, before;
static dlx solver;
static dlx_pricer pricer;
static uint32_t features; /* before the search */

typedef enum {
    PRIMARY,
    SECONDARY,
    COLOURS,
    BOUNDS,
    FOURS,
    KINDS
} kind;

typedef enum {
    FREE,
    TIED,
    SMALL,
    ANY,
    DEAREST,
    EXTREME,
    SCALES
} scale;

typedef enum {
    UNTAXED,
    LEVIED,
    MILD,
    WILD,
    REGIMES
} regime;

/* The problem that is in the arena. */
static struct {
    model m;
    solution_set solutions;
    uint32_t labels; /* an option's label is its number, modulo this */
    uint32_t cost[OPTIONS_MAX];
} given;

static uint32_t random_word(void)
{
    return random_below(0x10000) << 16U | random_below(0x10000);
}

static uint32_t random_cost(scale which)
{
    const uint32_t costs[SCALES] = {
        [FREE] = 0,
        [TIED] = random_below(3),
        [SMALL] = random_below(100),
        [ANY] = random_word(),
        [DEAREST] = UINT32_MAX - random_below(2),
        [EXTREME] = random_below(2) * UINT32_MAX,
    };
    return costs[which];
}

static int64_t wild_tax(void)
{
    const int64_t any = ((int64_t)random_word() - INT32_MAX) * (1 << random_below(12));
    const int64_t taxes[] = {INT64_MIN, -DLX_TAX_MAX, any, any, 0, DLX_TAX_MAX, INT64_MAX};
    return taxes[random_below(sizeof taxes / sizeof *taxes)];
}

static void set_taxes(regime which)
{
    for (uint32_t item = 0; item < solver.items && which >= MILD; item++) {
        const int64_t mild = (int64_t)random_below(200 * DLX_TAX_UNIT) - 100LL * DLX_TAX_UNIT;
        const int64_t tax = which == WILD ? wild_tax() : mild;
        assert_int_equal(dlx_set_tax(&pricer, &solver, &arena, item, tax), DLX_OK);
    }
    uint32_t passes = which == UNTAXED ? 0 : random_below(which == LEVIED ? 200 : 3);
    while (passes > 0 && dlx_levy(&pricer, &solver, &arena)) {
        passes--;
    }
}

static void begin_costs(void)
{
    memset(&pricer, (int)random_below(256), sizeof pricer);
    pricer.has_turned = random_below(2) == 0;
    dlx_costs_begin(&pricer);
}

/* Sets the labels from one at random, and leaves out some that cost 0. */
static void set_costs(scale which)
{
    begin_costs();
    const uint32_t turn = random_below(given.labels);
    for (uint32_t k = 0; k < given.labels; k++) {
        const uint16_t label = (uint16_t)((k + turn) % given.labels);
        given.cost[label] = random_cost(which);
        if (given.cost[label] != 0 || random_below(2) == 0) {
            assert_int_equal(dlx_set_cost(&pricer, &solver, &arena, label, given.cost[label]),
                             DLX_OK);
        }
    }
    assert_int_equal(dlx_costs_finish(&pricer, &solver, &arena), DLX_OK);
}

static void pose(kind which, scale costs, regime taxes)
{
    given.m = which == PRIMARY ? random_planted_model()
              : which == FOURS ? random_model_of_fours()
                               : random_model(which == BOUNDS, which != SECONDARY);
    given.solutions = brute_force(&given.m);
    given.labels = OPTIONS_MAX;
    memset(&arena, (int)random_below(256), sizeof arena);
    (which == FOURS ? model_build_fours : model_build)(&given.m, &solver, &arena);
    set_costs(costs);
    set_taxes(taxes);
}

static void pose_any(void)
{
    pose((kind)random_below(KINDS), (scale)random_below(SCALES), (regime)random_below(REGIMES));
}

/* Each option ends with a secondary item of its own, by which it can be told from its namesakes. */
static void pose_with_shared_labels(void)
{
    const model *m = &given.m;
    given.m = random_model(true, true);
    given.solutions = brute_force(m);
    given.labels = SHARED_LABELS;
    dlx_begin(&solver, &arena, m->primaries, m->items - m->primaries + m->options);
    for (uint32_t i = 0; i < m->primaries; i++) {
        assert_int_equal(dlx_set_bounds(&solver, &arena, i, m->lower[i], m->upper[i]), DLX_OK);
    }
    for (uint32_t o = 0; o < m->options; o++) {
        assert_int_equal(dlx_begin_option(&solver, (uint16_t)(o % SHARED_LABELS)), DLX_OK);
        for (uint32_t i = 0; i < m->items; i++) {
            if (m->colour[o][i] != ABSENT) {
                assert_int_equal(dlx_add_entry(&solver, &arena, i, m->colour[o][i]), DLX_OK);
            }
        }
        assert_int_equal(dlx_add_entry(&solver, &arena, m->items + o, DLX_NO_COLOUR), DLX_OK);
        assert_int_not_equal(dlx_end_option(&solver, &arena), DLX_OUT_OF_ORDER);
    }
    assert_int_equal(dlx_finish(&solver, &arena), DLX_OK);
    set_costs((scale)random_below(SCALES));
    set_taxes((regime)random_below(REGIMES));
}

static uint32_t options_shown(void)
{
    if (given.labels != SHARED_LABELS) {
        return current_solution(&solver, &arena);
    }
    uint32_t chosen = 0;
    for (uint32_t c = dlx_next_choice(&solver, 0); c != 0; c = dlx_next_choice(&solver, c)) {
        uint32_t last = dlx_first_entry(&solver, &arena, c);
        while (dlx_next_entry(&arena, last) != 0) {
            last = dlx_next_entry(&arena, last);
        }
        chosen |= 1U << (dlx_entry_item(&arena, last) - given.m.items);
    }
    return chosen;
}

static uint64_t cost_of_set(uint32_t chosen)
{
    uint64_t cost = 0;
    for (uint32_t o = 0; o < OPTIONS_MAX; o++) {
        cost += (chosen >> o & 1U) != 0 ? given.cost[o % given.labels] : 0;
    }
    return cost;
}

static int by_cost(const void *one, const void *other)
{
    const uint64_t a = *(const uint64_t *)one;
    const uint64_t b = *(const uint64_t *)other;
    return (a > b) - (a < b);
}

/* The cost of the set's kth cheapest, from 1; or DLX_NO_CEILING if it has fewer. */
static uint64_t kth_cost(const solution_set *set, uint32_t k)
{
    static uint64_t costs[SETS];
    uint32_t count = 0;
    for (uint32_t chosen = 0; chosen < SETS; chosen++) {
        if (set->has[chosen]) {
            costs[count++] = cost_of_set(chosen);
        }
    }
    qsort(costs, count, sizeof *costs, by_cost);
    return k <= count ? costs[k - 1] : DLX_NO_CEILING;
}

static void start(void)
{
    before = arena;
    features = solver.features;
    assert_int_equal(dlx_cheapest_start(&pricer, &solver, &arena), DLX_OK);
}

/* With its taxes forgotten, the arena is bit for bit as it was. */
static void stop(void)
{
    dlx_cheapest_stop(&pricer, &solver, &arena);
    assert_int_equal(solver.features, features);
    assert_int_equal(dlx_cheapest(&pricer, &solver, &arena, 1, DLX_NO_CEILING), DLX_IDLE);
    assert_int_equal(dlx_costs_finish(&pricer, &solver, &before), DLX_OK);
    assert_int_equal(dlx_costs_finish(&pricer, &solver, &arena), DLX_OK);
    assert_int_equal(memcmp(&arena, &before, sizeof arena), 0);
}

typedef struct {
    solution_set found;
    uint64_t order; /* a hash of the solutions, in turn */
    uint64_t tried;
} story;

/* Searches to the end, in slices of up to `slice` steps. Unless `keep` is 0, lowers the ceiling to
 * the cost of the dearest of the `keep` cheapest so far. */
static story search(uint64_t ceiling, uint32_t keep, uint32_t slice)
{
    story s = {0};
    start();
    for (dlx_outcome outcome = DLX_PAUSED; outcome != DLX_COMPLETE;) {
        outcome = dlx_cheapest(&pricer, &solver, &arena, 1 + random_below(slice), ceiling);
        assert_int_not_equal(outcome, DLX_IDLE);
        if (outcome == DLX_FOUND) {
            const uint32_t chosen = options_shown();
            assert_true(given.solutions.has[chosen]);
            assert_int_equal(pricer.cost, cost_of_set(chosen));
            assert_true(pricer.cost < ceiling);
            add_solution(&s.found, chosen);
            s.order = s.order * 1000003U + chosen + 1;
            ceiling = keep > 0 && s.found.count >= keep ? kth_cost(&s.found, keep) : ceiling;
        }
    }
    assert_int_equal(dlx_cheapest(&pricer, &solver, &arena, UINT32_MAX, ceiling), DLX_COMPLETE);
    for (uint32_t chosen = 0; chosen < SETS; chosen++) {
        if (given.solutions.has[chosen] && !s.found.has[chosen]) {
            assert_true(cost_of_set(chosen) >= ceiling);
        }
    }
    s.tried = solver.tried;
    stop();
    return s;
}

/* Both for a cheapest, and for all below a ceiling that is at some solution's cost or just over. */
static void check_searches(regime taxes)
{
    const story best = search(DLX_NO_CEILING, 1, 20);
    assert_int_equal(kth_cost(&best.found, 1), kth_cost(&given.solutions, 1));
    set_taxes(taxes);
    const uint64_t some = kth_cost(&given.solutions, 1 + random_below(given.solutions.count + 1));
    (void)search(some + random_below(2), 0, 20);
}

static void check_kind(kind which)
{
    uint32_t with_a_choice = 0;
    for (uint32_t trial = 0; trial < 2 * TRIALS; trial++) {
        const regime taxes = (regime)(trial / SCALES % REGIMES);
        pose(which, (scale)(trial % SCALES), taxes);
        check_searches(taxes);
        with_a_choice += given.solutions.count > 1;
    }
    assert_true(with_a_choice > TRIALS / 4);
}

TEST(primary_items_match_brute_force)
{
    check_kind(PRIMARY);
}

TEST(secondary_items_match_brute_force)
{
    check_kind(SECONDARY);
}

TEST(colours_match_brute_force)
{
    check_kind(COLOURS);
}

TEST(bounds_match_brute_force)
{
    check_kind(BOUNDS);
}

TEST(options_of_four_match_brute_force)
{
    check_kind(FOURS);
}

TEST(options_that_share_a_label_each_pay_its_cost)
{
    for (uint32_t trial = 0; trial < TRIALS; trial++) {
        pose_with_shared_labels();
        check_searches((regime)(trial % REGIMES));
    }
}

TEST(no_ceiling_excludes_nothing_and_a_ceiling_of_0_everything)
{
    for (uint32_t trial = 0; trial < TRIALS; trial++) {
        pose_any();
        const story all = search(trial % 2 == 0 ? DLX_NO_CEILING : UINT64_MAX, 0, 20);
        assert_same_solutions(&all.found, &given.solutions);
        assert_int_equal(search(0, 0, 20).found.count, 0);
    }
}

TEST(a_ceiling_at_the_kth_so_far_shows_the_k_cheapest)
{
    for (uint32_t trial = 0; trial < TRIALS; trial++) {
        pose_any();
        const uint32_t keep = 2 + random_below(5);
        const story s = search(DLX_NO_CEILING, keep, 20);
        for (uint32_t k = 1; k <= keep; k++) {
            assert_int_equal(kth_cost(&s.found, k), kth_cost(&given.solutions, k));
        }
    }
}

TEST(any_slices_show_the_same_solutions_in_the_same_order)
{
    static cdll taxed;
    for (uint32_t trial = 0; trial < TRIALS; trial++) {
        pose_any();
        taxed = arena;
        const story whole = search(DLX_NO_CEILING, 2, UINT32_MAX);
        arena = taxed;
        const story sliced = search(DLX_NO_CEILING, 2, 1 + trial % 3);
        assert_int_equal(sliced.order, whole.order);
        assert_int_equal(sliced.tried, whole.tried);
    }
}

TEST(stopping_at_any_step_leaves_the_matrix_and_the_costs_as_they_were)
{
    for (uint32_t trial = 0; trial < TRIALS; trial++) {
        pose_any();
        start();
        const uint64_t ceiling = kth_cost(&given.solutions, 3);
        for (uint32_t steps = random_below(25); steps > 0; steps--) {
            assert_int_not_equal(dlx_cheapest(&pricer, &solver, &arena, 1, ceiling), DLX_IDLE);
        }
        stop();
        check_searches(UNTAXED);
    }
}

TEST(the_other_searches_leave_the_costs_and_taxes_alone)
{
    static dlx_seeker seeker;
    for (uint32_t trial = 0; trial < TRIALS; trial++) {
        pose_any();
        before = arena;
        assert_int_equal(dlx_start(&solver, &arena), DLX_OK);
        assert_int_equal(dlx_search(&solver, &arena, UINT32_MAX, 0), DLX_COMPLETE);
        assert_int_equal(solver.solutions, given.solutions.count);
        dlx_stop(&solver, &arena);
        assert_int_equal(dlx_seek_start(&seeker, &solver, &arena, 0), DLX_OK);
        assert_int_equal(dlx_seek(&seeker, &solver, &arena, UINT32_MAX, 0), DLX_COMPLETE);
        dlx_seek_stop(&seeker, &solver, &arena);
        assert_int_equal(memcmp(&arena, &before, sizeof arena), 0);
    }
}

/* Worker i asks (i + 1) * (j + 1) for job j. By the rearrangement inequality, the cheapest of the
 * 12! assignments pairs them in opposite orders. */
TEST(the_bound_spares_nearly_all_of_a_large_tree)
{
    dlx_begin(&solver, &arena, 2 * SIDE, 0);
    begin_costs();
    for (uint32_t k = 0; k < SIDE * SIDE; k++) {
        const uint32_t cost = (k / SIDE + 1) * (k % SIDE + 1);
        add_option(&solver, &arena, k, 2, (uint32_t[]){k / SIDE, SIDE + k % SIDE});
        assert_int_equal(dlx_set_cost(&pricer, &solver, &arena, (uint16_t)k, cost), DLX_OK);
    }
    assert_int_equal(dlx_finish(&solver, &arena), DLX_OK);
    assert_int_equal(dlx_costs_finish(&pricer, &solver, &arena), DLX_OK);
    for (uint32_t passes = 0; dlx_levy(&pricer, &solver, &arena); passes++) {
        assert_true(passes < 10000);
    }
    start();
    uint64_t ceiling = DLX_NO_CEILING;
    dlx_outcome outcome = dlx_cheapest(&pricer, &solver, &arena, 10000, ceiling);
    while (outcome == DLX_FOUND) {
        ceiling = pricer.cost;
        outcome = dlx_cheapest(&pricer, &solver, &arena, 10000, ceiling);
    }
    assert_int_equal(outcome, DLX_COMPLETE);
    assert_int_equal(ceiling, SIDE * (SIDE + 1) * (SIDE + 2) / 6);
    stop();
}

/* One option, of the first of `items` items; the others are secondary. */
static void build_one_option(uint32_t items, uint32_t label)
{
    memset(&arena, 0xA5, sizeof arena);
    dlx_begin(&solver, &arena, 1, items - 1);
    add_option(&solver, &arena, label, 1, (uint32_t[]){0});
    assert_int_equal(dlx_finish(&solver, &arena), DLX_OK);
    begin_costs();
}

static void assert_sole_solution_costs(uint64_t cost)
{
    start();
    assert_int_equal(dlx_cheapest(&pricer, &solver, &arena, 100, cost + 1), DLX_FOUND);
    assert_int_equal(pricer.cost, cost);
    stop();
}

static void assert_prices_are_refused(dlx_status status)
{
    before = arena;
    assert_int_equal(dlx_costs_finish(&pricer, &solver, &arena), status);
    assert_int_equal(dlx_set_tax(&pricer, &solver, &arena, 0, 1), status);
    assert_int_equal(dlx_tax(&pricer, &solver, &arena, 0), 0);
    assert_false(dlx_levy(&pricer, &solver, &arena));
    assert_int_equal(dlx_cheapest_start(&pricer, &solver, &arena), status);
    assert_int_equal(memcmp(&arena, &before, sizeof arena), 0);
}

TEST(a_label_has_the_last_cost_that_it_was_given_or_0)
{
    build_one_option(1, UINT16_MAX);
    assert_int_equal(dlx_set_cost(&pricer, &solver, &arena, 5, 1), DLX_OK);
    assert_int_equal(dlx_set_cost(&pricer, &solver, &arena, 0, UINT32_MAX), DLX_OK);
    assert_int_equal(dlx_set_cost(&pricer, &solver, &arena, 5, 0x12345678), DLX_OK);
    assert_int_equal(dlx_costs_finish(&pricer, &solver, &arena), DLX_OK);
    set_taxes(WILD);
    assert_int_equal(pricer.labels, 6);
    for (uint32_t label = 0; label <= UINT16_MAX; label++) {
        const uint32_t cost = label == 0 ? UINT32_MAX : label == 5 ? 0x12345678 : 0;
        assert_int_equal(dlx_cost(&pricer, &arena, (uint16_t)label), cost);
    }
    assert_sole_solution_costs(0);
}

TEST(a_tax_is_kept_as_the_nearest_in_range)
{
    static const int64_t set[] = {INT64_MIN, -DLX_TAX_MAX, -1, 1LL << 32, DLX_TAX_MAX, INT64_MAX};
    const uint32_t items = sizeof set / sizeof *set;
    build_one_option(items, 0);
    assert_int_equal(dlx_costs_finish(&pricer, &solver, &arena), DLX_OK);
    for (uint32_t item = 0; item < items; item++) {
        assert_int_equal(dlx_tax(&pricer, &solver, &arena, item), 0);
        assert_int_equal(dlx_set_tax(&pricer, &solver, &arena, item, set[item]), DLX_OK);
    }
    for (uint32_t item = 0; item < items; item++) {
        const int64_t kept = item == 0 ? -DLX_TAX_MAX : item == items - 1 ? DLX_TAX_MAX : set[item];
        assert_int_equal(dlx_tax(&pricer, &solver, &arena, item), kept);
    }
    assert_int_equal(dlx_set_tax(&pricer, &solver, &arena, items, 1), DLX_BAD_ITEM);
    assert_int_equal(dlx_tax(&pricer, &solver, &arena, items), 0);
}

TEST(costs_may_fill_the_spare_slots_and_no_more)
{
    const uint16_t last = CDLL_SLOTS - 4; /* the root, the item and the entry take 3 */
    build_one_option(1, last);
    assert_int_equal(dlx_set_cost(&pricer, &solver, &arena, last, 7), DLX_OK);
    assert_int_equal(dlx_costs_finish(&pricer, &solver, &arena), DLX_OK);
    assert_int_equal(pricer.slots + solver.nodes, CDLL_SLOTS);
    assert_sole_solution_costs(7);

    assert_int_equal(dlx_set_cost(&pricer, &solver, &arena, last + 1, 7), DLX_TOO_LARGE);
    assert_int_equal(memcmp(&arena, &before, sizeof arena), 0);
    assert_prices_are_refused(DLX_TOO_LARGE);
    assert_int_equal(pricer.slots + solver.nodes, CDLL_SLOTS + 1);
    assert_int_equal(dlx_set_cost(&pricer, &solver, &arena, UINT16_MAX, 7), DLX_TOO_LARGE);
    assert_prices_are_refused(DLX_TOO_LARGE);
    assert_int_equal(pricer.slots, UINT16_MAX + 1);
}

TEST(taxes_need_a_spare_slot_for_each_item)
{
    const uint32_t most = (CDLL_SLOTS - 2) / 2;
    build_one_option(most, 0);
    assert_int_equal(dlx_costs_finish(&pricer, &solver, &arena), DLX_OK);
    set_taxes(WILD);
    assert_sole_solution_costs(0);
    build_one_option(most + 1, 0);
    assert_prices_are_refused(DLX_TOO_LARGE);
    assert_int_equal(pricer.slots, most + 1);
}

TEST(prices_are_refused_before_the_finish_and_during_a_search)
{
    dlx_begin(&solver, &arena, 1, 0);
    begin_costs();
    assert_prices_are_refused(DLX_OUT_OF_ORDER);
    assert_int_equal(dlx_cheapest(&pricer, &solver, &arena, 1, DLX_NO_CEILING), DLX_IDLE);

    build_one_option(1, 0);
    assert_int_equal(dlx_costs_finish(&pricer, &solver, &arena), DLX_OK);
    start();
    assert_int_equal(dlx_set_cost(&pricer, &solver, &arena, 0, 7), DLX_OUT_OF_ORDER);
    assert_prices_are_refused(DLX_OUT_OF_ORDER);
    stop();
    assert_sole_solution_costs(0);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(primary_items_match_brute_force),
        cmocka_unit_test(secondary_items_match_brute_force),
        cmocka_unit_test(colours_match_brute_force),
        cmocka_unit_test(bounds_match_brute_force),
        cmocka_unit_test(options_of_four_match_brute_force),
        cmocka_unit_test(options_that_share_a_label_each_pay_its_cost),
        cmocka_unit_test(no_ceiling_excludes_nothing_and_a_ceiling_of_0_everything),
        cmocka_unit_test(a_ceiling_at_the_kth_so_far_shows_the_k_cheapest),
        cmocka_unit_test(any_slices_show_the_same_solutions_in_the_same_order),
        cmocka_unit_test(stopping_at_any_step_leaves_the_matrix_and_the_costs_as_they_were),
        cmocka_unit_test(the_other_searches_leave_the_costs_and_taxes_alone),
        cmocka_unit_test(the_bound_spares_nearly_all_of_a_large_tree),
        cmocka_unit_test(a_label_has_the_last_cost_that_it_was_given_or_0),
        cmocka_unit_test(a_tax_is_kept_as_the_nearest_in_range),
        cmocka_unit_test(costs_may_fill_the_spare_slots_and_no_more),
        cmocka_unit_test(taxes_need_a_spare_slot_for_each_item),
        cmocka_unit_test(prices_are_refused_before_the_finish_and_during_a_search),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
