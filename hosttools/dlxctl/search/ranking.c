#include "search/ranking.h"

#include <string.h>

typedef struct {
    uint64_t cost;
    uint32_t size;
    uint32_t options[];
} entrant;

struct ranking {
    GSequence *entrants; /* in order */
    uint64_t places, size;
};

ranking *ranking_new(uint64_t places)
{
    ranking *r = g_new(ranking, 1);
    *r = (ranking){g_sequence_new(g_free), places, 0};
    return r;
}

void ranking_free(ranking *r)
{
    g_sequence_free(r->entrants);
    g_free(r);
}

uint64_t ranking_places(const ranking *r)
{
    return r->places;
}

uint64_t ranking_size(const ranking *r)
{
    return r->size;
}

static GSequenceIter *last_place(const ranking *r)
{
    return g_sequence_iter_prev(g_sequence_get_end_iter(r->entrants));
}

uint64_t ranking_ceiling(const ranking *r)
{
    return r->size < r->places ? PROBLEM_NO_CEILING
                               : ((const entrant *)g_sequence_get(last_place(r)))->cost;
}

uint64_t ranking_best(const ranking *r)
{
    return ((const entrant *)g_sequence_get(g_sequence_get_begin_iter(r->entrants)))->cost;
}

static int compare_entrants(const void *first, const void *second, void *unused)
{
    (void)unused;
    const entrant *x = first;
    const entrant *y = second;
    if (x->cost != y->cost) {
        return x->cost < y->cost ? -1 : 1;
    }
    for (uint32_t i = 0; i < MIN(x->size, y->size); i++) {
        if (x->options[i] != y->options[i]) {
            return compare_numbers(&x->options[i], &y->options[i]);
        }
    }
    return compare_numbers(&x->size, &y->size);
}

void ranking_enter(ranking *r, const GArray *solution, uint64_t cost)
{
    g_autofree entrant *e = g_malloc(sizeof *e + solution->len * sizeof(uint32_t));
    e->cost = cost;
    e->size = solution->len;
    memcpy(e->options, solution->data, solution->len * sizeof(uint32_t));
    if (g_sequence_lookup(r->entrants, e, compare_entrants, NULL) != NULL) {
        return;
    }
    g_sequence_insert_sorted(r->entrants, g_steal_pointer(&e), compare_entrants, NULL);
    if (r->size < r->places) {
        r->size++;
    } else {
        g_sequence_remove(last_place(r));
    }
}

void ranking_visit(const ranking *r,
                   void (*visit)(void *context, const GArray *solution, uint64_t cost),
                   void *context)
{
    g_autoptr(GArray) solution = numbers_new();
    for (GSequenceIter *at = g_sequence_get_begin_iter(r->entrants); !g_sequence_iter_is_end(at);
         at = g_sequence_iter_next(at)) {
        const entrant *e = g_sequence_get(at);
        g_array_set_size(solution, 0);
        g_array_append_vals(solution, e->options, e->size);
        visit(context, solution, e->cost);
    }
}
