#include "puzzles/encode.h"

#include "puzzles/queens.h"

problem *encode_queens(uint32_t n)
{
    uint32_t items[QUEENS_ENTRIES];
    problem *p = problem_new();
    for (uint32_t item = 0; item < 2 * n; item++) {
        problem_add_named(p, true, "%c%u", "rc"[item % 2], queens_line(n, n - 1 - item / 2) + 1);
    }
    for (uint32_t diagonal = 0; diagonal < 2 * (2 * n - 1); diagonal++) {
        problem_add_named(p, false, "%c%u", "ab"[diagonal / (2 * n - 1)],
                          diagonal % (2 * n - 1) + 1);
    }
    for (uint32_t k = 0; k < n * n; k++) {
        queens_items(n, k, items);
        problem_add_option(p, items, QUEENS_ENTRIES);
    }
    return p;
}
