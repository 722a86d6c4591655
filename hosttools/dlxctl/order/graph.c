#include "order/graph.h"

static GPtrArray *lists_new(uint32_t count)
{
    GPtrArray *lists = g_ptr_array_new_full(count, (GDestroyNotify)g_array_unref);
    while (lists->len < count) {
        g_ptr_array_add(lists, numbers_new());
    }
    return lists;
}

static GPtrArray *options_by_item(const problem *p)
{
    GPtrArray *options = lists_new(p->items->len);
    for (uint32_t option = 0; option < p->options->len; option++) {
        const problem_entry *end = NULL;
        for (const problem_entry *e = problem_entries(p, option, &end); e < end; e++) {
            g_array_append_val(options->pdata[e->item], option);
        }
    }
    return options;
}

graph *graph_new(const problem *p)
{
    graph *g = g_new(graph, 1);
    *g = (graph){p->items->len, problem_primaries(p), 0, lists_new(p->items->len)};
    g_autoptr(GPtrArray) options = options_by_item(p);
    g_autofree uint32_t *met_by = g_new0(uint32_t, g->items); /* 1 + the last item to meet it */
    for (uint32_t item = 0; item < g->items; item++) {
        const GArray *own = options->pdata[item];
        for (uint32_t i = 0; i < own->len; i++) {
            const problem_entry *end = NULL;
            for (const problem_entry *e = problem_entries(p, number_at(own, i), &end); e < end;
                 e++) {
                if (e->item != item && met_by[e->item] != item + 1) {
                    met_by[e->item] = item + 1;
                    g->edges += e->item < item;
                    g_array_append_val(g->neighbours->pdata[item], e->item);
                }
            }
        }
    }
    return g;
}

void graph_free(graph *g)
{
    g_ptr_array_unref(g->neighbours);
    g_free(g);
}
