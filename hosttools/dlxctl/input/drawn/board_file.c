#include "input/drawn/board_file.h"

#include <string.h>

#include "input/drawn/window.h"

static bool read_size(const char *operand, uint64_t size[AXES])
{
    g_autoptr(GString) plain = g_string_new(operand);
    g_string_replace(plain, "×", "x", 0);
    g_auto(GStrv) parts = g_strsplit_set(plain->str, "xX", -1);
    const unsigned count = g_strv_length(parts);
    size[LAYER] = 1;
    for (unsigned axis = 0; axis < count; axis++) {
        if (axis >= AXES || !span_to_u64(span_of(parts[axis]), &size[axis])) {
            return false;
        }
        size[axis] = MIN(size[axis], TILING_CELLS_MAX + 1);
    }
    return count > 1;
}

/* What --cells names is no writing. */
static bool has_writing(window w, const drawn_row *r, const char *named)
{
    for (unsigned column = w.first_column; column < r->length; column++) {
        const char *mark = drawing_mark(w.drawing, r, column);
        if (mark_is_writing(mark) &&
            (named == NULL || !mark_is_cell(mark, (cell_rule){named, 0}))) {
            return true;
        }
    }
    return false;
}

/* Is it much like the other row? A title may have an x or a 1 in it, but no '#'. */
static bool has_marks_of(const drawing *d, const drawn_row *r, const drawn_row *other)
{
    const char *cell = NULL;
    for (unsigned column = other->length; column-- > 0 && cell == NULL;) {
        const char *mark = drawing_mark(d, other, column);
        cell = mark_ink(mark) > INK_FAINT ? mark : NULL;
    }
    unsigned count = 0;
    for (unsigned column = 0; column < r->length; column++) {
        count += drawing_mark(d, r, column) == cell;
    }
    return cell != NULL && count > 0 && (!g_ascii_isalnum(*cell) || 2 * count >= r->length);
}

/* Writing above a drawing that has none is a title, or a table's header. An empty corner in that
 * stands over row labels. */
static window without_titles(const drawing *d, const char *named, notes *n)
{
    window w = {d, 0, d->rows->len, 0, UINT_MAX};
    const drawn_row *top = drawing_row(d, 0);
    w.first_column = w.end_row > 0 && top->separated && top->length > 2 &&
                     *drawing_mark(d, top, 0) == ' ' && has_writing(w, top, named);
    unsigned below = w.end_row;
    while (below > 0 && !has_writing(w, drawing_row(d, below - 1), named)) {
        below--;
    }
    const window rest = {d, below, w.end_row, w.first_column, UINT_MAX};
    bool titles = below > 0 && window_most_ink(rest) > INK_NONE;
    while (titles && drawing_row(d, below)->kind != DRAWN_MARKS) {
        below++;
    }
    for (unsigned i = 0; i < below && titles; i++) {
        const drawn_row *r = drawing_row(d, i);
        titles = r->length == 0 ||
                 (has_writing(w, r, named) && !has_marks_of(d, r, drawing_row(d, below)));
    }
    for (unsigned i = 0; i < below && titles; i++) {
        if (drawing_row(d, i)->length > 0) {
            notes_warn(n, drawing_row(d, i)->line,
                       "read as a title, unless --cells names its marks");
        }
    }
    return titles ? rest : (window){d, 0, w.end_row, 0, UINT_MAX};
}

/* Is it one cell thick all round its box, as the walls of a room are drawn? */
static bool looks_like_walls(const shape *board)
{
    const cube extent = shape_extent(board);
    bool closed = extent.at[LAYER] == 1;
    bool thin = false;
    for (int row = 0; row < extent.at[ROW] && closed; row++) {
        const int inset = MIN(row, extent.at[ROW] - 1 - row);
        for (int column = 0; column < extent.at[COLUMN] && closed; column++) {
            const int depth = MIN(inset, MIN(column, extent.at[COLUMN] - 1 - column));
            const bool hole = depth <= 1 && shape_find(board, (cube){{row, column, 0}}) < 0;
            closed = !(hole && depth == 0);
            thin = thin || hole;
            column = depth > 1 ? MAX(column, extent.at[COLUMN] - 3) : column;
        }
    }
    return closed && thin;
}

