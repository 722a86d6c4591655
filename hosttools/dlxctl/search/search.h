/* Has the devices search a problem of any size, and merges what they find. */
#ifndef DLXCTL_SEARCH_H
#define DLXCTL_SEARCH_H

#include "bigcount.h"
#include "device/pool.h"
#include "problem.h"

typedef struct {
    const problem *problem;
    bigcount limit; /* of solutions that count; BIGCOUNT_TOO_MANY for none */
    void *context;

    /* Each may be NULL. A solution is an ascending array of the problem's option numbers. */
    bool (*counts)(void *context, const GArray *solution);
    void (*on_solution)(void *context, const GArray *solution);

    /* Slots that a part should leave for a tally; 0 unless one is likely to succeed. A part takes
     * a tally nearly as long as the whole, so none is then cut off just to busy another device. */
    uint32_t table;
} search_request;

/* The count is whole, up to the limit, only for STATUS_DONE. Too many solutions are reported, and
 * give STATUS_BAD_INPUT. */
status search_run(pool *devices, const search_request *request, bigcount *solutions);

#endif
