/* Restarts across the parts of a problem. An early choice of the splitter can leave it among parts
 * that have no solution, so while none is found it starts over from time to time, in a *round* with
 * the options in another order. The round that finds a solution is the last. */
#ifndef DLXCTL_ROUNDS_H
#define DLXCTL_ROUNDS_H

#include <stdbool.h>
#include <stdint.h>

typedef struct {
    uint32_t number; /* from 0, which has the order given */
    uint64_t budget; /* in search nodes; 0 once the round is to go on to its end */
    uint64_t spent;  /* since the budget was set */
    double gained;   /* the share of the whole that those nodes have ruled out */
    double rest;     /* and the share that is left */
} rounds;

rounds rounds_first(void);

/* Accounts for a part with no solution, which has ruled out that share. True if the round goes on;
 * otherwise the next is to start. */
bool rounds_go_on(rounds *r, uint64_t nodes, double share);

#endif
