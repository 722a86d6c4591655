#include "order/order.h"

#include "core/dlx_tally.h"
#include "order/slopes.h"
#include "order/sweep.h"

/* A larger problem is cut into so many parts that their order is no help. */
#define ENTRIES_MAX (16U * CDLL_SLOTS)

/* A sweep is given up here. It counts a few items as open that have left the frontier. */
#define OPEN_MAX (2U * DLX_FRONTIER)

/* Keep to the slope; a mixture; and keep the frontier narrow, with the slope to break ties. */
static const sweep_weights styles[] = {{DLX_FRONTIER, 1}, {1, 2}, {1, 2 * CDLL_SLOTS}};

typedef struct {
    const problem *problem;
    const order *shunned; /* or NULL */
    order best;
    double cost; /* of the best */
} contest;

order order_as_given(const problem *p)
{
    const order given = {numbers_new(), ORDER_TOO_WIDE};
    for (uint32_t option = 0; option < p->options->len; option++) {
        g_array_append_val(given.options, option);
    }
    return given;
}

void order_clear(order *o)
{
    g_clear_pointer(&o->options, g_array_unref);
}

static bool may_be_tallied(const problem *p)
{
    bool may = problem_primaries(p) > 0 && p->colours->len == 1 && !problem_has_bounds(p) &&
               p->items->len < CDLL_SLOTS && MAX(p->entries->len, p->options->len) <= ENTRIES_MAX;
    for (uint32_t option = 0; may && option < p->options->len; option++) {
        may = problem_option_at(p, option)->length <= DLX_FRONTIER;
    }
    return may;
}

/* Sets the order's width, and returns the most ways that a tally could go through. */
static double measure(const problem *p, order *o)
{
    g_autofree uint32_t *to_come = g_new0(uint32_t, p->items->len); /* each item's options */
    g_autofree bool *met = g_new0(bool, p->items->len);
    for (uint32_t entry = 0; entry < p->entries->len; entry++) {
        to_come[g_array_index(p->entries, problem_entry, entry).item]++;
    }
    double ways = 0;
    uint32_t frontier = 0;
    o->width = 0;
    for (uint32_t i = 0; i < o->options->len; i++) {
        uint32_t closed = 0;
        const problem_entry *end = NULL;
        for (const problem_entry *e = problem_entries(p, number_at(o->options, i), &end); e < end;
             e++) {
            frontier += !met[e->item];
            met[e->item] = true;
            closed += --to_come[e->item] == 0;
        }
        if (frontier > DLX_FRONTIER) {
            o->width = ORDER_TOO_WIDE;
            break;
        }
        o->width = MAX(o->width, frontier);
        frontier -= closed;
        ways += (double)((uint64_t)1U << frontier);
    }
    return ways;
}

/* Has the average option moved a quarter of the way? A shuffle moves it a third. */
static bool is_far_from(const order *x, const order *y)
{
    const uint32_t count = x->options->len;
    g_autofree uint32_t *place = g_new(uint32_t, count);
    for (uint32_t i = 0; i < count; i++) {
        place[number_at(x->options, i)] = i;
    }
    uint64_t moved = 0;
    for (uint32_t i = 0; i < count; i++) {
        const uint32_t before = place[number_at(y->options, i)];
        moved += MAX(before, i) - MIN(before, i);
    }
    return 4 * moved >= (uint64_t)count * count;
}

static int compare_by_key(const void *first, const void *second, void *keys)
{
    const uint64_t x = ((const uint64_t *)keys)[*(const uint32_t *)first];
    const uint64_t y = ((const uint64_t *)keys)[*(const uint32_t *)second];
    return (x > y) - (x < y);
}

/* By the turn of each option's first primary item, and then of its last. */
static order order_by_turns(const problem *p, const GArray *turns)
{
    g_autofree uint64_t *keys = g_new(uint64_t, p->options->len);
    for (uint32_t option = 0; option < p->options->len; option++) {
        uint32_t first = UINT32_MAX;
        uint32_t last = 0;
        const problem_entry *end = NULL;
        for (const problem_entry *e = problem_entries(p, option, &end); e < end; e++) {
            if (e->item < turns->len) {
                first = MIN(first, number_at(turns, e->item));
                last = MAX(last, number_at(turns, e->item));
            }
        }
        keys[option] = (uint64_t)first << 32U | last;
    }
    const order sorted = order_as_given(p);
    g_array_sort_with_data(sorted.options, compare_by_key, keys);
    return sorted;
}

static void enter(contest *c, const GArray *turns)
{
    order rival = order_by_turns(c->problem, turns);
    const double cost = measure(c->problem, &rival);
    if (rival.width != ORDER_TOO_WIDE && cost < c->cost &&
        (c->shunned == NULL || is_far_from(c->shunned, &rival))) {
        order_clear(&c->best);
        c->best = rival;
        c->cost = cost;
    } else {
        order_clear(&rival);
    }
}

/* Turns that close the primary items as this order does. Options sorted by them come as late as
 * they can, which at the same width may leave far fewer ways. */
static GArray *closing_turns(const problem *p, const order *o)
{
    GArray *turns = g_array_set_size(numbers_new(), problem_primaries(p));
    for (uint32_t i = 0; i < o->options->len; i++) {
        const problem_entry *end = NULL;
        for (const problem_entry *e = problem_entries(p, number_at(o->options, i), &end); e < end;
             e++) {
            if (e->item < turns->len) {
                g_array_index(turns, uint32_t, e->item) = i * DLX_FRONTIER + (uint32_t)(end - e);
            }
        }
    }
    return turns;
}

/* Takes `fallback`, and returns it if no sweep is narrow enough. */
static order improve(const problem *p, order fallback, const order *shunned)
{
    if (!may_be_tallied(p)) {
        return fallback;
    }
    contest c = {p, shunned, fallback, G_MAXDOUBLE};
    (void)measure(p, &c.best);
    g_autoptr(GArray) as_given = closing_turns(p, &fallback);
    enter(&c, as_given);
    g_autoptr(graph) g = graph_new(p);
    if (g->edges > (uint64_t)DLX_FRONTIER * g->items) { /* more than any order has room for */
        return c.best;
    }
    g_autoptr(GPtrArray) slopes = slopes_find(g);
    for (uint32_t i = 0; i < slopes->len; i++) {
        for (size_t style = 0; style < G_N_ELEMENTS(styles); style++) {
            g_autoptr(GArray) turns = sweep(g, slopes->pdata[i], styles[style], OPEN_MAX);
            if (turns != NULL) {
                enter(&c, turns);
            }
        }
    }
    return c.best;
}

order order_for_tally(const problem *p)
{
    return improve(p, order_as_given(p), NULL);
}

order order_unlike(const problem *p, const order *first)
{
    const order reverse = {numbers_new(), ORDER_TOO_WIDE};
    for (uint32_t i = first->options->len; i-- > 0;) {
        g_array_append_vals(reverse.options, &g_array_index(first->options, uint32_t, i), 1);
    }
    return first->width == ORDER_TOO_WIDE ? reverse : improve(p, reverse, first);
}
