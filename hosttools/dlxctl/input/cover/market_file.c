#include "input/cover/market_file.h"

#include <inttypes.h>

#include "input/cover/columns.h"
#include "input/rows/rows.h"

#define BANNER "%%MatrixMarket"

typedef struct {
    uint32_t row, column; /* from 0 */
    unsigned line;
} one;

typedef struct {
    bool coordinates, pattern, symmetric;
    uint64_t rows, columns, values; /* as the file declares */
    unsigned size_line;
    one next; /* in an array, the place of the next value */
    GArray *ones;
} market;

bool market_file_has_banner(const text *t)
{
    const span start = span_trim((span){t->bytes->str, t->bytes->len});
    return g_ascii_strncasecmp(start.at, BANNER, strlen(BANNER)) == 0;
}

static bool next_numbers(row_reader *rows)
{
    bool more = rows_next_fields(rows);
    while (more && span_trim(rows->row.text).at[0] == '%') {
        more = rows_next_fields(rows);
    }
    return more;
}

static bool read_head(row_reader *rows, market *m, notes *n)
{
    const GArray *words = rows->row.fields;
    if (!rows_next_fields(rows) || words->len != 5 ||
        !field_is_one_of(field_at(words, 1), "matrix") ||
        !field_is_one_of(field_at(words, 2), "coordinate array") ||
        !field_is_one_of(field_at(words, 3), "pattern integer unsigned-integer real double") ||
        !field_is_one_of(field_at(words, 4), "general symmetric")) {
        return notes_error(n, rows->row.line,
                           "of Matrix Market's kinds, only a general or symmetric matrix of "
                           "patterns, integers or reals can be one of 0s and 1s");
    }
    m->coordinates = field_is_one_of(field_at(words, 2), "coordinate");
    m->pattern = m->coordinates && field_is_one_of(field_at(words, 3), "pattern");
    m->symmetric = field_is_one_of(field_at(words, 4), "symmetric");
    const bool sized = next_numbers(rows) && words->len == 2U + m->coordinates &&
                       span_to_u64(field_at(words, 0), &m->rows) &&
                       span_to_u64(field_at(words, 1), &m->columns) &&
                       (!m->coordinates || span_to_u64(field_at(words, 2), &m->values));
    m->size_line = rows->lines.number;
    if (!sized || m->columns == 0 || (m->symmetric && m->rows != m->columns)) {
        return notes_error(n, m->size_line, "this is not Matrix Market's line of sizes");
    }
    if (!m->coordinates) {
        m->values = m->symmetric ? m->rows * (m->rows + 1) / 2 : m->rows * m->columns;
    }
    return MAX(m->rows, m->columns) <= PROBLEM_SIZE_MAX ||
           notes_error(n, m->size_line, PROBLEM_TOO_LARGE);
}

/* An array goes down each column in turn; a symmetric one from the diagonal. */
static bool read_place(const row *r, market *m, one *place)
{
    if (!m->coordinates) {
        *place = (one){m->next.row, m->next.column, r->line};
        if (++m->next.row == m->rows) {
            m->next.column++;
            m->next.row = m->symmetric ? m->next.column : 0;
        }
        return r->fields->len == 1;
    }
    uint64_t down = 0;
    uint64_t across = 0;
    const bool within = r->fields->len == 3U - m->pattern &&
                        span_to_u64(field_at(r->fields, 0), &down) && down - 1 < m->rows &&
                        span_to_u64(field_at(r->fields, 1), &across) && across - 1 < m->columns;
    *place = (one){(uint32_t)down - 1, (uint32_t)across - 1, r->line};
    return within;
}

static bool read_value(const row *r, market *m, notes *n)
{
    one place;
    long value = 1;
    if (!read_place(r, m, &place)) {
        return notes_error(n, r->line, "not an entry of a matrix of %" PRIu64 " by %" PRIu64 "%s",
                           m->rows, m->columns, m->coordinates ? ", counted from 1" : "");
    }
    const span last = field_at(r->fields, r->fields->len - 1);
    if (!m->pattern && (!field_whole_number(last, &value) || (value != 0 && value != 1))) {
        return notes_error(n, r->line, "'%.*s' is neither 0 nor 1", SPAN_ARGS(last));
    }
    const one both[] = {place, {place.column, place.row, place.line}};
    g_array_append_vals(m->ones, both,
                        (unsigned)value << (m->symmetric && place.row != place.column));
    return m->ones->len <= PROBLEM_SIZE_MAX || notes_error(n, r->line, PROBLEM_TOO_LARGE);
}

static int compare_ones(const void *x, const void *y)
{
    const int by_row = compare_numbers(&((const one *)x)->row, &((const one *)y)->row);
    return by_row != 0 ? by_row
                       : compare_numbers(&((const one *)x)->column, &((const one *)y)->column);
}

/* An option is shown as its columns' numbers. */
static bool add_options(const market *m, const GArray *columns, problem *p, notes *n)
{
    g_autoptr(GString) shown = g_string_new(NULL);
    g_array_sort(m->ones, compare_ones);
    for (uint32_t number = 0, i = 0; number < m->rows; number++) {
        g_string_truncate(shown, 0);
        for (; i < m->ones->len && g_array_index(m->ones, one, i).row == number; i++) {
            const one entry = g_array_index(m->ones, one, i);
            g_string_append_printf(shown, shown->len > 0 ? " %u" : "%u", entry.column + 1);
            if (problem_add_entry(p, column_at(columns, entry.column)->item, span_of("")) !=
                SYNTAX_OK) {
                return notes_error(n, entry.line, "row %u, column %u is given twice", number + 1,
                                   entry.column + 1);
            }
        }
        if (!problem_end_option(p, span_of(shown->str))) {
            notes_warn(n, m->size_line, "row %u covers no primary item, and is ignored",
                       number + 1);
        }
    }
    problem_warn_of_unused_items(p, m->size_line, n);
    return true;
}

bool market_file_read(const text *t, const settings *s, problem *p, notes *n)
{
    g_auto(row_reader) rows = rows_open(t, (row_style){.separator = BY_BLANKS});
    g_autoptr(GArray) ones = g_array_new(FALSE, FALSE, sizeof(one));
    market m = {.ones = ones};
    if (!read_head(&rows, &m, n)) {
        return false;
    }
    uint64_t found = 0;
    for (; next_numbers(&rows); found++) {
        if (found < m.values && !read_value(&rows.row, &m, n)) {
            return false;
        }
    }
    if (found != m.values) {
        return notes_error(n, m.size_line,
                           "this promises %" PRIu64 " entries, and there are %" PRIu64, m.values,
                           found);
    }
    g_autoptr(GArray) columns = columns_new();
    while (columns->len < m.columns) {
        columns_add(columns, span_of(""));
    }
    return columns_mark_secondary(columns, s->secondary, true, m.size_line, n) &&
           columns_add_items(columns, m.size_line, p, n) && add_options(&m, columns, p, n);
}
