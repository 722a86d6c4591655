#include "input/drawn/regions_file.h"

#include "input/drawn/window.h"

typedef struct {
    const char *mark;
    unsigned line;
} region_cell;

/* Spaces, and rows of dashes between the bands, only help the eye. A title has another length. */
static GArray *cells_of(const drawing *d, notes *n)
{
    GArray *cells = g_array_new(FALSE, FALSE, sizeof(region_cell));
    unsigned last_width = 0;
    for (unsigned i = d->rows->len; i-- > 0 && cells->len <= GRID_CELLS_MAX;) {
        const drawn_row *r = drawing_row(d, i);
        const unsigned before = cells->len;
        for (unsigned column = MIN(r->length, 4 * GRID_CELLS_MAX); column-- > 0;) {
            const region_cell cell = {drawing_mark(d, r, column), r->line};
            g_array_prepend_vals(cells, &cell, *cell.mark != ' ' && *cell.mark != '|');
        }
        const unsigned width = cells->len - before;
        const bool is_title = before > 0 && before == last_width * last_width;
        if (width > 0 && (is_title || strspn(r->text, "-+=| ") == strlen(r->text))) {
            g_array_remove_range(cells, 0, width);
            if (is_title && strspn(r->text, "-+=| ") < strlen(r->text)) {
                notes_warn(n, r->line, "read as a title, since a whole grid follows");
            }
        } else if (width > 0 && last_width != 0 && width != last_width) {
            (void)notes_error(n, r->line, "the row has %u marks, and the next %u", width,
                              last_width);
            break;
        } else if (width > 0) {
            last_width = width;
        }
    }
    return cells;
}

static bool read_regions(const drawing *d, void *result, notes *n)
{
    grid_rules *rules = result;
    g_autoptr(GArray) cells = cells_of(d, n);
    if (n->error_line != 0) {
        return false;
    }
    unsigned side = GRID_SIDE_MIN;
    while (side < GRID_SIDE_MAX && side * side < cells->len) {
        side++;
    }
    if (side * side != cells->len) {
        return notes_error(n, 1, "%u marks: the regions are a square of them, from %ux%u to %ux%u",
                           cells->len, GRID_SIDE_MIN, GRID_SIDE_MIN, GRID_SIDE_MAX, GRID_SIDE_MAX);
    }
    const region_cell *all = &g_array_index(cells, region_cell, 0);
    unsigned regions = 0;
    for (unsigned cell = 0; cell < cells->len; cell++) {
        unsigned first = cell;
        unsigned size = 0;
        for (unsigned other = cells->len; other-- > 0;) {
            first = all[other].mark == all[cell].mark ? other : first;
            size += all[other].mark == all[cell].mark;
        }
        if (size != side) {
            return notes_error(n, all[cell].line, "region '%s' has %u cells, and needs %u",
                               all[cell].mark, size, side);
        }
        rules->region[cell] = first == cell ? (uint8_t)regions++ : rules->region[first];
    }
    rules->side = side;
    rules->has_regions = true;
    return true;
}

status regions_file_read(const char *path, const char *encoding, grid_rules *rules)
{
    return drawing_read_names(path, encoding, read_regions, rules);
}
