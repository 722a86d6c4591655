/* The cheapest of the solutions found so far, each once. */
#ifndef DLXCTL_RANKING_H
#define DLXCTL_RANKING_H

#include "problem.h"

typedef struct ranking ranking;

/* It keeps `places` of them, from 1. */
ranking *ranking_new(uint64_t places);
void ranking_free(ranking *r);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(ranking, ranking_free)

uint64_t ranking_places(const ranking *r);
uint64_t ranking_size(const ranking *r);

/* What a solution must cost less than to get a place; PROBLEM_NO_CEILING while one is free. */
uint64_t ranking_ceiling(const ranking *r);

/* The least cost, of a ranking that is not empty. */
uint64_t ranking_best(const ranking *r);

/* A solution is an ascending array of option numbers. It is copied. */
void ranking_enter(ranking *r, const GArray *solution, uint64_t cost);

/* Cheapest first; those of equal cost in the order of their option numbers, as in a dictionary. */
void ranking_visit(const ranking *r,
                   void (*visit)(void *context, const GArray *solution, uint64_t cost),
                   void *context);

#endif
