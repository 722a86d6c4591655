/* A Sudoku's cell as it is written, before the grid's size and alphabet say what it means. */
#ifndef DLXCTL_SUDOKU_SYMBOL_H
#define DLXCTL_SUDOKU_SYMBOL_H

#include "problem.h"

/* A number as written (7, 12, or the pencil marks 1258), or one of these. */
typedef uint32_t symbol;

enum {
    SYMBOL_A = 1000000000, /* and the other letters after it, of either case */
    SYMBOL_X = SYMBOL_A + ('X' - 'A'),
    SYMBOL_BAD = SYMBOL_A + 26,
    SYMBOL_DOT, /* or another mark for a blank */
    SYMBOL_DASH,
    SYMBOL_EMPTY, /* an empty field */
};

typedef struct {
    const symbol *at;
    unsigned length;
} symbols;

/* How many symbols there are of each kind. */
typedef struct {
    unsigned dots, dashes, empties; /* an X counts as a dot */
    unsigned zeros, digits;         /* from 1 to 9 */
    unsigned numbers, marks;        /* from 10 to 25; past 25 */
    unsigned letters, bad;
    unsigned top_number, top_letter; /* the greatest: a number up to 25, and A as 1 */
} tally;

/* These fill an array of symbol. Spaces, bars and brackets are left out. */
void symbols_by_character(span text, GArray *cells);
void symbols_by_field(const GArray *fields, GArray *cells);

tally symbols_tally(symbols cells);

/* A bit for each digit; 0 unless they are pencil marks. */
uint16_t symbol_marks(symbol s);

static inline bool symbol_is_letter(symbol s)
{
    return s >= SYMBOL_A && s < SYMBOL_BAD;
}

static inline symbols symbols_of(const GArray *cells)
{
    return (symbols){(const symbol *)(const void *)cells->data, cells->len};
}

#endif
