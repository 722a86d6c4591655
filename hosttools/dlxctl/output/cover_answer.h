/* Prints a solution of a problem that was read from a file. */
#ifndef DLXCTL_COVER_ANSWER_H
#define DLXCTL_COVER_ANSWER_H

#include "output/output.h"
#include "problem.h"

typedef struct {
    const problem *problem;
    bool indices; /* in place of the options' text */
} listing;

void cover_answer(output *o, const listing *l, const GArray *solution);

/* With its cost. Unless the search was `complete`, it is marked as not known to be the cheapest. */
void cover_answer_priced(output *o, const listing *l, const GArray *solution, uint64_t cost,
                         bool complete);

#endif
