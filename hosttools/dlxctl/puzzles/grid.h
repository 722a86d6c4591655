/* Sudokus of every size and kind, as the host knows them. The firmware's own are in sudoku.h. */
#ifndef DLXCTL_GRID_H
#define DLXCTL_GRID_H

#include "problem.h"

/* The largest side whose values, from 1 or from A, are a character each. */
#define GRID_SIDE_MIN 4U
#define GRID_SIDE_MAX 25U
#define GRID_CELLS_MAX (GRID_SIDE_MAX * GRID_SIDE_MAX)

/* Only a 9x9 grid has pencil marks: in a larger one, 12 is a value. */
#define GRID_MARKED_SIDE 9U

/* All zero for the usual rules. */
typedef struct {
    unsigned side;     /* the only one allowed; 0 for any that has boxes */
    unsigned box_rows; /* 0 for the usual boxes */
    bool diagonal;
    bool has_regions; /* in place of boxes */
    uint8_t region[GRID_CELLS_MAX];
} grid_rules;

typedef struct {
    unsigned side;
    uint8_t *value;  /* by rows; 0 is blank */
    uint16_t *marks; /* NULL, or for each cell the values that it may take, a bit each; 0 for any */
} grid;

/* A box is as square as can be, and wider than tall. 1 if the side is prime. */
unsigned grid_usual_box_rows(unsigned side);

/* Is it the rules' side, or one that has boxes? */
bool grid_is_side(const grid_rules *rules, unsigned side);

/* The side of a grid with that many cells, or 0. */
unsigned grid_side_of(const grid_rules *rules, size_t cells);

/* The cell's box or region, from 0. */
unsigned grid_region(const grid_rules *rules, unsigned side, unsigned cell);

/* Finds two cells with one value that share a row, a column, a region or a long diagonal. */
bool grid_find_clash(const grid_rules *rules, const grid *g, unsigned *first, unsigned *second);

/* Are the values those of a full grid, without a clash, that keeps the givens and the marks? */
bool grid_is_solved_by(const grid_rules *rules, const grid *g, const uint8_t *values);

/* Every cell has options: a given has its own value alone. Appends to `labels`, for each option,
 * its cell times the side plus its value from 0. */
problem *grid_encode(const grid_rules *rules, const grid *g, GArray *labels);

#endif
