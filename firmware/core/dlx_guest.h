/* For a *guest*: a searcher outside the solver, such as hardware, that keeps the solver's rules for
 * the matrix and writes its trail. The readers of dlx.h then serve the guest's search too.
 *
 *     dlx_finish, (dlx_guest_enter, dlx_guest_report..., dlx_guest_leave)...
 */
#ifndef DLXFW_DLX_GUEST_H
#define DLXFW_DLX_GUEST_H

#include "dlx_matrix.h"

/* PLAIN, COLOURED or COUNTED, outside a search. */
KERNEL uint32_t dlx_features(const dlx *s)
{
    return s->features;
}

KERNEL void dlx_guest_enter(dlx *s)
{
    s->phase = DLX_SEARCHING;
    s->advancing = true;
    s->top = 0;
    TRAIL(s, 0U) = BOTTOM;
}

/* The guest's trail has this many records after the first. */
KERNEL void dlx_guest_report(dlx *s, uint16_t records)
{
    s->top = records * TRAIL_STEP;
}

/* The guest has restored the arena. */
KERNEL void dlx_guest_leave(dlx *s)
{
    s->phase = DLX_READY;
}

/* Has the trail, the solver's own or a guest's, run past its end? Only damage can make it. */
KERNEL bool dlx_has_overrun(const dlx *s)
{
    return s->top >= CDLL_SLOTS * TRAIL_STEP;
}

#endif
