/* The firmware's one arena and one solver, and who has them. */
#ifndef DLXFW_WORKSPACE_H
#define DLXFW_WORKSPACE_H

#include "core/dlx_cheapest.h"

typedef enum {
    HOLDS_LIST,     /* the list of the `list` command; at first, an empty one */
    HOLDS_NAMED,    /* a whole problem, from `problem` */
    HOLDS_NUMBERED, /* a whole problem, from `matrix` */
    HOLDS_SCRATCH,  /* what a command is working on, or left behind: nothing to ask about */
} workspace_content;

/* Of the loaded problem. */
typedef struct {
    dlx_pricer pricer;
    uint64_t total; /* of all its costs */
    uint32_t nodes; /* that it needs with them. Past CDLL_SLOTS, they are lost */
    bool taxed;     /* the host has set taxes for the next search */
} workspace_prices;

extern cdll arena;
extern dlx solver;
extern workspace_prices prices;
extern workspace_content arena_content;

bool workspace_has_problem(void);

/* The last slots of the arena that hold costs. */
uint32_t workspace_cost_slots(void);

/* Leaves an empty list. */
void workspace_clear(void);

/* Notes a checksum of the matrix just finished, and of its costs. */
void workspace_seal(void);

/* After that, notes one of the slots past the matrix as they are now. A flipped link may be
 * overwritten after it has misled a search, but it has then most often left a mark there. */
void workspace_seal_spare_slots(void);

/* Outside a search: do those checksums still hold? */
bool workspace_is_intact(void);

#endif
