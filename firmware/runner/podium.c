#include "runner/podium.h"

void podium_open(podium *p, uint32_t k, uint64_t ceiling)
{
    p->ceiling = ceiling;
    p->vacant = k;
    p->steps = 0;
}

/* Moves the solutions of a step to the next one up, where the two are the least crowded. */
static void merge_two_steps(podium *p)
{
    uint32_t at = 0;
    for (uint32_t i = 1; i + 1U < p->steps; i++) {
        at = p->count[i] + p->count[i + 1U] < p->count[at] + p->count[at + 1U] ? i : at;
    }
    p->count[at + 1U] += p->count[at];
    for (p->steps--; at < p->steps; at++) {
        p->cost[at] = p->cost[at + 1U];
        p->count[at] = p->count[at + 1U];
    }
}

void podium_add(podium *p, uint64_t cost)
{
    if (p->vacant == UINT32_MAX) {
        return;
    }
    if (p->vacant > 0) {
        p->vacant--;
    } else if (--p->count[p->steps - 1U] == 0) {
        p->steps--;
    }
    uint32_t at = p->steps++;
    for (; at > 0 && p->cost[at - 1U] > cost; at--) {
        p->cost[at] = p->cost[at - 1U];
        p->count[at] = p->count[at - 1U];
    }
    p->cost[at] = cost;
    p->count[at] = 1;
    if (p->steps > PODIUM_STEPS) {
        merge_two_steps(p);
    }
    if (p->vacant == 0) {
        p->ceiling = p->cost[p->steps - 1U];
    }
}
