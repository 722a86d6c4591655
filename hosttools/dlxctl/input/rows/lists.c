#include "input/rows/lists.h"

#include <jansson.h>
#include <string.h>

#include "input/rows/character.h"

/* Jansson decodes the strings, but does not parse the whole: Python is not JSON, and a message
 * needs each value's line. */
static span value_of(list_reader *r, token t)
{
    const bool quoted = t.kind != TOKEN_WORD && t.text.length >= 2 && strchr("\"'", *t.text.at);
    if (quoted && memchr(t.text.at, '\\', t.text.length) != NULL) {
        json_t *string = json_loadb(t.text.at, t.text.length, JSON_DECODE_ANY, NULL);
        const char *decoded =
            string != NULL ? g_string_chunk_insert(r->decoded, json_string_value(string)) : NULL;
        json_decref(string);
        if (decoded != NULL) {
            return span_of(decoded);
        }
    }
    return quoted ? (span){t.text.at + 1, t.text.length - 2} : t.text;
}

lists_verdict lists_begin(list_reader *r, span text, unsigned line, span name)
{
    r->scanner = (scanner){text, line, r->style.comments != HASH_IS_A_MARK};
    r->key = name;
    r->key_start = name.at;
    r->count = 0;
    scanner ahead = r->scanner;
    unsigned depth = 0;
    token_kind last = TOKEN_COMMA;
    for (const char *end = NULL;;) {
        const token_kind kind = token_take(&ahead, false).kind;
        r->end = ahead.rest.at;
        if (depth == 0 && end != NULL && (kind == TOKEN_NEW_LINE || kind == TOKEN_END)) {
            r->end = end;
            return LISTS_FOUND;
        }
        const bool after_list = end != NULL && (kind == TOKEN_COMMA || kind == TOKEN_SEMICOLON);
        if (depth == 0 && !after_list && (kind != TOKEN_OPEN || last != TOKEN_COMMA)) {
            return LISTS_NONE;
        }
        depth += (unsigned)(kind == TOKEN_OPEN) - (unsigned)(kind == TOKEN_CLOSE);
        if (kind == TOKEN_END || depth > LISTS_DEPTH_MAX) {
            return LISTS_UNCLOSED;
        }
        end = kind == TOKEN_CLOSE ? ahead.rest.at : end;
        last = kind;
    }
}

static unsigned depth_of(const list_reader *r)
{
    unsigned depth = 0;
    for (unsigned i = 0; i < r->count; i++) {
        depth += !r->open[i].is_wrapper;
    }
    return MAX(depth, 1);
}

static bool holds_lines(list_reader *r)
{
    scanner ahead = r->scanner;
    token t = {TOKEN_COMMA, {NULL, 0}};
    while (r->style.line_length > 0 && t.kind != TOKEN_OPEN && t.kind != TOKEN_CLOSE &&
           t.kind != TOKEN_KEY && t.kind != TOKEN_END) {
        t = token_take(&ahead, false);
        span rest = t.kind == TOKEN_STRING ? value_of(r, t) : span_of("");
        for (unsigned length = 1; rest.length > 0; length++) {
            if (length == r->style.line_length) {
                return true;
            }
            (void)character_take(&rest);
        }
    }
    return false;
}

static bool opens_wrapper(const list_reader *r, token opening)
{
    scanner ahead = r->scanner;
    token next = token_take(&ahead, false);
    while (next.kind == TOKEN_NEW_LINE) {
        next = token_take(&ahead, false);
    }
    const bool is_call = opening.text.length > 1 && opening.text.at[opening.text.length - 1] == '(';
    return is_call && next.kind == TOKEN_OPEN && next.text.length == 1 && *next.text.at != '(';
}

static void open_list_at(list_reader *r, token opening)
{
    const bool is_wrapper = opens_wrapper(r, opening);
    const char *start = r->key.at != NULL ? r->key_start : opening.text.at;
    r->open[r->count++] = (open_list){r->key, start, is_wrapper, false, holds_lines(r)};
    r->key = is_wrapper ? r->key : (span){NULL, 0};
}

