/* Answers a question about a finished matrix, by attempts with whichever method seems to pay. It
 * changes method only while the caller has been shown no solution, or wants to see no more. */
#ifndef DLXFW_RUNNER_H
#define DLXFW_RUNNER_H

#include "runner/attempt.h"

typedef struct {
    /* For the caller to set, with that part of `now`; the rest starts as zero */
    attempt now;
    uint64_t limit; /* the most solutions that the caller wants */
    bool showing;   /* it will read some of them. It may clear this once it has */
    bool engine;    /* may be used. After runner_start: it is */

    /* For the caller to read */
    bool spare_slots_changed; /* by a tally or pricer that has stopped; for the caller to clear */
    uint32_t helpers;         /* the most engines that have worked beside the first */

    /* Private */
    bool may_tally;                /* no solution is shown, and no tally has given up */
    bool may_share;                /* there are helpers for a matrix of this size */
    uint64_t nodes, updates, work; /* of the earlier attempts */
    uint64_t turn;     /* of the engine, in nodes; or the ways that a tally was allowed */
    uint64_t due;      /* the next review, in what `now` has spent */
    uint64_t reviewed; /* the last one */
    uint64_t forecast; /* of all that `now` would spend; 0 until there is one */
    uint32_t progress; /* at that time */
} runner;

void runner_start(runner *r);

/* As attempt_slice, but DLX_IDLE always means lost. The count is that of `now`. */
dlx_outcome runner_slice(runner *r, uint64_t wanted);

void runner_stop(runner *r);

/* Over all attempts. */
uint64_t runner_nodes(const runner *r);
uint64_t runner_updates(const runner *r);
uint64_t runner_work(const runner *r);

#endif
