#include "input/cover/matrix_layout.h"

#include <string.h>

#define UNEVEN "the row has %u fields, and those above it %u"

void matrix_layout_clear(matrix_layout *m)
{
    g_clear_pointer(&m->names, g_ptr_array_unref);
}

row_reader matrix_open_data(const text *t, const matrix_layout *m)
{
    row_reader rows = matrix_open(t, &m->style);
    for (unsigned i = 0; i < m->rows_above; i++) {
        (void)rows_next_fields(&rows);
    }
    return rows;
}

static span name_at(const matrix_layout *m, unsigned field)
{
    return span_of(field < m->names->len ? m->names->pdata[field] : "");
}

static void keep_names(matrix_layout *m, const GArray *fields, unsigned line)
{
    g_ptr_array_set_size(m->names, 0);
    for (unsigned i = 0; i < fields->len; i++) {
        g_ptr_array_add(m->names, g_strndup(field_at(fields, i).at, field_at(fields, i).length));
    }
    m->header_line = line;
}

/* The fields that each row has lost, and that a message must count. */
static unsigned costs_in(const matrix_layout *m)
{
    return cost_column_is_read(&m->style.costs);
}

static bool is_spaced(const matrix_layout *m)
{
    return m->style.separator == BY_BLANKS || m->style.separator == BY_CHARACTER;
}

/* A row of cells with a typing error in it must not pass for a header. */
static bool has_names(const GArray *fields, const matrix_style *style)
{
    unsigned cells = 0;
    for (unsigned i = 0; i < fields->len; i++) {
        const span field = field_at(fields, i);
        const bool is_word = field.length > 0 && g_ascii_isalpha(field.at[0]);
        cells += field.length > 0 && (!is_word || (style->letters && field.length == 1)) &&
                 matrix_cell_of(field, style) != CELL_OTHER;
    }
    return cells == 0 || (style->letters && 2 * cells < fields->len) || fields_count_up(fields);
}

static bool is_header(const row *r, const matrix_layout *m, const char *wanted)
{
    if (wanted != NULL || r->keys->len > 0) {
        return g_strcmp0(wanted, "yes") == 0 && m->header_line == 0 && r->keys->len == 0;
    }
    if (!matrix_is_data(r, &m->style)) {
        return has_names(r->fields, &m->style) && (r->depth == 0 || m->header_line == 0);
    }
    /* pandas writes ",0,1" over two numbered columns and an index. */
    return m->header_line == 0 && r->separator != '|' && r->fields->len > 0 &&
           field_at(r->fields, 0).length == 0 && fields_count_up(r->fields);
}

static bool is_title(const row *r, const matrix_style *style)
{
    return fields_filled(r->fields) == 1 && r->separator != BY_BLANKS && !r->unclosed &&
           matrix_cell_of(field_at(r->fields, 0), style) == CELL_OTHER;
}

/* dlx-cpp's "5 1" has a cell in it. The wider row below tells it from a row with an error. */
static bool is_sizes(const text *t, const row *r, const matrix_layout *m, unsigned count)
{
    long columns = 0;
    if (r->depth > 0 || r->fields->len != 2 ||
        !field_whole_number(field_at(r->fields, 0), &columns) || columns <= 2) {
        return false;
    }
    g_auto(row_reader) below = matrix_open_data(t, &(matrix_layout){m->style, .rows_above = count});
    return matrix_next(&below, &m->style) && below.row.fields->len == columns;
}

/* Skips titles above the matrix, with the empty rows under them, and finds its header. Empty rows
 * are otherwise skipped only if a header follows them. */
static bool find_header(const text *t, matrix_layout *m, const char *wanted, notes *n)
{
    g_auto(row_reader) rows = matrix_open(t, &m->style);
    const row *r = &rows.row;
    bool titled = false;
    for (unsigned count = 1; count < MATRIX_ROWS_SAMPLED && matrix_next(&rows, &m->style);
         count++) {
        if (!row_check(r, n)) {
            return false;
        }
        const bool names_costs = cost_column_is_named_in(&m->style.costs, r);
        if (!names_costs && m->header_line == 0 &&
            (is_title(r, &m->style) || fields_filled(r->fields) == 0)) {
            titled = titled || fields_filled(r->fields) > 0;
            m->rows_above = titled ? count : m->rows_above;
        } else if ((names_costs && g_strcmp0(wanted, "no") != 0) || is_header(r, m, wanted) ||
                   (wanted == NULL && is_sizes(t, r, m, count))) {
            if (m->header_line != 0) {
                notes_warn(n, m->header_line, "read as a title, since a header follows");
            }
            keep_names(m, r->fields, r->line);
            m->rows_above = count;
            if (names_costs) {
                break;
            }
        } else {
            break;
        }
    }
    return true;
}