/* Only '#' and 1 are cells by custom, and then not if the holes could as well be the board. */
static void warn_of_marks(window w, cell_rule rule, const shape *board, notes *n)
{
    g_autoptr(GString) cells = g_string_new(NULL);
    g_autoptr(GString) holes = g_string_new(NULL);
    const unsigned cell_kinds = window_name_marks(w, rule, false, cells);
    const unsigned hole_kinds = window_name_marks(w, rule, true, holes);
    g_autoptr(GArray) all = shape_new();
    (void)window_draw(w, (cell_rule){NULL, INK_FAINT}, DRAWING_MARKS_MAX, all, NULL);
    const cube extent = shape_extent(board);
    const cube whole = shape_extent(all);
    const bool customary = strcmp(cells->str, "'#'") == 0 || strcmp(cells->str, "'1'") == 0;
    const bool doubtful =
        !customary || all->len >= 2 * board->len || memcmp(&extent, &whole, sizeof extent) != 0;
    const bool apart = !shape_is_connected(board);
    if (cell_kinds > 1 || (hole_kinds > 0 && doubtful) || apart || looks_like_walls(board)) {
        notes_warn(n, drawing_row(w.drawing, w.first_row)->line,
                   "read with %s as cells%s%s%s%s; --cells names the marks that are cells",
                   cells->str, hole_kinds > 0 ? ", and " : "", holes->str,
                   hole_kinds > 0 ? " as holes" : "", apart ? ", which are not connected" : "");
    }
}

/* A stray empty line would change the board unseen. */
static void warn_of_layers(window w, notes *n)
{
    for (unsigned i = w.first_row + 2; i < w.end_row; i++) {
        const drawn_row *r = drawing_row(w.drawing, i);
        if (r[0].kind == DRAWN_MARKS && r[-1].kind == DRAWN_GAP && r[-2].kind == DRAWN_MARKS) {
            notes_warn(n, r->line, "read as a new layer, after an empty line; '---' says so");
        }
    }
}

static void draw_board(const drawing *d, const char *named, tiling *t, notes *n)
{
    const window w = without_titles(d, named, n);
    cell_rule rule = {named, MAX(window_most_ink(w), INK_FAINT)};
    t->corner = window_draw(w, rule, TILING_CELLS_MAX, t->board, NULL);
    if (t->board->len == 0 || t->board->len > TILING_CELLS_MAX) {
        return;
    }
    if (named == NULL && rule.least > INK_HOLLOW && !shape_is_connected(t->board)) {
        rule.least = INK_HOLLOW; /* a chessboard's white squares */
        t->corner = window_draw(w, rule, TILING_CELLS_MAX, g_array_set_size(t->board, 0), NULL);
    }
    warn_of_layers(w, n);
    if (named == NULL) {
        warn_of_marks(w, rule, t->board, n);
    }
}

static status read_drawn(const char *path, const settings *s, tiling *t)
{
    g_auto(text) file = {0};
    const status result = text_read(&file, path, s->encoding);
    if (result != STATUS_DONE) {
        return result;
    }
    g_auto(notes) n = {0};
    g_auto(drawing) d = {0};
    if (drawing_read(&d, &file, &n) && drawing_is_whole(&d, &n)) {
        draw_board(&d, s->cells, t, &n);
        t->board_is_drawn = true;
    }
    return notes_report(&n, file.name) ? STATUS_DONE : STATUS_BAD_INPUT;
}

status board_file_read(const char *operand, const settings *s, tiling *t)
{
    uint64_t size[AXES];
    status result = STATUS_DONE;
    if (!read_size(operand, size)) {
        result = read_drawn(operand, s, t);
    } else if (s->cells != NULL) {
        report("--cells is for a board that is drawn in a file");
        result = STATUS_BAD_INPUT;
    } else {
        const uint64_t area = size[ROW] * size[COLUMN];
        for (uint64_t i = 0; i < MIN(area * size[LAYER], TILING_CELLS_MAX + 1); i++) {
            const cube cell = {
                {(int)(i % area / size[COLUMN]), (int)(i % size[COLUMN]), (int)(i / area)}};
            g_array_append_val(t->board, cell);
        }
    }
    if (result == STATUS_DONE && (t->board->len == 0 || t->board->len > TILING_CELLS_MAX)) {
        report("%s: a board has from 1 to %u cells%s", operand, TILING_CELLS_MAX,
               s->cells != NULL && t->board->len == 0 ? ", and none has a mark of --cells" : "");
        return STATUS_BAD_INPUT;
    }
    return result;
}
