/* Walks the top of the search tree, stopping at each part that fits the arena. */
#ifndef DLXCTL_SPLITTER_H
#define DLXCTL_SPLITTER_H

#include "search/residue.h"

/* The entries that the host will unlink on the way to one part: seconds of work, and several times
 * what any one path down the tree can cost. Beyond it the host would be doing the search. */
#define SPLITTER_WORK_MAX (3 * (uint64_t)PROBLEM_SIZE_MAX)

typedef struct {
    residue *residue;
    GArray *open_forks; /* those whose side 1 is still to come */
    double share;       /* of the whole, at the residue */
    double largest_share;
    bool started;

    /* For the caller to change */
    uint32_t room;    /* the slots that a part may take: at first the arena's */
    bool priced;      /* a part's costs take slots too */
    uint64_t ceiling; /* a branch whose options taken cost this much is a part, whatever its size */
} splitter;

typedef enum {
    SPLITTER_PART, /* the residue is the next part */
    SPLITTER_DONE,
    SPLITTER_STUCK, /* it met only dead ends for too long, or was interrupted */
} splitter_event;

/* Parts are also cut until each is at most `largest_share` of the whole. The seed is the residue's.
 */
void splitter_init(splitter *s, const problem *p, double largest_share, uint32_t seed);
void splitter_clear(splitter *s);

splitter_event splitter_next(splitter *s);

#endif
