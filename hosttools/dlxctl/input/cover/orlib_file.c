#include "input/cover/orlib_file.h"

#include "input/cover/columns.h"
#include "input/cover/cost_field.h"
#include "input/rows/rows.h"

/* The file may have been meant as something else, so each error says what it was taken for. */
#define READ_AS "read as an OR-Library file: "

#define TITLE_LINES 100U /* the sizes are among this many */

typedef struct {
    row_reader rows;
    unsigned place; /* of the next field in the row */
    span word;      /* the last that was taken */
    unsigned line;  /* of that word */
    unsigned size_line;
    bool warned;
    GString *typed; /* the open option's words */
    orlib_shape shape;
    notes *notes;
} reader;

static bool is_sizes(const row *r)
{
    span first = span_of("");
    for (unsigned i = 0; i < r->fields->len && first.length == 0; i++) {
        first = field_at(r->fields, i);
    }
    return cost_field_is_number(span_word(&first));
}

/* Blanks part the numbers, unless the sizes have a spreadsheet's separator between them. */
static char separator_of(const text *t)
{
    for (line_reader lines = text_lines(t); next_line(&lines) && lines.number <= TITLE_LINES;) {
        const span line = span_trim(lines.line);
        if (line.length > 0 && field_consists_of(line, G_CSET_DIGITS " \t\".,;")) {
            const char found = fields_separator(line);
            return (char)(found == '\t' ? BY_BLANKS : found);
        }
    }
    return BY_BLANKS;
}

static reader open_reader(const text *t, notes *n)
{
    const row_style style = {separator_of(t), HASH_AT_START_OR_ALONE, 0, false};
    return (reader){rows_open(t, style), .typed = g_string_new(NULL), .notes = n};
}

