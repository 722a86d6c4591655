/* Finds where a grid lies in the first lines of a run, among labels, headers and empty fields. */
#ifndef DLXCTL_SUDOKU_FRAME_H
#define DLXCTL_SUDOKU_FRAME_H

#include "input/sudoku/sudoku_block.h"

/* What comes after the grid, from the least convincing to the most. */
typedef enum {
    NO_GRID,
    ENDS_ANYHOW,
    ENDS_EVENLY,  /* rows enough for more grids, and none over */
    ENDS_PLAINLY, /* nothing, a caption, or a line of another width */
} frame_ending;

typedef struct {
    frame_ending ending;
    unsigned side;
    unsigned left; /* fields before each row's first cell */
    bool doubtful; /* it could as well lie further right */
} frame_of_grid;

/* A grid of empty fields alone is found only if `may_be_empty`, and if it is the whole run. */
frame_of_grid frame_find(run rows, const grid_rules *rules, bool may_be_empty);

/* Could the line be a spreadsheet's title, header or spacer? It may be a row all the same. */
bool frame_is_caption(const sudoku_line *line);
bool frame_all_captions(run rows);

#endif
