#include "search/rounds.h"

#define FIRST_BUDGET 10000U

/* What sending a part counts for, in nodes. */
#define PART_COST 1000U

/* A round goes on if this many more budgets would end it. */
#define BUDGETS_IN_SIGHT 8

rounds rounds_first(void)
{
    return (rounds){.budget = FIRST_BUDGET, .rest = 1};
}

/* Budgets grow without end, so some round is completed. */
bool rounds_go_on(rounds *r, uint64_t nodes, double share)
{
    r->spent += nodes + PART_COST;
    r->gained += share;
    r->rest -= share;
    if (r->spent < r->budget) {
        return true;
    }
    const bool in_sight = r->gained * BUDGETS_IN_SIGHT >= r->rest;
    *r = (rounds){.number = r->number + !in_sight,
                  .budget = r->budget + r->budget / 3,
                  .rest = in_sight ? r->rest : 1};
    return in_sight;
}
