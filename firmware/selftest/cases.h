/* What the self-test's files share. */
#ifndef DLXFW_SELFTEST_CASES_H
#define DLXFW_SELFTEST_CASES_H

#include "runner/checksum.h"
#include "selftest/selftest.h"

#define CHECK(condition)                                                                           \
    if (!(condition))                                                                              \
    return __LINE__

/* list_cases.c */
selftest_function selftest_list_empty, selftest_list_one_element, selftest_list_laws,
    selftest_list_dance, selftest_list_refusals, selftest_list_full, selftest_list_checker;

/* list_model.c */
selftest_function selftest_list_random;

/* solver_cases.c */
selftest_function selftest_exact_cover, selftest_secondary_items, selftest_colours,
    selftest_multiplicities, selftest_sudoku, selftest_interruption, selftest_restarts,
    selftest_weights, selftest_tally, selftest_cheapest, selftest_capacity;

#endif
