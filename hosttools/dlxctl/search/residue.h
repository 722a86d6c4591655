/* What is left of a problem after some decisions, which can be taken back. This is how the host
 * cuts a problem into parts with no solution lost or shared. */
#ifndef DLXCTL_RESIDUE_H
#define DLXCTL_RESIDUE_H

#include "problem.h"

typedef struct residue residue;

/* Two sides that share out the residue's solutions. */
typedef struct {
    uint32_t item;
    uint32_t group;     /* side 0 keeps the item's first `group` options, side 1 the others; or 0:
                           side 0 takes its first option, and side 1 excludes it */
    double first_share; /* a guess at side 0's part of the work; 1 if side 1 has no solution */
} residue_fork;

#define RESIDUE_CHEAP_FIRST UINT32_MAX

/* The seed orders the options, and so changes the forks: 0 leaves them, RESIDUE_CHEAP_FIRST sorts
 * them by cost, and any other shuffles them. */
residue *residue_new(const problem *p, uint32_t seed);
void residue_free(residue *r);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(residue, residue_free)

/* Some item cannot get the options that it needs. */
bool residue_is_dead(residue *r);

/* At the item with the fewest options to spare. False if no option is left. Not for a dead one. */
bool residue_find_fork(residue *r, residue_fork *f);
void residue_follow(residue *r, residue_fork f, unsigned side);

uint32_t residue_mark(const residue *r);
void residue_undo(residue *r, uint32_t mark);

/* The arena nodes that residue_extract's problem would need, and the slots for its costs. */
uint64_t residue_nodes(const residue *r);
uint32_t residue_price_slots(const residue *r);

/* Entries unlinked so far: a measure of the host's effort. */
uint64_t residue_work(const residue *r);

/* The residue, if it is not dead, as a problem of its own. Appends the original number of each of
 * its options to `origins`. */
problem *residue_extract(const residue *r, GArray *origins);

/* The options taken, which complete each of the residue's solutions. */
const GArray *residue_taken(const residue *r);
uint64_t residue_taken_cost(const residue *r);

#endif
