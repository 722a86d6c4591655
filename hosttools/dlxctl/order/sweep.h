/* Takes the primary items one by one, up a slope, so that few items are *open*: not yet taken, but
 * next to one that is. */
#ifndef DLXCTL_SWEEP_H
#define DLXCTL_SWEEP_H

#include "order/graph.h"

/* The next item is the one with the least `climb * height + greed * growth`, where its growth is
 * how many more items would then be open. A tie goes to the one that has been open longest. */
typedef struct {
    unsigned climb, greed;
} sweep_weights;

/* Returns each primary item's turn. */
GArray *sweep(const graph *g, const GArray *slope, sweep_weights weights);

#endif
