/* Takes the primary items one by one, up a slope, so that few items are *open*: next to one that is
 * taken, and not yet taken themselves or, if secondary, next to one that is not. */
#ifndef DLXCTL_SWEEP_H
#define DLXCTL_SWEEP_H

#include "order/graph.h"

/* The next item is the one with the least `climb * height + greed * growth`, where its growth is
 * how many more items would then be open. A tie goes to the one that has been open longest. */
typedef struct {
    unsigned climb, greed;
} sweep_weights;

/* Returns each primary item's turn; NULL if more than `open_max` items would be open at once. */
GArray *sweep(const graph *g, const GArray *slope, sweep_weights weights, uint32_t open_max);

#endif
