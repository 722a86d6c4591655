/* A search that does not stay lost in a subtree with no solution.
 *
 * It begins as dlx_search does, in the *plain* order. While it has found nothing, and its end is
 * not in sight, it starts over from time to time in a *run* with another order. The run that finds
 * a solution is the last. So it too is complete, finds no solution twice, and repeats exactly.
 *
 *     dlx_finish, (dlx_seek_start, dlx_seek..., dlx_seek_stop)...
 *
 * The solution, the counts and the progress are read as in dlx.h. The progress is that of the run.
 */
#ifndef DLXFW_DLX_SEEK_H
#define DLXFW_DLX_SEEK_H

#include "dlx.h"

#define DLX_PATIENCE 1024U /* suits a caller who wants a few solutions */

#define DLX_WEIGHTS 2048U /* items past this many share their weights, which costs only time */

/* Private */
typedef struct {
    uint32_t rounds;   /* the times that it has asked whether to start over */
    uint32_t left;     /* steps until it asks again */
    uint32_t runs;     /* after the plain one */
    uint32_t behind;   /* the run's progress when it last asked */
    uint32_t random;   /* the generator's state */
    uint32_t features; /* the problem's own */
    uint8_t weight[DLX_WEIGHTS];
} dlx_seeker;

/* As dlx_start, but refused during a search. The plain order has at least `patience` steps. */
dlx_status dlx_seek_start(dlx_seeker *k, dlx *s, cdll *a, uint32_t patience);

/* As dlx_search and dlx_stop, for a search that dlx_seek_start began. */
dlx_outcome dlx_seek(dlx_seeker *k, dlx *s, cdll *a, uint32_t steps, uint32_t wanted);
void dlx_seek_stop(const dlx_seeker *k, dlx *s, cdll *a);

#endif
