#include "runner/pricing.h"

#define STEPS_PER_SLICE 8U
#define LEVIES_MAX 1000U

#define FIRST_HOPE 32U /* the bound, and one part in this many */

/* The nodes that a hope may take with no solution: this many, and a few ways down the tree. */
#define HOPE_NODES 1000U
#define HOPE_DESCENTS 4U

void pricing_start(pricing *p, const pricing_request *request, const dlx *s, cdll *a)
{
    p->request = *request;
    p->levies = request->taxed ? 1U : LEVIES_MAX;
    p->nodes = 0;
    podium_open(&p->podium, request->k, request->ceiling);
    if (!request->taxed) {
        (void)dlx_costs_finish(request->pricer, s, a);
    }
}

static dlx_outcome search_afresh(pricing *p, dlx *s, cdll *a, uint64_t excess)
{
    dlx_pricer *pricer = p->request.pricer;
    const uint64_t bound = p->request.bound;
    p->excess = excess <= bound && bound + excess < p->podium.ceiling ? excess : 0U;
    dlx_cheapest_stop(pricer, s, a);
    return dlx_cheapest_start(pricer, s, a) == DLX_OK ? DLX_PAUSED : DLX_IDLE;
}

static dlx_outcome levy(pricing *p, dlx *s, cdll *a)
{
    pricing_request *request = &p->request;
    if (--p->levies > 0 && dlx_levy(request->pricer, s, a)) {
        return DLX_PAUSED;
    }
    p->levies = 0;
    if (!request->taxed) {
        request->bound = request->pricer->best / DLX_TAX_UNIT;
    }
    return search_afresh(p, s, a, request->k == 1 ? request->bound / FIRST_HOPE + 2U : 0U);
}

dlx_outcome pricing_slice(pricing *p, dlx *s, cdll *a)
{
    if (p->levies > 0) {
        return levy(p, s, a);
    }
    const uint64_t ceiling = p->excess > 0 ? p->request.bound + p->excess : p->podium.ceiling;
    const dlx_outcome outcome = dlx_cheapest(p->request.pricer, s, a, STEPS_PER_SLICE, ceiling);
    if (outcome == DLX_FOUND) {
        p->excess = 0;
        podium_add(&p->podium, p->request.pricer->cost);
    }
    if (p->excess == 0 ||
        (outcome == DLX_PAUSED && s->tried < HOPE_NODES + HOPE_DESCENTS * s->primaries)) {
        return outcome;
    }
    p->nodes += s->tried;
    return search_afresh(p, s, a, outcome == DLX_COMPLETE ? 2U * p->excess : 0U);
}

uint64_t pricing_nodes(const pricing *p, const dlx *s)
{
    return p->levies > 0 ? 0U : p->nodes + s->tried;
}
