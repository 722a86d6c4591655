/* Knows a cost that the K cheapest solutions so far do not exceed, in fixed memory for any K. */
#ifndef DLXFW_PODIUM_H
#define DLXFW_PODIUM_H

#include <stdint.h>

#define PODIUM_STEPS 32U /* up to this K, the ceiling is the K-th cost itself */

/* Invariant: the steps ascend, and each stands for `count` solutions that cost at most `cost`. */
typedef struct {
    uint64_t ceiling; /* a solution must cost less, if it is to be among the K */
    uint32_t vacant;  /* K, less the solutions on the steps */
    uint32_t steps;
    uint64_t cost[PODIUM_STEPS + 1U];
    uint32_t count[PODIUM_STEPS + 1U];
} podium;

/* K is at least 1; UINT32_MAX stands for all. */
void podium_open(podium *p, uint32_t k, uint64_t ceiling);

/* The cost is below the ceiling. */
void podium_add(podium *p, uint64_t cost);

#endif
