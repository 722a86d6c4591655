/* A problem's items as a graph: two are neighbours if an option has both. */
#ifndef DLXCTL_GRAPH_H
#define DLXCTL_GRAPH_H

#include "problem.h"

typedef struct {
    uint32_t items, primaries;
    uint64_t edges;
    GPtrArray *neighbours; /* an array of numbers for each item */
} graph;

/* It costs the sum of the squares of the options' lengths. */
graph *graph_new(const problem *p);
void graph_free(graph *g);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(graph, graph_free)

static inline const GArray *graph_neighbours(const graph *g, uint32_t item)
{
    return g->neighbours->pdata[item];
}

#endif
