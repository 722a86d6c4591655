/* The firmware's one arena and one solver, and who has them. */
#ifndef DLXFW_WORKSPACE_H
#define DLXFW_WORKSPACE_H

#include "core/dlx.h"

typedef enum {
    HOLDS_LIST,     /* the list of the `list` command; at first, an empty one */
    HOLDS_NAMED,    /* a whole problem, from `problem` */
    HOLDS_NUMBERED, /* a whole problem, from `matrix` */
    HOLDS_SCRATCH,  /* what a command is working on, or left behind: nothing to ask about */
} workspace_content;

extern cdll arena;
extern dlx solver;
extern workspace_content arena_content;

bool workspace_has_problem(void);

/* Leaves an empty list. */
void workspace_clear(void);

/* Notes a checksum of the matrix just finished. */
void workspace_seal(void);

/* After that, notes one of the slots past the matrix as they are now. A flipped link may be
 * overwritten after it has misled a search, but it has then most often left a mark there. */
void workspace_seal_spare_slots(void);

/* Outside a search: do those checksums still hold? */
bool workspace_is_intact(void);

#endif
