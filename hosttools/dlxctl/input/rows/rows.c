#include "input/rows/rows.h"

#include <string.h>

#define LETTERS_AND_DIGITS G_CSET_A_2_Z G_CSET_a_2_z G_CSET_DIGITS

row_reader rows_open(const text *t, row_style style)
{
    return (row_reader){.row = {.fields = fields_new(), .keys = fields_new()},
                        .lines = text_lines(t),
                        .lists = {.style = style, .decoded = g_string_chunk_new(256)},
                        .patience = 4 * t->bytes->len};
}

void rows_close(row_reader *r)
{
    g_array_unref(r->row.fields);
    g_array_unref(r->row.keys);
    g_string_chunk_free(r->lists.decoded);
}

static bool starts_with(span line, const char *start)
{
    return line.length >= strlen(start) && g_ascii_strncasecmp(line.at, start, strlen(start)) == 0;
}

static bool has(span line, char c)
{
    return memchr(line.at, c, line.length) != NULL;
}

/* Such as #REF! or #N/A, up to the end of its field. */
static bool is_spreadsheet_error(span rest)
{
    const size_t word = strspn(rest.at, "#/0!?" G_CSET_A_2_Z);
    return word > 3 && word <= rest.length &&
           (strchr("!?", rest.at[word - 1]) != NULL || starts_with(rest, "#N/A"));
}

/* "#,a,b" is a header. */
static bool is_comment(span bare, comment_style style)
{
    if (starts_with(bare, "//") || starts_with(bare, "```") ||
        (bare.length == 5 && starts_with(bare, "sep="))) { /* Excel's hint */
        return true;
    }
    if (style == HASH_IS_A_MARK || bare.at[0] != '#' || is_spreadsheet_error(bare)) {
        return false;
    }
    const size_t word = strspn(bare.at, "#" G_CSET_A_2_Z G_CSET_DIGITS);
    return style == HASH_ANYWHERE || word >= bare.length || strchr(",;\t", bare.at[word]) == NULL;
}

/* Where the comment at the end of the line starts; the line's length if there is none. */
static size_t find_comment(span line, row_style style)
{
    bool in_link = false;
    for (size_t i = 1; i < line.length && style.comments != HASH_IS_A_MARK; i++) {
        const bool slashes = line.at[i] == '/' && i + 1 < line.length && line.at[i + 1] == '/';
        in_link = line.at[i] > ' ' && (in_link || (slashes && line.at[i - 1] == ':'));
        if ((line.at[i] != '#' && !slashes) || in_link ||
            (line.at[i - 1] != '#' && is_spreadsheet_error(span_after(line, i)))) {
            continue;
        }
        const span rest = span_after(line, i + 1 + slashes);
        if (style.comments == HASH_ANYWHERE ||
            (line.at[i - 1] == ' ' && starts_with(rest, " ") &&
             (style.separator == BY_BLANKS || !has(rest, style.separator)))) {
            return i;
        }
    }
    return line.length;
}

/* Box-drawing characters; and those of DOS, as they come out when read as Windows-1252. */
static bool is_drawn_line(gunichar c)
{
    return (c >= 0x2500U && c <= 0x257FU) || (c >= 0xB3U && c <= 0xDAU);
}

static bool is_rule(span bare)
{
    bool drawn = field_consists_of(bare, "-+|:= ") && has(bare, '-');
    gunichar last = 0;
    for (const char *at = bare.at; at < bare.at + bare.length; at = g_utf8_next_char(at)) {
        const gunichar c = g_utf8_get_char(at);
        if (c < 0x80U ? c == '#' || g_ascii_isalnum(*at) : !is_drawn_line(c)) {
            return false;
        }
        drawn = drawn || (c == last && (c >= 0x80U || strchr("-=~", *at) != NULL));
        last = c;
    }
    return drawn;
}

/* Of a list that starts at `at`, perhaps after "np.array" or "new int[][]". Alone on a line, "x[0]"
 * and "p(0,1)" are more likely the names of items. */
static lists_verdict try_lists(row_reader *r, const char *at, span name)
{
    const char *end = r->lines.rest.at + r->lines.rest.length;
    at += strspn(at, " \t");
    at += strncmp(at, "- [", 3) == 0 ? 2 : 0; /* YAML */
    const char *bracket = at + strspn(at, LETTERS_AND_DIGITS "._!");
    const bool opens = *bracket != '\0' && strchr("[{(", *bracket) != NULL &&
                       (bracket == at || name.length > 0 || strchr("[{\r\n", bracket[1]) != NULL);
    if (!opens && strncmp(at, "new ", 4) != 0) {
        return LISTS_NONE;
    }
    const lists_verdict verdict =
        lists_begin(&r->lists, (span){at, (size_t)(end - at)}, r->lines.number, name);
    r->patience -= verdict == LISTS_FOUND ? 0 : MIN(r->patience, (size_t)(r->lists.end - at));
    return verdict;
}

