#include "bsp.h"
#include "selftest/cases.h"

/* More than an interrupt's frame, which may not have arrived at the deepest moment. */
#define STACK_HEADROOM_MIN 512U

static uint32_t stack_headroom(dlx *s, cdll *a)
{
    (void)s;
    (void)a;
    CHECK(bsp_stack_headroom() >= STACK_HEADROOM_MIN);
    return SELFTEST_PASSED;
}

const selftest_case selftest_cases[] = {
    {"list_empty", selftest_list_empty},
    {"list_one_element", selftest_list_one_element},
    {"list_laws", selftest_list_laws},
    {"list_dance", selftest_list_dance},
    {"list_refusals", selftest_list_refusals},
    {"list_full", selftest_list_full},
    {"list_checker", selftest_list_checker},
    {"list_random", selftest_list_random},
    {"exact_cover", selftest_exact_cover},
    {"secondary_items", selftest_secondary_items},
    {"colours", selftest_colours},
    {"multiplicities", selftest_multiplicities},
    {"sudoku", selftest_sudoku},
    {"interruption", selftest_interruption},
    {"restarts", selftest_restarts},
    {"weights", selftest_weights},
    {"tally", selftest_tally},
    {"cheapest", selftest_cheapest},
    {"capacity", selftest_capacity},
    {"stack_headroom", stack_headroom}, /* last, so that it has seen the others */
};

const size_t selftest_case_count = sizeof selftest_cases / sizeof selftest_cases[0];
