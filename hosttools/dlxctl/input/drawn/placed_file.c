#include "input/drawn/placed_file.h"

#include <string.h>

#include "input/drawn/window.h"

/* The piece that a mark names, perhaps with the number of a copy after it; or NULL. */
static const piece *piece_named(const tiling *t, const char *mark)
{
    const piece *found = NULL;
    for (unsigned i = 0; i < t->pieces->len; i++) {
        const piece *p = &g_array_index(t->pieces, piece, i);
        const char *copy = g_str_has_prefix(mark, p->name) ? mark + strlen(p->name) : "?";
        if (*copy == '\0') {
            return p;
        }
        found = found == NULL && p->copies > 1 && strspn(copy, G_CSET_DIGITS) == strlen(copy)
                    ? p
                    : found;
    }
    return found;
}

/* The drawing spans the board's box, or else starts where the board's own drawing did. */
static bool find_offset(const shape *drawn, cube corner, const tiling *t, cube *offset)
{
    const cube extent = shape_extent(drawn);
    const cube board = shape_extent(t->board);
    const bool same = memcmp(&extent, &board, sizeof extent) == 0;
    bool covers = true;
    for (unsigned axis = 0; axis < AXES; axis++) {
        offset->at[axis] = same ? 0 : corner.at[axis] - t->corner.at[axis];
        covers = covers && offset->at[axis] <= 0 &&
                 offset->at[axis] + extent.at[axis] >= board.at[axis] &&
                 (t->board_is_drawn || extent.at[axis] == board.at[axis]);
    }
    return covers;
}

static unsigned line_of_row(const drawing *d, cube at)
{
    cube here = {{0, 0, 0}};
    for (const drawn_row *r = drawing_row(d, 0); r < drawing_row(d, d->rows->len); r++) {
        if (r->kind == DRAWN_MARKS && here.at[LAYER] == at.at[LAYER] &&
            here.at[ROW]++ == at.at[ROW]) {
            return r->line;
        }
        if (r->kind == DRAWN_GAP || r->kind == DRAWN_LAYER) {
            here = (cube){{0, 0, here.at[LAYER] + 1}};
        }
    }
    return 1;
}

static bool place(const drawing *d, void *result, notes *n)
{
    tiling *t = result;
    g_free(t->placed);
    t->placed = g_new0(placed_cell, t->board->len);
    g_autoptr(GArray) drawn = shape_new();
    g_autoptr(GPtrArray) marks = g_ptr_array_new();
    const cube corner = window_draw((window){d, 0, d->rows->len, 0, UINT_MAX},
                                    (cell_rule){NULL, INK_FAINT}, DRAWING_MARKS_MAX, drawn, marks);
    cube offset;
    if (!find_offset(drawn, corner, t, &offset)) {
        return notes_error(n, 1, "the drawing is %dx%d, and the board %dx%d",
                           shape_extent(drawn).at[ROW], shape_extent(drawn).at[COLUMN],
                           shape_extent(t->board).at[ROW], shape_extent(t->board).at[COLUMN]);
    }
    g_autoptr(GHashTable) known = g_hash_table_new(NULL, NULL);
    for (unsigned i = 0; i < drawn->len; i++) {
        const char *mark = marks->pdata[i];
        if (!g_hash_table_contains(known, mark)) {
            g_hash_table_insert(known, (void *)mark, (void *)piece_named(t, mark));
        }
        const piece *p = g_hash_table_lookup(known, mark);
        cube at = shape_cube(drawn, i);
        for (unsigned axis = 0; axis < AXES; axis++) {
            at.at[axis] += offset.at[axis];
        }
        const int cell = shape_find(t->board, at);
        if (p != NULL ? cell < 0 : cell >= 0 && mark_ink(mark) > INK_HOLLOW && *mark != '#') {
            return notes_error(n, line_of_row(d, shape_cube(drawn, i)),
                               p != NULL ? "'%s' lies off the board" : "'%s' is no piece's name",
                               mark);
        }
        if (p != NULL) {
            t->placed[cell] = (placed_cell){p->name, g_intern_string(mark)};
        }
    }
    return true;
}

status placed_file_read(const char *path, const char *encoding, tiling *t)
{
    return drawing_read_names(path, encoding, place, t);
}
