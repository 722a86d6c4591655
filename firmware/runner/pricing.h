/* A search for the cheapest solutions: levies the taxes if nobody has, then searches under a
 * podium's ceiling. For just one solution, it first *hopes* that it costs little more than the
 * bound: a low ceiling rules out most options at once. A hope that proves false is doubled, and one
 * that takes long is given up, so that there is soon a best solution so far. */
#ifndef DLXFW_PRICING_H
#define DLXFW_PRICING_H

#include "core/dlx_cheapest.h"
#include "runner/podium.h"

/* Asks for the solutions below a ceiling that may be among the k cheapest. The costs fit. */
typedef struct {
    dlx_pricer *pricer;
    bool taxed; /* the taxes are set */
    uint32_t k; /* as for a podium */
    uint64_t ceiling;
    uint64_t bound; /* that those taxes give; 0 if it is not known. No answer depends on it */
} pricing_request;

typedef struct {
    pricing_request request;
    uint32_t levies; /* passes that the taxes may yet have, before the search starts */
    uint64_t excess; /* the hope, over the bound; 0 if there is none */
    uint64_t nodes;  /* under the earlier hopes */
    podium podium;
} pricing;

void pricing_start(pricing *p, const pricing_request *request, const dlx *s, cdll *a);

/* As dlx_cheapest, for a few steps. */
dlx_outcome pricing_slice(pricing *p, dlx *s, cdll *a);

uint64_t pricing_nodes(const pricing *p, const dlx *s);

#endif
