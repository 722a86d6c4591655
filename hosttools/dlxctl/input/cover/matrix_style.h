/* How a 0/1 matrix is written, judged by its first rows: its separator, and its words for 0 and 1.
 */
#ifndef DLXCTL_MATRIX_STYLE_H
#define DLXCTL_MATRIX_STYLE_H

#include "input/cover/cost_column.h"

/* Titles and the header are among this many rows. */
#define MATRIX_ROWS_SAMPLED 100U

typedef enum {
    CELL_ZERO,
    CELL_ONE,
    CELL_TICK,  /* a one */
    CELL_CROSS, /* a one, unless the matrix has ticks */
    CELL_OTHER,
} matrix_cell;

typedef enum {
    MATRIX_UNLIKELY,
    MATRIX_POSSIBLE, /* but so do items and options look: "y n", or "1 a" */
    MATRIX_LIKELY,
} matrix_likeness;

typedef struct {
    char separator;
    bool letters;          /* Y and N, or T and F, are cells; elsewhere they are names */
    unsigned labels_first; /* the names that most rows have after their first field */
    unsigned labels_last;  /* and at their end */
    cost_column costs;
    matrix_likeness likeness;
} matrix_style;

matrix_style matrix_style_of(const text *t);
row_reader matrix_open(const text *t, const matrix_style *style);

/* Like rows_next_fields, but leaves out the cost. */
bool matrix_next(row_reader *rows, const matrix_style *style);

matrix_cell matrix_cell_of(span field, const matrix_style *style);

/* Are its fields cells, but for the labels? */
bool matrix_is_data(const row *r, const matrix_style *style);

#endif
