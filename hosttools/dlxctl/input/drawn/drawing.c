#include "input/drawn/drawing.h"

#include <string.h>

#include "input/rows/character.h"
#include "input/rows/rows.h"

#define BARS "|│┃║"

static row_reader open_rows(const text *t, bool by_words)
{
    return rows_open(
        t, (row_style){BY_OWN_SEPARATOR, HASH_IS_A_MARK, .line_length = by_words ? 0 : 2});
}

static void add_mark(drawing *d, span mark)
{
    g_autofree char *copy = g_strndup(mark.at, mark.length);
    g_ptr_array_add(d->marks, g_string_chunk_insert_const(d->texts, copy));
}

static void add_field(drawing *d, span field)
{
    long number = 0;
    char digits[32];
    if (field_is_missing(field)) {
        add_mark(d, span_of(" "));
    } else if (character_is_single(field)) {
        add_mark(d, character_take(&field));
    } else if (field_whole_number(field, &number) || field_is_one_of(field, "true false")) {
        g_snprintf(digits, sizeof digits, "%ld", field_is_one_of(field, "true") ? 1 : number);
        add_mark(d, span_of(digits));
    } else {
        add_mark(d, field);
    }
}

/* Is each field one mark? Between blanks that takes numbers that no drawing has, such as 1.0. */
static bool is_table(const GArray *fields, char separator)
{
    const bool words_too =
        separator == ',' || separator == ';' || (separator == '\t' && fields_filled(fields) > 1);
    for (unsigned i = 0; i < fields->len; i++) {
        long number = 0;
        const span field = field_at(fields, i);
        const bool is_value = field_is_one_of(field, "true false") ||
                              (field.length > 1 && field.at[1] == '.' &&
                               field_whole_number(field, &number) && number <= 1);
        const bool is_word = field.length > 0 && g_unichar_isalnum(g_utf8_get_char(field.at));
        if (!is_value &&
            (separator == BY_BLANKS ||
             !(field.length == 0 || character_is_single(field) || (words_too && is_word)))) {
            return false;
        }
    }
    return fields->len > 1;
}

/* Returns whether the marks were fields. */
static bool add_marks(drawing *d, const row *r, bool by_words, bool framed)
{
    g_autoptr(GString) line = g_string_new(NULL);
    for (span rest = r->text; rest.length > 0 && framed;) {
        const span c = character_take(&rest);
        g_string_append_len(line, character_is_in(c, BARS) ? "|" : c.at,
                            character_is_in(c, BARS) ? 1 : (gssize)c.length);
    }
    span inner = framed ? span_trim(span_of(line->str)) : r->text;
    if (framed && inner.length > 1 && inner.at[0] == '|' && inner.at[inner.length - 1] == '|') {
        inner = (span){inner.at + 1, inner.length - 2};
    }
    char separator = (char)(r->depth > 0 ? ',' : fields_separator(inner));
    if (r->depth == 0) {
        (void)fields_split(inner, separator, r->fields);
    }
    bool separated = r->depth > 0 || is_table(r->fields, separator);
    if (!separated && by_words) {
        (void)fields_split(inner, BY_BLANKS, r->fields);
        separated = true;
    }
    for (unsigned i = 0; separated && i < r->fields->len; i++) {
        add_field(d, field_at(r->fields, i));
    }
    while (!separated && inner.length > 0 && d->marks->len <= DRAWING_MARKS_MAX) {
        const span c = character_take(&inner);
        if (!framed || !span_is(c, "|")) {
            add_mark(d, span_is(c, "\t") ? span_of(" ") : c);
        }
    }
    return separated;
}

static bool has_frame(const text *t)
{
    g_auto(row_reader) rows = open_rows(t, false);
    while (rows_next_fields(&rows)) {
        span line = span_trim(rows.row.text);
        const bool all_bars = field_consists_of(line, "|");
        if (!all_bars && character_is_in(character_take(&line), BARS) && line.length > 0 &&
            character_is_in(
                span_after(line, (size_t)(g_utf8_prev_char(line.at + line.length) - line.at)),
                BARS)) {
            return true;
        }
    }
    return false;
}

/* "# Board" has a word, which "# # #" has not. */
static bool is_markdown_heading(span line)
{
    const size_t hashes = strspn(line.at, "#");
    const span rest = span_after(line, MIN(hashes, line.length));
    return hashes > 0 && rest.length > 2 && rest.at[0] == ' ' && g_ascii_isalpha(rest.at[1]) &&
           g_ascii_isalpha(rest.at[2]) && memchr(rest.at, '#', rest.length) == NULL;
}

static drawn_kind kind_of(const row *r, span line)
{
    if (r->kind == ROW_NAME || is_markdown_heading(line)) {
        return DRAWN_NAME;
    }
    if (r->kind == ROW_GAP || line.length == 0) {
        return DRAWN_GAP;
    }
    return span_is(line, "---") ? DRAWN_LAYER : DRAWN_MARKS;
}

