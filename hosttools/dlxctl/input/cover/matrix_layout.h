/* Finds the parts of a 0/1 matrix: its titles, header, row labels and cells. */
#ifndef DLXCTL_MATRIX_LAYOUT_H
#define DLXCTL_MATRIX_LAYOUT_H

#include "input/cover/matrix_style.h"

typedef struct {
    matrix_style style;
    unsigned rows_above;  /* of the first row of data */
    unsigned header_line; /* 0 if there is none */
    GPtrArray *names;     /* by field; the header's, or those of the first row's keys */
    unsigned first, end;  /* the fields that are cells, once the cost is taken out */
    unsigned secondaries; /* how many of the first columns a line of sizes makes secondary */
    bool ticks;
} matrix_layout;

/* `header` is "yes", "no", or NULL to go by the content. Clear the layout either way. */
bool matrix_find_layout(const text *t, const char *header, matrix_layout *m, notes *n);
void matrix_layout_clear(matrix_layout *m);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(matrix_layout, matrix_layout_clear)

/* A reader whose next row of fields is the first row of data. */
row_reader matrix_open_data(const text *t, const matrix_layout *m);

#endif