static void widen(matrix_layout *m, span field, unsigned place)
{
    m->first = field.length > 0 ? MIN(m->first, place) : m->first;
    m->end = field.length > 0 ? MAX(m->end, place + 1) : m->end;
}

typedef struct {
    unsigned width, height, first_line;
    bool named;     /* its rows are lists with names */
    bool finished;  /* the list of its rows has ended */
    bool has_zeros; /* that are written, and not left empty */
} extent;

static bool has_the_same_keys(const row *r, const matrix_layout *m, const extent *e)
{
    bool same = r->keys->len == (m->header_line == e->first_line ? m->names->len : 0);
    for (unsigned i = 0; i < r->keys->len && same; i++) {
        same = span_is(field_at(r->keys, i), m->names->pdata[i]);
    }
    return same || (r->keys->len == 0 && r->depth > 0 && m->rows_above > 0);
}

static bool measure_row(const row *r, matrix_layout *m, extent *e, notes *n)
{
    if (e->width == 0) {
        *e = (extent){r->fields->len, e->height, r->line, r->name.length > 0, false, false};
        if (r->keys->len > 0) {
            keep_names(m, r->keys, r->line);
        }
    }
    if (e->finished || e->named != (r->name.length > 0) || !has_the_same_keys(r, m, e)) {
        return notes_error(n, r->line, "this is not one more row like the one at line %u",
                           e->first_line);
    }
    const unsigned end_above = m->end;
    unsigned end = 0;
    for (unsigned i = 0; i < r->fields->len; i++) {
        const span field = field_at(r->fields, i);
        const matrix_cell cell = matrix_cell_of(field, &m->style);
        widen(m, field, i);
        end = field.length > 0 ? i + 1 : end;
        m->ticks = m->ticks || cell == CELL_TICK;
        e->has_zeros = e->has_zeros || (cell == CELL_ZERO && field.length > 0);
    }
    /* Rows may differ by separators at their ends, which is safe only where zeros are written. */
    if (r->fields->len < m->end || m->end > e->width ||
        (r->fields->len != e->width && e->has_zeros && end != end_above)) {
        return notes_error(n, r->line, UNEVEN, r->fields->len + costs_in(m),
                           e->width + costs_in(m));
    }
    if (r->fields->len != e->width && !e->has_zeros) {
        notes_warn(n, r->line, UNEVEN, r->fields->len + costs_in(m), e->width + costs_in(m));
    }
    return true;
}

static bool measure(const text *t, matrix_layout *m, extent *e, notes *n)
{
    g_auto(row_reader) rows = matrix_open_data(t, m);
    const row *r = &rows.row;
    while (rows_next(&rows)) {
        (void)cost_column_take(&m->style.costs, &rows.row);
        e->finished = e->finished || (r->kind == ROW_GAP && r->depth > 0 && e->width > 0);
        e->height += r->kind == ROW_FIELDS;
        if (r->kind == ROW_FIELDS &&
            (!row_check(r, n) || (fields_filled(r->fields) > 0 && !measure_row(r, m, e, n)))) {
            return false;
        }
    }
    return e->width > 0 ||
           notes_error(n, rows.lines.number, "no items: the matrix has no rows of 0s and 1s");
}

/* Is the column mostly names, or is it numbers that rise past 1? Other numbers are labels only in
 * the first column: in the last, they would be totals or typing errors. */
static bool is_labels(const text *t, const matrix_layout *m, unsigned place)
{
    unsigned names = 0;
    unsigned count = 0;
    long last = -1;
    bool rising = true;
    g_auto(row_reader) rows = matrix_open_data(t, m);
    while (m->end > m->first + 1 && matrix_next(&rows, &m->style)) {
        if (fields_filled(rows.row.fields) > 0 && place < rows.row.fields->len) {
            const span label = field_at(rows.row.fields, place);
            long number = 0;
            const bool is_number = field_whole_number(label, &number);
            if (is_number && place > m->first) {
                return false;
            }
            rising = rising && is_number && number > last;
            last = number;
            names += matrix_cell_of(label, &m->style) == CELL_OTHER;
            count++;
        }
    }
    return 2 * names > count || (rising && last > 1);
}

