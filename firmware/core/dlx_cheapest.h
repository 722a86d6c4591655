/* Finds cheap solutions, by branch and bound.
 *
 *     dlx_costs_begin, dlx_set_cost..., dlx_costs_finish, (dlx_set_tax or dlx_levy)...,
 *     (dlx_cheapest_start, dlx_cheapest..., dlx_cheapest_stop)...
 *
 * An option's cost goes by its label, and a solution's is the sum of its options'. The search shows
 * only solutions that cost less than the caller's *ceiling*, each once. A caller who lowers the
 * ceiling to the cost of each is last shown a cheapest. Solutions are read as in dlx.h.
 *
 * Each item has a *tax*: a guess at what covering it costs, which sharpens the bounds. The search
 * improves the taxes as it goes, and is right whatever they are.
 *
 * Costs and taxes lie in the last slots of the arena: one for each label, or for each item if those
 * are more. dlx_search and dlx_seek leave them alone, and a tally can be kept off them.
 */
#ifndef DLXFW_DLX_CHEAPEST_H
#define DLXFW_DLX_CHEAPEST_H

#include "dlx.h"

#define DLX_NO_CEILING 0x200000000000ULL /* 2^45, which is more than any solution costs */

#define DLX_TAX_UNIT 256            /* a tax of this much stands for a cost of 1 */
#define DLX_TAX_MAX 0x3FFFFFFFFFFLL /* 2^42 - 1, either way */

typedef struct {
    /* For the caller to read */
    uint64_t cost;   /* of the solution, after DLX_FOUND */
    uint32_t labels; /* those from here up cost 0 */
    uint32_t slots;  /* that the costs and taxes take, after dlx_costs_finish */

    /* Private */
    uint32_t features; /* the problem's own */
    uint32_t passes;   /* that may yet go to better taxes before the next fork */
    bool has_turned;   /* the search has gone back at least once */
    uint32_t stale;    /* passes of dlx_levy since the bound rose, or the reach fell */
    uint64_t best;     /* its greatest bound, in the taxes' units; the caller may read this too */
    uint64_t reach;    /* how far above that it aims */
} dlx_pricer;

void dlx_costs_begin(dlx_pricer *p);

/* Outside a search. It may come during the build, but a matrix that then grows into the last slots,
 * if only by an option that is dropped, overwrites the costs. */
dlx_status dlx_set_cost(dlx_pricer *p, const dlx *s, cdll *a, uint16_t label, uint32_t cost);

/* After dlx_finish. Sets the taxes to 0. DLX_TOO_LARGE if `slots` are more than the matrix leaves.
 */
dlx_status dlx_costs_finish(dlx_pricer *p, const dlx *s, cdll *a);

uint32_t dlx_cost(const dlx_pricer *p, const cdll *a, uint16_t label);

/* These three are for after dlx_costs_finish has succeeded, outside a search. dlx_levy improves the
 * taxes in one pass over the matrix, and says whether another is worth while: a few hundred are. */
dlx_status dlx_set_tax(const dlx_pricer *p, const dlx *s, cdll *a, uint32_t item, int64_t tax);
int64_t dlx_tax(const dlx_pricer *p, const dlx *s, const cdll *a, uint32_t item);
bool dlx_levy(dlx_pricer *p, const dlx *s, cdll *a);

/* As dlx_start, but refused during a search, or if the costs do not fit. */
dlx_status dlx_cheapest_start(dlx_pricer *p, dlx *s, cdll *a);

/* Goes on until it has found a solution that costs less than `ceiling`, or has taken `steps` steps.
 * The ceiling must not rise during a search; even a high one, such as one more than all costs
 * together, helps it out of subtrees with no solution. A step may pass over the whole matrix. */
dlx_outcome dlx_cheapest(dlx_pricer *p, dlx *s, cdll *a, uint32_t steps, uint64_t ceiling);

void dlx_cheapest_stop(const dlx_pricer *p, dlx *s, cdll *a);

#endif
