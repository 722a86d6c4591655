#include "order/sweep.h"

#define NEVER UINT32_MAX

typedef struct {
    uint32_t height;
    int32_t growth;       /* of a primary item */
    uint32_t waiting;     /* a secondary item's primary neighbours that are not yet taken */
    uint32_t opened;      /* when; or NEVER */
    bool near;            /* it is open, or next to one that is */
    GSequenceIter *place; /* in the queue; or NULL */
} item_state;

typedef struct {
    const graph *graph;
    sweep_weights weights;
    item_state *item;
    GSequence *queue; /* of item_state, the next first */
    GArray *moved;    /* items that are out of the queue while their growth changes */
    uint32_t clock, open;
} sweeper;

#define COMPARE(x, y) (((x) > (y)) - ((x) < (y)))

static int64_t cost_of(const sweeper *s, const item_state *it)
{
    return (int64_t)s->weights.climb * it->height + (int64_t)s->weights.greed * it->growth;
}

/* A sweep goes on where it is, for as long as it can. It starts anew at the lowest item. */
static int compare_items(const void *first, const void *second, void *context)
{
    const item_state *x = first;
    const item_state *y = second;
    const int keys[] = {
        COMPARE(y->near, x->near),
        x->near ? COMPARE(cost_of(context, x), cost_of(context, y)) : COMPARE(x->height, y->height),
        COMPARE(x->opened, y->opened),
        COMPARE(x->growth, y->growth),
    };
    for (size_t i = 0; i < G_N_ELEMENTS(keys); i++) {
        if (keys[i] != 0) {
            return keys[i];
        }
    }
    return COMPARE(x, y);
}

static void lessen_growth(sweeper *s, uint32_t item)
{
    item_state *it = &s->item[item];
    if (it->place != NULL) {
        g_sequence_remove(g_steal_pointer(&it->place));
        g_array_append_val(s->moved, item);
    }
    it->growth--;
    it->near = true;
}

static void lessen_neighbours_growth(sweeper *s, uint32_t item)
{
    const GArray *near = graph_neighbours(s->graph, item);
    for (uint32_t i = 0; i < near->len; i++) {
        lessen_growth(s, number_at(near, i));
    }
}

static void open_item(sweeper *s, uint32_t item)
{
    if (s->item[item].opened == NEVER) {
        s->item[item].opened = s->clock;
        s->open++;
        lessen_growth(s, item);
        lessen_neighbours_growth(s, item);
    }
}

static void requeue(sweeper *s)
{
    for (uint32_t i = 0; i < s->moved->len; i++) {
        item_state *it = &s->item[number_at(s->moved, i)];
        it->place = g_sequence_insert_sorted(s->queue, it, compare_items, s);
    }
    g_array_set_size(s->moved, 0);
}

static void take(sweeper *s, uint32_t item)
{
    g_sequence_remove(g_steal_pointer(&s->item[item].place));
    open_item(s, item);
    s->open--;
    const GArray *near = graph_neighbours(s->graph, item);
    for (uint32_t i = 0; i < near->len; i++) {
        const uint32_t next = number_at(near, i);
        open_item(s, next);
        if (next < s->graph->primaries) {
            continue;
        }
        const uint32_t waiting = --s->item[next].waiting;
        s->open -= waiting == 0;
        if (waiting == 1) {
            lessen_neighbours_growth(s, next); /* the last of them will close it */
        }
    }
}

GArray *sweep(const graph *g, const GArray *slope, sweep_weights weights, uint32_t open_max)
{
    g_autofree item_state *items = g_new0(item_state, g->items);
    g_autoptr(GSequence) queue = g_sequence_new(NULL);
    g_autoptr(GArray) moved = numbers_new();
    sweeper s = {g, weights, items, queue, moved, 0, 0};
    for (uint32_t item = 0; item < g->items; item++) {
        const GArray *near = graph_neighbours(g, item);
        items[item] = (item_state){number_at(slope, item), (int32_t)near->len, .opened = NEVER};
        for (uint32_t i = 0; i < near->len; i++) {
            items[item].waiting += number_at(near, i) < g->primaries;
        }
        if (item < g->primaries) {
            g_array_append_val(moved, item);
        }
    }
    g_autoptr(GArray) turns = g_array_set_size(numbers_new(), g->primaries);
    for (; s.clock < g->primaries; s.clock++) {
        requeue(&s);
        const item_state *next = g_sequence_get(g_sequence_get_begin_iter(queue));
        g_array_index(turns, uint32_t, next - items) = s.clock;
        take(&s, (uint32_t)(next - items));
        if (s.open > open_max) {
            return NULL;
        }
    }
    return g_steal_pointer(&turns);
}
