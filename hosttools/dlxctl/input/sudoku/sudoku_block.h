/* Runs of lines in a Sudoku file, and the *blocks* that they fall into: the lines that belong
 * together, going by the gaps and titles between them. */
#ifndef DLXCTL_SUDOKU_BLOCK_H
#define DLXCTL_SUDOKU_BLOCK_H

#include "input/sudoku/sudoku_line.h"

typedef struct {
    const sudoku_line *row;
    unsigned count;
} run;

/* Of an array of sudoku_line, drops the borders but for those that are rows of blanks, and the
 * gaps of double spacing. */
run run_prepare(GArray *lines);

/* The first block of a run that is not empty. */
run run_first_block(run rows, const grid_rules *rules);

/* The commonest number of cells in the first lines, and through `votes` how many have it. */
unsigned run_usual_width(run rows, unsigned *votes);

/* The side that rows of this width most likely belong to: a label may make them one too wide. */
unsigned run_likely_side(unsigned width, const grid_rules *rules);

static inline run run_after(run rows, unsigned skipped)
{
    return (run){rows.row + skipped, rows.count - skipped};
}

static inline unsigned run_width(run rows, unsigned i)
{
    return rows.row[i].cells->len;
}

#endif