/* "ROWS COLUMNS", or dlx-cpp's "COLUMNS SECONDARIES" or "COLUMNS". */
static bool read_sizes(matrix_layout *m, extent e, notes *n)
{
    uint64_t x = 0;
    uint64_t y = 0;
    if (m->names->len >= e.width || m->names->len > 2 || !span_to_u64(name_at(m, 0), &x) ||
        (m->names->len == 2 && !span_to_u64(name_at(m, 1), &y))) {
        return false;
    }
    if (x == e.width && y > 0 && y < e.width && y == e.height) {
        notes_warn(n, m->header_line,
                   "read as the numbers of columns and rows; if it is dlx-cpp's line, give "
                   "--secondary 1-%u",
                   e.height);
    } else if (x == e.width && y > 0 && y < e.width) {
        m->secondaries = (unsigned)y;
        notes_warn(n, m->header_line,
                   "read as dlx-cpp's line of sizes: the first %u of the columns are secondary",
                   m->secondaries);
    } else if (!(x == e.height && y == e.width) && !(x == e.width && (y == 0 || y == e.height))) {
        notes_warn(n, m->header_line, "these are not the matrix's sizes: it has %u rows of %u",
                   e.height, e.width);
    }
    return true;
}

/* Lines the header up with the rows, or drops it. Returns whether it shows that they have labels.
 */
static bool place_header(matrix_layout *m, extent e, bool labelled, notes *n)
{
    g_autoptr(GArray) names = fields_new();
    for (unsigned i = 0; i < m->names->len; i++) {
        g_array_append_vals(names, (span[]){name_at(m, i)}, 1);
    }
    const bool shifted =
        names->len + 1 == e.width && (labelled || (is_spaced(m) && fields_count_up(names)));
    const bool sizes = !shifted && read_sizes(m, e, n);
    if (shifted) { /* nothing stands over the labels */
        g_ptr_array_insert(m->names, 0, g_strdup(""));
    }
    if (sizes || m->names->len < m->end || names->len > e.width + 1) {
        if (cost_column_is_read(&m->style.costs) || (!sizes && !is_spaced(m))) {
            return notes_error(n, m->header_line, "the header has %u fields, and the rows %u",
                               names->len + costs_in(m), e.width + costs_in(m));
        }
        if (!sizes) {
            notes_warn(n, m->header_line, "not a name for each column, so read as a title");
        }
        g_ptr_array_set_size(m->names, 0);
        return labelled;
    }
    const unsigned first_filled = m->first;
    for (unsigned i = 0; i < m->names->len; i++) {
        widen(m, name_at(m, i), i);
    }
    const span corner = name_at(m, m->first);
    return corner.length == 0 || field_is_one_of(corner, "# id index") ||
           span_is(corner, "Unnamed: 0") || (labelled && m->first == first_filled);
}

static void warn_of_doubts(const text *t, const matrix_layout *m, extent e, bool told, notes *n)
{
    g_auto(row_reader) rows = matrix_open_data(t, m);
    const row *r = &rows.row;
    while (matrix_next(&rows, &m->style) && fields_filled(r->fields) == 0) {
    }
    if (!told && m->header_line == 0 && e.width == 2 && r->depth == 0 &&
        fields_count_up(r->fields)) {
        notes_warn(n, r->line, "read as a row; if it names the columns, give --header yes");
    } else if (e.height == 1 && r->depth > 0) {
        notes_warn(n, r->line, "read as a single row: each row needs brackets of its own");
    } else if (e.named) {
        notes_warn(n, r->line, "each named list is read as a row, and not as a column");
    }
}

bool matrix_find_layout(const text *t, const char *header, matrix_layout *m, notes *n)
{
    *m = (matrix_layout){.style = matrix_style_of(t),
                         .names = g_ptr_array_new_with_free_func(g_free),
                         .first = UINT_MAX};
    extent e = {0};
    if (!cost_column_explain(&m->style.costs, n) || !find_header(t, m, header, n) ||
        !measure(t, m, &e, n)) {
        return false;
    }
    warn_of_doubts(t, m, e, header != NULL, n);
    const bool labelled = is_labels(t, m, m->first);
    unsigned first = m->first + 1;
    unsigned end = m->end;
    while (labelled && first <= m->first + m->style.labels_first && first + 1 < end &&
           is_labels(t, m, first)) {
        first++;
    }
    while (m->end - end < m->style.labels_last && end > first && is_labels(t, m, end - 1)) {
        end--;
    }
    const bool ends_in_labels = end < m->end;
    const bool has_more_labels = first > m->first + 1;
    m->first += m->header_line != 0 ? place_header(m, e, labelled, n) : labelled;
    m->first = has_more_labels ? first : m->first;
    m->end = ends_in_labels ? end : m->end;
    return n->error_line == 0;
}