static void close_reader(reader *r)
{
    rows_close(&r->rows);
    g_string_free(r->typed, TRUE);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(reader, close_reader)

static bool is_at_end_of_line(reader *r)
{
    const GArray *fields = r->rows.row.fields;
    while (r->place < fields->len && field_at(fields, r->place).length == 0) {
        r->place++;
    }
    return r->place == fields->len;
}

/* False at the end of the file. */
static bool next_word(reader *r)
{
    while (is_at_end_of_line(r)) {
        r->place = 0;
        if (!rows_next_fields(&r->rows) || !row_check(&r->rows.row, r->notes)) {
            return false;
        }
    }
    r->word = field_at(r->rows.row.fields, r->place++);
    r->line = r->rows.row.line;
    g_string_append(r->typed, r->typed->len > 0 ? " " : "");
    g_string_append_len(r->typed, r->word.at, (gssize)r->word.length);
    return true;
}

static bool is_within(span word, uint32_t least, uint32_t most, uint32_t *number)
{
    long value = 0;
    const bool within = field_whole_number(word, &value) && value >= least && value <= most;
    *number = within ? (uint32_t)value : 0;
    return within;
}

static bool read_sizes(reader *r)
{
    const row *first = &r->rows.row;
    while (rows_next_fields(&r->rows) && !is_sizes(first) && first->line < TITLE_LINES) {
        if (fields_filled(first->fields) > 0) {
            notes_warn(r->notes, first->line, "no number, so read as a title");
            r->shape.titled = true;
        }
    }
    uint32_t sizes[2] = {0};
    for (unsigned i = 0; i < G_N_ELEMENTS(sizes); i++) {
        if (!row_check(first, r->notes)) {
            return false;
        }
        if (!next_word(r) || first->depth > 0 ||
            !is_within(r->word, 1 - i, UINT32_MAX, &sizes[i])) {
            return notes_error(r->notes, r->line,
                               READ_AS "it must start with the numbers of items and of options");
        }
        r->size_line = i == 0 ? r->line : r->size_line;
    }
    r->shape.items = sizes[0];
    r->shape.promised = sizes[1];
    r->shape.is_tidy = r->line == r->size_line && is_at_end_of_line(r);
    return true;
}

static bool next_in_option(reader *r, uint32_t option, unsigned line)
{
    return next_word(r) ||
           (r->notes->error_line == 0 &&
            notes_error(r->notes, r->line,
                        READ_AS "it ends within option %u of %u, which starts at line %u",
                        option + 1, r->shape.promised, line));
}

static bool read_item(reader *r, const GArray *columns, problem *p)
{
    uint32_t item = 0;
    if (!is_within(r->word, 1, r->shape.items, &item)) {
        return notes_error(r->notes, r->line, READ_AS "'%.*s' is no item: they are 1 to %u",
                           SPAN_ARGS(r->word), r->shape.items);
    }
    r->shape.passes_one |= item > 1;
    return p == NULL ||
           problem_add_entry(p, column_at(columns, item - 1)->item, span_of("")) == SYNTAX_OK ||
           notes_error(r->notes, r->line, READ_AS "item %u is in this option twice", item);
}

/* Is the rest of the line a count, and that many items? */
static bool fills_its_line(const reader *r)
{
    const GArray *fields = r->rows.row.fields;
    uint32_t count = 0;
    return r->place < fields->len && is_within(field_at(fields, r->place), 1, FIELDS_MAX, &count) &&
           count + 2 == fields_filled(fields);
}

/* Its cost has just been taken. */
static bool read_option(reader *r, uint32_t option, const GArray *columns, problem *p)
{
    const unsigned line = r->line;
    const bool is_tidy = r->shape.is_tidy && fills_its_line(r);
    r->shape.starts_tidily |= is_tidy;
    r->shape.is_tidy = false;
    uint32_t cost = 0;
    uint32_t count = 0;
    if (!cost_field_read(r->word, &r->rows.row, &cost, &r->warned, r->notes) ||
        !next_in_option(r, option, line)) {
        return false;
    }
    if (!is_within(r->word, 0, r->shape.items, &count)) {
        return notes_error(r->notes, r->line,
                           READ_AS "'%.*s' should be an option's number of items, of which there "
                                   "are %u in all",
                           SPAN_ARGS(r->word), r->shape.items);
    }
    r->shape.passes_one |= cost > 1 || count > 1;
    for (uint32_t i = 0; i < count; i++) {
        if (!next_in_option(r, option, line) || !read_item(r, columns, p)) {
            return false;
        }
    }
    r->shape.is_tidy = is_tidy;
    r->shape.options += count > 0;
    if (p != NULL) {
        problem_set_cost(p, cost);
    }
    return p == NULL || columns_end_row(p, span_of(r->typed->str), line, r->notes);
}

/* Only checks them, if there is no problem to add them to. */
static bool read_options(reader *r, const GArray *columns, problem *p)
{
    for (uint32_t option = 0; option < r->shape.promised; option++) {
        g_string_truncate(r->typed, 0);
        if (!next_word(r)) {
            return r->notes->error_line == 0 &&
                   notes_error(r->notes, r->line,
                               READ_AS "it ends after %u of the %u options that line %u promises",
                               option, r->shape.promised, r->size_line);
        }
        if (!read_option(r, option, columns, p)) {
            return false;
        }
    }
    if (next_word(r)) {
        r->shape.is_tidy = false;
        return notes_error(r->notes, r->line,
                           READ_AS "'%.*s' comes after the last of the %u options that line %u "
                                   "promises",
                           SPAN_ARGS(r->word), r->shape.promised, r->size_line);
    }
    return r->notes->error_line == 0;
}

static bool check(const text *t, orlib_shape *shape, notes *n)
{
    g_auto(reader) r = open_reader(t, n);
    const bool sound = read_sizes(&r) && read_options(&r, NULL, NULL);
    *shape = r.shape;
    return sound;
}

orlib_shape orlib_file_shape(const text *t)
{
    g_auto(notes) unheard = {0};
    orlib_shape shape;
    (void)check(t, &shape, &unheard);
    return shape;
}

bool orlib_file_read(const text *t, const settings *s, problem *p, notes *n)
{
    orlib_shape shape;
    if (!check(t, &shape, n)) { /* before any items are made for what may be no sizes at all */
        return false;
    }
    notes_clear(n);
    *n = (notes){0};
    g_auto(reader) r = open_reader(t, n);
    (void)read_sizes(&r);
    if (shape.items > PROBLEM_SIZE_MAX) {
        return notes_error(n, r.size_line, PROBLEM_TOO_LARGE);
    }
    g_autoptr(GArray) columns = columns_new();
    while (columns->len < shape.items) {
        columns_add(columns, span_of(""));
    }
    if (!columns_mark_secondary(columns, s->secondary, true, r.size_line, n) ||
        !columns_add_items(columns, r.size_line, p, n) || !read_options(&r, columns, p)) {
        return false;
    }
    problem_warn_of_unused_items(p, r.size_line, n);
    return true;
}