/* The row so far is complete. Its list may go on. */
static bool give(list_reader *r, row *result, row_kind kind, const char *start, const char *end)
{
    open_list *list = &r->open[r->count - 1];
    result->kind = kind;
    result->text = (span){start, (size_t)(end - start)};
    result->depth = depth_of(r);
    result->name = kind == ROW_NAME || (!list->has_rows && end == r->scanner.rest.at) ? list->name
                                                                                      : span_of("");
    list->has_rows = true;
    return true;
}

/* The state of the row that is being read. */
typedef struct {
    const char *start, *end;
    token_kind last;
    bool spaced; /* its fields have had blanks or commas between them */
} progress;

/* As in MATLAB, a semicolon ends a row, and so does a line of the outermost list. */
static bool ends_row(const list_reader *r, const progress *p, token_kind next)
{
    const bool after_value = p->last == TOKEN_WORD || p->last == TOKEN_STRING;
    if (next == TOKEN_SEMICOLON || next == TOKEN_NEW_LINE) {
        return p->spaced && after_value && (next == TOKEN_SEMICOLON || depth_of(r) == 1);
    }
    return next == TOKEN_OPEN || (next == TOKEN_CLOSE && r->open[r->count - 1].has_rows);
}

static void add_field(list_reader *r, row *result, progress *p, token t)
{
    if (result->fields->len == 0) {
        p->start = t.text.at;
        result->line = r->scanner.line;
    }
    p->spaced = p->spaced || (result->fields->len > 0 && p->last != TOKEN_SEMICOLON);
    p->end = t.text.at + t.text.length;
    if (result->fields->len <= FIELDS_MAX) {
        const span field = t.kind == TOKEN_COMMA ? span_of("") : value_of(r, t);
        g_array_append_val(result->fields, field);
        g_array_append_vals(result->keys, &r->key, r->key.at != NULL);
    }
    r->key = (span){NULL, 0};
}

/* Returns whether that gave a row. */
static bool close_list(list_reader *r, row *result)
{
    const open_list list = r->open[r->count - 1];
    const bool given = !list.is_wrapper && give(r, result, list.has_rows ? ROW_GAP : ROW_FIELDS,
                                                list.start, r->scanner.rest.at);
    r->count--;
    r->key = (span){NULL, 0};
    return given;
}

/* Returns whether that gave a row, which is the list's name. */
static bool begin_rows(list_reader *r, row *result)
{
    open_list *list = &r->open[r->count - 1];
    if (!list->has_rows && !list->is_wrapper && list->name.length > 0) {
        return give(r, result, ROW_NAME, list->name.at, list->name.at + list->name.length);
    }
    list->has_rows = true;
    return false;
}

bool lists_next(list_reader *r, row *result)
{
    for (progress p = {.last = TOKEN_OPEN}; r->scanner.rest.at < r->end;) {
        const scanner before = r->scanner;
        const bool inside = r->count > 0 && !r->open[r->count - 1].is_wrapper;
        const token t = token_take(&r->scanner, r->style.tuples_are_fields && depth_of(r) > 1);
        const bool is_line = inside && t.kind == TOKEN_STRING && r->open[r->count - 1].is_lines;
        const bool nests = is_line || (inside && t.kind == TOKEN_OPEN);
        result->line = result->fields->len > 0 ? result->line : before.line;
        if (result->fields->len > 0 ? (is_line || ends_row(r, &p, t.kind)) &&
                                          give(r, result, ROW_FIELDS, p.start, p.end)
                                    : nests && begin_rows(r, result)) {
            r->scanner = before;
            return true;
        }
        if (is_line) {
            *result = (row){ROW_FIELDS, before.line, value_of(r, t), .fields = result->fields,
                            .keys = result->keys};
            return true;
        }
        if (t.kind == TOKEN_OPEN && r->count < LISTS_DEPTH_MAX) {
            open_list_at(r, t);
        } else if (t.kind == TOKEN_CLOSE && r->count > 0 && close_list(r, result)) {
            return true;
        } else if (inside && t.kind == TOKEN_KEY) {
            r->key = value_of(r, t);
            r->key_start = t.text.at;
        } else if (inside && (t.kind == TOKEN_WORD || t.kind == TOKEN_STRING ||
                              (t.kind == TOKEN_COMMA && p.last == TOKEN_COMMA))) {
            add_field(r, result, &p, t);
        }
        p.last = t.kind == TOKEN_NEW_LINE ? p.last : t.kind;
    }
    return false;
}
