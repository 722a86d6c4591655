/* Sudoku as exact cover. An option puts a value in a cell; the items say that each cell is filled,
 * and that each row, column and box has each value. */
#ifndef DLXFW_SUDOKU_H
#define DLXFW_SUDOKU_H

#include "core/dlx.h"
#include "format/span.h"

#define SUDOKU_SIDE_MAX 16U
#define SUDOKU_CELLS_MAX (SUDOKU_SIDE_MAX * SUDOKU_SIDE_MAX)
#define SUDOKU_ALPHABET ".123456789ABCDEFG" /* by value */

typedef struct {
    uint32_t side;                  /* 4, 9 or 16 */
    uint8_t cell[SUDOKU_CELLS_MAX]; /* by rows; 0 is blank */
} sudoku;

/* 4, 9 or 16 for a grid of that many cells; 0 if there is no such grid. */
uint32_t sudoku_side(size_t cells);

/* 2, 3 or 4. */
uint32_t sudoku_box_side(uint32_t side);

/* Reads a grid whose length has a sudoku_side, in SUDOKU_ALPHABET (either case; 0 is blank too).
 * On a character that is no value of that grid, returns false and gives its cell. */
bool sudoku_read(sudoku *grid, span text, uint32_t *bad_cell);

/* Finds two givens that are equal and share a row, a column or a box. */
bool sudoku_find_clash(const sudoku *grid, uint32_t *first, uint32_t *second);

/* Hardware that builds in the arena. */
typedef struct {
    /* Lays out the headers of primary items, up to the ref `last`. */
    void (*items)(uint32_t last);

    /* Links a blank cell's options, from the ref `first` on. The low half of each other argument is
     * the ref of a header: the cell's, or a unit's first. The high half is the label for value 0,
     * or the unit's missing values, a bit each. */
    void (*cell)(uint32_t first, uint32_t cell, uint32_t row, uint32_t column, uint32_t box);
} sudoku_linker;

/* Builds the matrix of what the givens, which do not clash, leave open. `link` may be NULL. */
dlx_status sudoku_build(const sudoku *grid, dlx *s, cdll *a, const sudoku_linker *link);

/* The arena nodes that sudoku_build needs. */
uint32_t sudoku_nodes(const sudoku *grid);

/* The label of the option that puts a value, counted from 0, in a cell. */
#define SUDOKU_LABEL(cell, value) ((cell)*SUDOKU_SIDE_MAX + (value))

/* Writes the option with this label into the grid. */
void sudoku_place(sudoku *grid, uint32_t label);

#endif
