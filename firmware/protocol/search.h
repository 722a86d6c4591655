/* Runs the solver for a command: in slices, between which it attends to the serial line. */
#ifndef DLXFW_SEARCH_H
#define DLXFW_SEARCH_H

#include "bsp.h"
#include "format/span.h"
#include "runner/runner.h"

#define SEARCH_ALL UINT64_MAX

typedef struct {
    uint64_t limit;                /* stop at this many solutions */
    uint64_t most;                 /* if not 0: a greater count is an error */
    uint64_t budget;               /* if not 0: give up after this many nodes with no solution */
    uint64_t shown;                /* on_solution is called for this many */
    void (*on_solution)(void);     /* reads the solution from the solver */
    const pricing_request *prices; /* if not NULL: only cheap solutions are wanted */
    bsp_counters cost;             /* of the work between search_meter_on and search_meter_off */
    bsp_counters since;
    runner runner;
    const char *status;
} search_job;

/* These read a number from 1 up; one that may be `all`; and a search's LIMIT and NODES. Each leaves
 * alone what is not given, and sends an err for what is bad. */
bool search_read_number(span word, uint64_t *number);
bool search_read_limit(span word, uint64_t *limit);
bool search_read_arguments(span arguments, search_job *job);

void search_meter_on(search_job *job);
void search_meter_off(search_job *job);

/* Is the sealed matrix as it was? If not, it sends an err. */
bool search_check_arena(void);

/* Searches the sealed matrix in the arena, and leaves it as it was. If the checksum says
 * otherwise, before or after, or the count is too large, it sends an err. */
bool search_run(search_job *job);

/* The reply is search_begin_reply, whatever the command adds, then search_send_reply. */
void search_begin_reply(const search_job *job);
void search_send_reply(const search_job *job);

#endif