/* Any other character may be a cell, but these would be cells that nobody can see. */
static bool check_characters(const row *r, span line, notes *n)
{
    for (size_t i = 0; i < line.length; i++) {
        const bool is_layout =
            line.at[i] == '\t' || (r->depth > 0 && strchr("\r\n", line.at[i]) != NULL);
        if (g_ascii_iscntrl(line.at[i]) && !is_layout) {
            return notes_error(n, r->line, "'%c' is a control character", line.at[i]);
        }
    }
    return !r->unclosed || row_check(r, n);
}

static bool has_double_spaces(const drawing *d)
{
    bool found = false;
    for (const drawn_row *r = drawing_row(d, 0); r < drawing_row(d, d->rows->len); r++) {
        unsigned spaces = 0;
        for (unsigned column = 0; column < r->length; column++) {
            const char *mark = drawing_mark(d, r, column);
            if (*mark != ' ' &&
                (spaces % 2 != 0 || r->separated || !g_unichar_iswide(g_utf8_get_char(mark)))) {
                return false;
            }
            found = found || (*mark != ' ' && spaces > 0);
            spaces = *mark == ' ' ? spaces + 1 : 0;
        }
    }
    return found;
}

static bool read_marks(drawing *d, const text *t, bool by_words, notes *n)
{
    *d = (drawing){g_array_sized_new(FALSE, FALSE, sizeof(drawn_row), 1), g_ptr_array_new(),
                   g_string_chunk_new(1U << 12U), false, 0};
    const bool framed = has_frame(t);
    g_auto(row_reader) rows = open_rows(t, by_words);
    const row *r = &rows.row;
    for (drawn_kind last = DRAWN_GAP; d->unread_line == 0 && rows_next(&rows);) {
        const span line = span_trim(r->text);
        drawn_row added = {kind_of(r, line), r->line, d->marks->len, 0, false, NULL};
        if (!check_characters(r, line, n)) {
            return false;
        }
        if (r->kind == ROW_COMMENT || (added.kind == DRAWN_GAP && last == DRAWN_GAP) ||
            (framed && r->kind == ROW_RULE && added.kind != DRAWN_LAYER)) {
            continue;
        }
        added.separated = added.kind == DRAWN_MARKS && add_marks(d, r, by_words, framed);
        added.length = d->marks->len - added.first;
        added.text = g_string_chunk_insert_len(d->texts, line.at,
                                               added.kind == DRAWN_GAP ? 0 : (gssize)line.length);
        g_array_append_val(d->rows, added);
        last = added.kind;
        if (d->rows->len > DRAWING_ROWS_MAX || d->marks->len > DRAWING_MARKS_MAX ||
            r->fields->len > FIELDS_MAX) {
            d->unread_line = r->line;
        }
    }
    d->double_spaces = has_double_spaces(d);
    if (d->double_spaces) {
        notes_warn(n, drawing_row(d, 0)->line, "two spaces are read as the width of one mark");
    }
    return true;
}

bool drawing_read(drawing *d, const text *t, notes *n)
{
    return read_marks(d, t, false, n);
}

status drawing_read_names(const char *path, const char *encoding,
                          bool (*use)(const drawing *d, void *result, notes *n), void *result)
{
    g_auto(text) t = {0};
    const status outcome = text_read(&t, path, encoding);
    if (outcome != STATUS_DONE) {
        return outcome;
    }
    g_auto(notes) by_character = {0};
    g_auto(notes) by_word = {0};
    for (int by_words = 0; by_words < 2; by_words++) {
        notes *n = by_words ? &by_word : &by_character;
        g_auto(drawing) d = {0};
        if (read_marks(&d, &t, by_words, n) && drawing_is_whole(&d, n) && use(&d, result, n)) {
            (void)notes_report(n, t.name);
            return STATUS_DONE;
        }
    }
    const bool has_words =
        g_regex_match_simple("^ *[\\w.]+( +[\\w.]+){3}", t.bytes->str, G_REGEX_MULTILINE, 0);
    (void)notes_report(has_words ? &by_word : &by_character, t.name);
    return STATUS_BAD_INPUT;
}

bool drawn_is_gap(const drawn_row *r)
{
    return r->kind == DRAWN_GAP || (r->separated && strspn(r->text, ",; ") == strlen(r->text));
}

bool drawing_is_whole(const drawing *d, notes *n)
{
    return d->unread_line == 0 ||
           notes_error(n, d->unread_line, "too large: a drawing may have %u rows, and %u marks",
                       DRAWING_ROWS_MAX, DRAWING_MARKS_MAX);
}

void drawing_clear(drawing *d)
{
    g_clear_pointer(&d->rows, g_array_unref);
    g_clear_pointer(&d->marks, g_ptr_array_unref);
    g_clear_pointer(&d->texts, g_string_chunk_free);
}
