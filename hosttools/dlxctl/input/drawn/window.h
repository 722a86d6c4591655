/* Sees the cells in a part of a drawing. */
#ifndef DLXCTL_WINDOW_H
#define DLXCTL_WINDOW_H

#include "input/drawn/drawing.h"
#include "puzzles/shape.h"

/* How solid a mark looks. Where a drawing has several kinds, the fainter ones are its holes. */
typedef enum {
    INK_NONE,   /* a space */
    INK_FAINT,  /* . _ - 0 */
    INK_HOLLOW, /* a white square */
    INK_DARK,   /* a black one, which is the background to coloured ones */
    INK_FULL,
} ink;

ink mark_ink(const char *mark);

/* Is it a letter or a digit, other than those that people draw with: x, o, 1 and 0? */
bool mark_is_writing(const char *mark);

/* Some rows of a drawing, and some of their columns. */
typedef struct {
    const drawing *drawing;
    unsigned first_row, end_row;
    unsigned first_column, end_column;
} window;

/* Which marks are cells: the `named` characters, or if that is NULL those with enough ink. */
typedef struct {
    const char *named;
    ink least;
} cell_rule;

bool mark_is_cell(const char *mark, cell_rule rule);

/* Fills an empty shape with up to `most` cells and one more, and settles it. A gap starts a layer
 * as "---" does. Appends each cell's mark to `marks`, unless that is NULL. Returns where the
 * shape's corner lay. */
cube window_draw(window w, cell_rule rule, unsigned most, shape *s, GPtrArray *marks);

ink window_most_ink(window w);

/* The first few different marks that are cells, or with `holes` the visible others, as 'a' and 'b'.
 * Returns how many kinds there are. */
unsigned window_name_marks(window w, cell_rule rule, bool holes, GString *names);

#endif
