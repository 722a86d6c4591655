/* Cuts lines of cells into grids. Each line ends up in a puzzle, good or bad; or is plainly a
 * number, a header or a spacer; or is named in a warning. */
#ifndef DLXCTL_SUDOKU_GRIDS_H
#define DLXCTL_SUDOKU_GRIDS_H

#include "input/sudoku/sudoku_entry.h"
#include "input/sudoku/sudoku_line.h"

/* Takes an array of sudoku_line, of cells and borders, and empties it. */
void sudoku_grids_cut(sudoku_list *list, GArray *lines);

#endif
