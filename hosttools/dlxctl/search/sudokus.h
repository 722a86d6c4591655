/* Has the devices solve a file's Sudokus, and prints the answers in order. */
#ifndef DLXCTL_SUDOKUS_H
#define DLXCTL_SUDOKUS_H

#include "output/output.h"
#include "puzzles/grid.h"

/* `entries` is an array of sudoku_entry. Heeds --count, --all and --limit. */
status sudokus_solve(const settings *s, const grid_rules *rules, const char *file,
                     const GArray *entries, output *o);

#endif
