/* Checks that a set of options is a solution, in time proportional to its entries. */
#ifndef DLXCTL_COVER_H
#define DLXCTL_COVER_H

#include "problem.h"

typedef struct cover_checker cover_checker;

cover_checker *cover_checker_new(const problem *p);
void cover_checker_free(cover_checker *c);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(cover_checker, cover_checker_free)

/* `options` holds numbers of the problem's options, in order. */
bool cover_is_exact(cover_checker *c, const GArray *options);

uint64_t cover_cost(const problem *p, const GArray *options);

#endif