/* Lists may start the line, or follow a name and '=', "<-" or ':'. */
static bool begin_lists(row_reader *r, span line)
{
    static const char *const signs[] = {"", "=", "<-", ":"};
    const bool squared = has(line, '[') || has(line, '{');
    for (size_t i = 0; i < G_N_ELEMENTS(signs) && (squared || has(line, '(')); i++) {
        const char *sign = memmem(line.at, line.length, signs[i], strlen(signs[i]));
        if (sign != NULL && r->patience > 0) {
            const span name = span_trim((span){i > 0 ? line.at : NULL, (size_t)(sign - line.at)});
            const lists_verdict verdict = try_lists(r, sign + strlen(signs[i]), name);
            r->row.unclosed = verdict == LISTS_UNCLOSED &&
                              (squared || memmem(line.at, line.length, "((", 2) != NULL);
            if (verdict != LISTS_NONE) {
                return verdict == LISTS_FOUND;
            }
        }
    }
    return false;
}

static void skip_lines_to(row_reader *r, const char *place)
{
    while (r->lines.rest.at <= place && next_line(&r->lines)) {
    }
}

/* The row's text is a line. If `may_go_on`, a quoted field may take in the file's next lines. */
static void split_line(row_reader *r, bool may_go_on)
{
    const row_style style = r->lists.style;
    row *result = &r->row;
    const span line = result->text;
    const span bare = span_trim(line);
    const bool is_all_comment = bare.length > 0 && is_comment(bare, style.comments);
    result->text.length = is_all_comment ? 0 : find_comment(line, style);
    result->comment = span_after(line, result->text.length);
    result->separator = style.separator;
    if (style.separator == BY_OWN_SEPARATOR) {
        result->separator = fields_separator(result->text);
    }
    if (is_all_comment || (bare.length == 0 && (result->separator != '\t' || !has(line, '\t')))) {
        result->kind = is_all_comment ? ROW_COMMENT : ROW_GAP;
        return;
    }
    result->kind = is_rule(span_trim(result->text)) ? ROW_RULE : ROW_FIELDS;
    if (may_go_on && strchr(",;\t", result->separator) != NULL && result->comment.length == 0) {
        const span to_the_end = {line.at,
                                 (size_t)(r->lines.rest.at - line.at) + r->lines.rest.length};
        result->text = fields_split(to_the_end, result->separator, result->fields);
        skip_lines_to(r, line.at + MAX(result->text.length, 1) - 1);
    } else {
        (void)fields_split(result->text, result->separator, result->fields);
    }
}

/* A list that has a line to itself is shown as that line. */
static void widen_to_line(row_reader *r)
{
    const span list = r->row.text;
    skip_lines_to(r, list.at);
    const span line = r->lines.line;
    const span before = {line.at, (size_t)(list.at - line.at)};
    if (list.at >= line.at && before.length + list.length <= line.length &&
        field_consists_of(span_after(line, before.length + list.length), " \t,;]})") &&
        !has(before, ',') && !has(before, ';') && !has(before, ']')) {
        r->row.text = line;
    }
}

static bool next_in_lists(row_reader *r)
{
    r->in_lists = lists_next(&r->lists, &r->row);
    if (!r->in_lists) {
        skip_lines_to(r, r->lists.end - 1);
    } else if (r->row.depth == 0) {
        split_line(r, false);
    } else if (r->row.kind == ROW_FIELDS) {
        widen_to_line(r);
    }
    return r->in_lists;
}

bool rows_next(row_reader *r)
{
    r->row = (row){.fields = g_array_set_size(r->row.fields, 0),
                   .keys = g_array_set_size(r->row.keys, 0),
                   .separator = ',',
                   .comment = span_of("")};
    while (!r->in_lists || !next_in_lists(r)) {
        if (!next_line(&r->lines)) {
            return false;
        }
        const span bare = span_trim(r->lines.line);
        r->in_lists =
            bare.length > 0 && !is_comment(bare, r->lists.style.comments) && begin_lists(r, bare);
        if (!r->in_lists) {
            r->row.line = r->lines.number;
            r->row.text = r->lines.line;
            split_line(r, true);
            break;
        }
    }
    return true;
}

bool rows_next_fields(row_reader *r)
{
    bool more = rows_next(r);
    while (more && r->row.kind != ROW_FIELDS) {
        more = rows_next(r);
    }
    return more;
}

bool row_check(const row *r, notes *n)
{
    if (r->unclosed) {
        return notes_error(n, r->line, "a bracket is opened here, and never closed");
    }
    return r->fields->len <= FIELDS_MAX || notes_error(n, r->line, PROBLEM_TOO_LARGE);
}

bool row_is_tuple(const row *r)
{
    return r->depth == 1 && starts_with(span_trim(r->text), "(");
}

span row_as_typed(const row *r, GString *scratch)
{
    g_string_truncate(scratch, 0);
    for (line_reader lines = {.rest = r->text}; next_line(&lines);) {
        const span line = span_trim(lines.line);
        g_string_append(scratch, scratch->len > 0 && line.length > 0 ? " " : "");
        g_string_append_len(scratch, line.at, (gssize)line.length);
    }
    return (span){scratch->str, scratch->len};
}
