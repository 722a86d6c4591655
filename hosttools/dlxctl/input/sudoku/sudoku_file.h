/* Finds the puzzles in a Sudoku file, however it is laid out. */
#ifndef DLXCTL_SUDOKU_FILE_H
#define DLXCTL_SUDOKU_FILE_H

#include "input/sudoku/sudoku_entry.h"
#include "input/text.h"

/* `format` is "lines", "grids", "opensudoku", or NULL to go by the content; `alphabet` may be NULL
 * too. Returns an array of sudoku_entry, the bad ones too, each in its place. Reports warnings. */
GArray *sudoku_file_read(const text *t, const grid_rules *rules, const char *format,
                         const char *alphabet);

#endif
