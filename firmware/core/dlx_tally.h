/* Counts the solutions of a problem without visiting them.
 *
 * A tally takes the options in the order given. The *frontier* is the items that both an option
 * before it and one after it have. For each way to cover the frontier, it remembers how many sets
 * of the earlier options lead there. So it is quick, whatever the count, if the frontier stays
 * narrow. If not, it gives up, and dlx_search is the way to count.
 *
 *     dlx_finish, dlx_tally_start, dlx_tally_step...
 *
 * What it remembers lies in the arena's slots past the matrix, which it overwrites. The matrix is
 * only read, and must not be built anew or searched until the tally is over or abandoned.
 */
#ifndef DLXFW_DLX_TALLY_H
#define DLXFW_DLX_TALLY_H

#include "dlx.h"

#define DLX_FRONTIER 48U /* items: half a node's bits */

#define DLX_LIMBS 3U
#define DLX_LIMB_BITS 48U
#define DLX_LIMB_MAX 0xFFFFFFFFFFFFULL

typedef struct {
    /* For the caller to read */
    uint64_t count[DLX_LIMBS]; /* lowest limb first. All ones means 2^144 - 1 or more */
    uint32_t visited;          /* the ways that the last step went through: its cost */
    uint32_t done;             /* the slots of the matrix that are behind it, of `nodes` */

    /* Private */
    bool going;
    uint32_t base, capacity; /* of the ring of slots, as refs */
    uint32_t first, used;    /* the part of the ring that holds the ways */
    uint32_t size;           /* of a way */
    uint32_t next_size;
    uint16_t holder[DLX_FRONTIER]; /* by bit: an item's header, or ROOT */
} dlx_tally;

/* Starts a tally that uses at most `slots` of the arena's free slots. */
void dlx_tally_start(dlx_tally *t, const dlx *s, cdll *a, uint32_t slots);

/* Takes one option, and returns DLX_PAUSED; or returns DLX_COMPLETE, with `count` set. DLX_IDLE
 * means that it has given up: the problem has bounds or colours, the frontier is too wide, or the
 * slots ran out. */
dlx_outcome dlx_tally_step(dlx_tally *t, const dlx *s, cdll *a);

#endif
