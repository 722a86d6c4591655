#include "input/drawn/window.h"

#include <string.h>

#include "input/rows/character.h"

#define MARKS_NAMED 4U

ink mark_ink(const char *mark)
{
    static const char *const kinds[INK_FULL] = {" ", "._-0·", "⬜□◻◽▫○⚪░☐", "⬛◼◾⚫"};
    ink kind = INK_NONE;
    while (kind < INK_FULL && !character_is_in(span_of(mark), kinds[kind])) {
        kind++;
    }
    return kind;
}

bool mark_is_writing(const char *mark)
{
    return g_unichar_isalnum(g_utf8_get_char(mark)) && !character_is_in(span_of(mark), "xXoO10");
}

bool mark_is_cell(const char *mark, cell_rule rule)
{
    return rule.named != NULL ? character_is_in(span_of(mark), rule.named)
                              : mark_ink(mark) >= rule.least;
}

static unsigned end_of(window w, const drawn_row *r)
{
    return MIN(w.end_column, r->length);
}

/* Returns whether two of its marks stand side by side. */
static bool draw_row(window w, const drawn_row *r, cube at, cell_rule rule, shape *s,
                     GPtrArray *marks)
{
    bool packed = r->separated;
    unsigned spaces = 0;
    for (unsigned column = w.first_column; column < end_of(w, r); column++) {
        const char *mark = drawing_mark(w.drawing, r, column);
        packed = packed || (column > w.first_column && *mark != ' ' &&
                            *drawing_mark(w.drawing, r, column - 1) != ' ');
        at.at[COLUMN] = (int)(column - (w.drawing->double_spaces ? spaces / 2 : 0));
        spaces += *mark == ' ';
        if (mark_is_cell(mark, rule)) {
            g_array_append_val(s, at);
            if (marks != NULL) {
                g_ptr_array_add(marks, (void *)mark);
            }
        }
    }
    return packed;
}

cube window_draw(window w, cell_rule rule, unsigned most, shape *s, GPtrArray *marks)
{
    cube at = {{0, 0, 0}};
    bool spaced = !mark_is_cell(" ", rule); /* "# # #" is three cells side by side */
    for (unsigned i = w.first_row; i < w.end_row && s->len <= most; i++) {
        const drawn_row *r = drawing_row(w.drawing, i);
        if (r->kind == DRAWN_MARKS) {
            spaced = !draw_row(w, r, at, rule, s, marks) && spaced;
            at.at[ROW]++;
        } else if (r->kind != DRAWN_NAME) {
            at = (cube){{0, 0, at.at[LAYER] + (at.at[ROW] > 0)}};
        }
    }
    cube corner = s->len > 0 ? shape_cube(s, 0) : at;
    shape_settle(s);
    for (unsigned axis = 0; axis < AXES && s->len > 0; axis++) {
        corner.at[axis] -= shape_cube(s, 0).at[axis];
    }
    for (unsigned i = 0; i < s->len; i++) {
        spaced = spaced && shape_cube(s, i).at[COLUMN] % 2 == 0;
    }
    for (unsigned i = 0; i < s->len && spaced; i++) {
        g_array_index(s, cube, i).at[COLUMN] /= 2;
    }
    corner.at[COLUMN] /= 1 + spaced;
    return corner;
}

/* Each once, in the order in which they first appear. */
static GPtrArray *different_marks(window w)
{
    GPtrArray *marks = g_ptr_array_new();
    g_autoptr(GHashTable) seen = g_hash_table_new(NULL, NULL);
    for (unsigned i = w.first_row; i < w.end_row; i++) {
        const drawn_row *r = drawing_row(w.drawing, i);
        for (unsigned column = w.first_column; column < end_of(w, r); column++) {
            void *mark = (void *)drawing_mark(w.drawing, r, column);
            if (g_hash_table_add(seen, mark)) {
                g_ptr_array_add(marks, mark);
            }
        }
    }
    return marks;
}

ink window_most_ink(window w)
{
    g_autoptr(GPtrArray) marks = different_marks(w);
    ink most = INK_NONE;
    for (unsigned i = 0; i < marks->len; i++) {
        most = MAX(most, mark_ink(marks->pdata[i]));
    }
    return most;
}

unsigned window_name_marks(window w, cell_rule rule, bool holes, GString *names)
{
    g_autoptr(GPtrArray) marks = different_marks(w);
    unsigned count = 0;
    for (unsigned i = 0; i < marks->len; i++) {
        const char *mark = marks->pdata[i];
        if (mark_is_cell(mark, rule) != holes && *mark != ' ' && count++ <= MARKS_NAMED) {
            g_string_append_printf(names, count > MARKS_NAMED ? "%smore" : "%s'%s'",
                                   count > 1 ? " and " : "", mark);
        }
    }
    return count;
}
