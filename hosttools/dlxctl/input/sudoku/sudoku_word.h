/* Finds a Sudoku that is one word of a line, among ids, ratings, links and its solution. */
#ifndef DLXCTL_SUDOKU_WORD_H
#define DLXCTL_SUDOKU_WORD_H

#include "input/sudoku/sudoku_symbol.h"
#include "puzzles/grid.h"

/* How much a word looks like a puzzle. Of two in a line, the greater is taken. */
typedef enum {
    WORD_NONE,
    WORD_FULL_4X4,
    WORD_4X4,
    WORD_CUT_SHORT,
    WORD_FULL_SMALL,
    WORD_SMALL, /* up to 8x8 */
    WORD_FULL_OF_WRONG_LENGTH,
    WORD_FULL,
    WORD_OF_WRONG_LENGTH,
    WORD_ROUNDED, /* by a spreadsheet, to 4.50061E+76 */
    WORD_PUZZLE,
} word_rank;

typedef struct {
    word_rank rank;
    bool tied; /* the line has a second puzzle, which is no solution of the first */
} word_choice;

/* `fields` may be NULL. Sets `cells` unless the rank is WORD_NONE. */
word_choice sudoku_word_choose(span line, const GArray *fields, const grid_rules *rules,
                               GArray *cells);

/* The bad symbols, and the letters that a grid of this side cannot have. */
unsigned sudoku_word_strays(symbols cells, unsigned side);

/* The least side that has room for so many cells, but for a few. */
unsigned sudoku_word_side(unsigned cells);

#endif
