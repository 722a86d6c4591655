#include "order/slopes.h"

#include "core/dlx_tally.h"

/* An item with this many times the usual neighbours is a *hub*. It makes far items seem near, so
 * no distance is measured through it. */
#define HUB_FACTOR 3U

#define UNREACHED UINT32_MAX

typedef struct {
    const graph *graph;
    uint32_t hub_degree; /* a hub has more neighbours than this */
    GArray *component;   /* by item: the first of those that it can reach */
} terrain;

static GArray *filled(uint32_t length, uint32_t value)
{
    GArray *numbers = numbers_new();
    while (numbers->len < length) {
        g_array_append_val(numbers, value);
    }
    return numbers;
}

static uint32_t degree_of(const graph *g, uint32_t item)
{
    return graph_neighbours(g, item)->len;
}

static uint32_t find_hub_degree(const graph *g)
{
    g_autoptr(GArray) degrees = numbers_new();
    for (uint32_t item = 0; item < g->primaries; item++) {
        g_array_append_vals(degrees, &(uint32_t){degree_of(g, item)}, 1);
    }
    g_array_sort(degrees, compare_numbers);
    return MIN(HUB_FACTOR * number_at(degrees, degrees->len / 2), DLX_FRONTIER);
}

/* Breadth first from the items in the queue, whose labels are set: each item that is reached gets
 * `step` more than the one before it. */
static void spread(const terrain *t, GArray *queue, GArray *labels, uint32_t step)
{
    for (uint32_t head = 0; head < queue->len; head++) {
        const uint32_t item = number_at(queue, head);
        const GArray *near = graph_neighbours(t->graph, item);
        for (uint32_t i = 0; i < near->len && near->len <= t->hub_degree; i++) {
            const uint32_t next = number_at(near, i);
            if (number_at(labels, next) == UNREACHED &&
                degree_of(t->graph, next) <= t->hub_degree) {
                g_array_index(labels, uint32_t, next) = number_at(labels, item) + step;
                g_array_append_val(queue, next);
            }
        }
    }
}

static GArray *find_components(const terrain *t)
{
    GArray *component = filled(t->graph->items, UNREACHED);
    for (uint32_t item = 0; item < t->graph->items; item++) {
        if (number_at(component, item) == UNREACHED) {
            g_autoptr(GArray) queue = filled(1, item);
            g_array_index(component, uint32_t, item) = item;
            spread(t, queue, component, 0);
        }
    }
    return component;
}

/* By component: its highest item, and of those the one with the fewest neighbours. */
static GArray *find_summits(const terrain *t, const GArray *slope)
{
    GArray *summits = g_array_copy(t->component);
    for (uint32_t item = 0; item < t->graph->items; item++) {
        uint32_t *best = &g_array_index(summits, uint32_t, number_at(t->component, item));
        if (number_at(slope, item) != number_at(slope, *best)
                ? number_at(slope, item) > number_at(slope, *best)
                : degree_of(t->graph, item) < degree_of(t->graph, *best)) {
            *best = item;
        }
    }
    return summits;
}

static GArray *distances_from_summits(const terrain *t, const GArray *slope)
{
    g_autoptr(GArray) summits = find_summits(t, slope);
    g_autoptr(GArray) queue = numbers_new();
    GArray *distances = filled(t->graph->items, UNREACHED);
    for (uint32_t item = 0; item < t->graph->items; item++) {
        if (item == number_at(summits, number_at(t->component, item))) {
            g_array_index(distances, uint32_t, item) = 0;
            g_array_append_val(queue, item);
        }
    }
    spread(t, queue, distances, 1);
    return distances;
}

/* x - y, raised by the number of items, which no height of y exceeds. */
static GArray *difference(const GArray *x, const GArray *y)
{
    GArray *slope = numbers_new();
    for (uint32_t item = 0; item < x->len; item++) {
        const uint32_t height = x->len + number_at(x, item) - number_at(y, item);
        g_array_append_val(slope, height);
    }
    return slope;
}

static GArray *lower_of(const GArray *x, const GArray *y)
{
    GArray *slope = numbers_new();
    for (uint32_t item = 0; item < x->len; item++) {
        const uint32_t height = MIN(number_at(x, item), number_at(y, item));
        g_array_append_val(slope, height);
    }
    return slope;
}

static void add_both_ways(GPtrArray *slopes, const GArray *x, const GArray *y)
{
    g_ptr_array_add(slopes, difference(x, y));
    g_ptr_array_add(slopes, difference(y, x));
}

/* The item furthest from any is a corner. The one furthest from both that and its opposite is a
 * third. On a rectangle, the distances from two corners differ by the same all along a line. */
GPtrArray *slopes_find(const graph *g)
{
    terrain t = {g, find_hub_degree(g), NULL};
    g_autoptr(GArray) component = t.component = find_components(&t);
    g_autoptr(GArray) flat = filled(g->items, 0);
    g_autoptr(GArray) given = numbers_new();
    for (uint32_t item = 0; item < g->items; item++) {
        g_array_append_val(given, item);
    }
    g_autoptr(GArray) anywhere = distances_from_summits(&t, flat);
    g_autoptr(GArray) corner = distances_from_summits(&t, anywhere);
    g_autoptr(GArray) opposite = distances_from_summits(&t, corner);
    g_autoptr(GArray) nearer = lower_of(corner, opposite);
    g_autoptr(GArray) third = distances_from_summits(&t, nearer);
    g_autoptr(GArray) fourth = distances_from_summits(&t, third);

    GPtrArray *slopes = g_ptr_array_new_with_free_func((GDestroyNotify)g_array_unref);
    add_both_ways(slopes, given, flat);
    add_both_ways(slopes, corner, flat);
    add_both_ways(slopes, corner, opposite);
    add_both_ways(slopes, corner, third);
    add_both_ways(slopes, third, fourth);
    return slopes;
}
