/* Says what one row of a Sudoku file holds, going by that row alone. */
#ifndef DLXCTL_SUDOKU_LINE_H
#define DLXCTL_SUDOKU_LINE_H

#include "input/notes.h"
#include "input/rows/row.h"
#include "input/sudoku/sudoku_symbol.h"
#include "puzzles/grid.h"

/* Ample for a 25x25 puzzle and its solution with every cell quoted. A comment may go past it. */
#define SUDOKU_LINE_MAX 65536

/* A grid's row, with a label and an empty column at either side. */
#define SUDOKU_ROW_MAX (GRID_SIDE_MAX + 4U)

typedef enum {
    LINE_GAP,
    LINE_TEXT,   /* a title, a comment or a date */
    LINE_BORDER, /* it has cells if it could also be a row of blanks */
    LINE_CELLS,  /* a row of a grid, or a whole puzzle */
    LINE_FAULT,  /* a puzzle that cannot be read */
} sudoku_line_kind;

typedef struct {
    sudoku_line_kind kind;
    unsigned number;
    const char *fault;
    GArray *cells; /* of symbol; owned */
    tally tally;
    bool separated; /* each cell was a field of its own */

    /* What lies between it and the row of cells before. */
    unsigned gaps_above; /* the most empty lines in a row */
    unsigned text_above; /* the last such line; 0 if there is none */
    bool border_above;
    bool called_solution; /* by itself, or by the text above */
} sudoku_line;

/* Warns of a line that is skipped although it is not plainly a title. */
sudoku_line sudoku_line_read(const row *r, const grid_rules *rules, notes *n);
void sudoku_line_clear(void *line);

#endif
