#include "input/cover/dlx_file.h"

#define OPTIONS_SAMPLED 100U

typedef struct {
    bool dialect;
    line_reader lines;
    problem *problem;
    notes *notes;
    unsigned item_line; /* 0 until the item line has begun */
    bool in_options, secondary;
    GString *option; /* the text of the open option */
} reader;

static bool accept(const reader *r, syntax_fault fault, span word)
{
    return fault == SYNTAX_OK || notes_error(r->notes, r->lines.number, "'%.*s' %s",
                                             SPAN_ARGS(word), syntax_fault_words(fault));
}

static bool starts_comment(span word)
{
    return word.length >= 2 && word.at[0] == '/' && word.at[1] == '/';
}

/* Splits name[u:v]. Brackets without a colon are part of a name. */
static bool split_bracketed(span word, span *name, span *bounds)
{
    const char *open = memrchr(word.at, '[', word.length);
    if (open == NULL || word.at[word.length - 1] != ']') {
        return false;
    }
    *name = (span){word.at, (size_t)(open - word.at)};
    *bounds = (span){open + 1, word.length - name->length - 2};
    return memchr(bounds->at, ':', bounds->length) != NULL;
}

bool dlx_file_is_dialect_mark(span word)
{
    span name;
    span bounds;
    return starts_comment(word) || word.at[word.length - 1] == '\\' ||
           split_bracketed(word, &name, &bounds);
}

bool dlx_file_has_dialect_marks(const text *t)
{
    for (line_reader lines = text_lines(t); next_line(&lines);) {
        span rest = syntax_is_comment(lines.line) ? span_of("") : lines.line;
        for (span word = span_word(&rest); word.length > 0; word = span_word(&rest)) {
            if (dlx_file_is_dialect_mark(word)) {
                return true;
            }
        }
    }
    return false;
}

bool dlx_file_is_hash(span word)
{
    return word.length > 0 && word.at[0] == '#';
}

/* Within a line, "#1" is a name and "#" is not. */
unsigned dlx_file_strip_hash_comments(const text *t, GString **stripped)
{
    unsigned first = 0;
    *stripped = g_string_new(NULL);
    for (line_reader lines = text_lines(t); next_line(&lines);) {
        span rest = syntax_is_comment(span_trim(lines.line)) ? span_of("") : lines.line;
        span word = span_word(&rest);
        if (!dlx_file_is_hash(word)) {
            while (word.length > 0 && !span_is(word, "#")) {
                word = span_word(&rest);
            }
        }
        first = first == 0 && word.length > 0 ? lines.number : first;
        g_string_append_len(*stripped, lines.line.at,
                            word.length > 0 ? word.at - lines.line.at : (gssize)lines.line.length);
        g_string_append_c(*stripped, '\n');
    }
    return first;
}

static syntax_fault read_item(const reader *r, span word, syntax_item *item)
{
    span name;
    span bounds;
    if (!r->dialect || !split_bracketed(word, &name, &bounds)) {
        return syntax_read_item(word, r->secondary, item);
    }
    const syntax_fault fault = syntax_read_item(name, r->secondary, item);
    if (fault != SYNTAX_OK) {
        return fault;
    }
    return r->secondary ? SYNTAX_BOUNDS_ON_SECONDARY : syntax_read_bounds(bounds, item);
}

/* Skips the comments of every kind. */
static bool next_statement(line_reader *lines)
{
    while (next_line(lines)) {
        const span line = span_trim(lines->line);
        if (!syntax_is_comment(line) && !starts_comment(line) && !dlx_file_is_hash(line)) {
            return true;
        }
    }
    return false;
}

/* False too if the line is no sound item line. */
static bool declares(span item_line, span name, bool *has_bar)
{
    reader r = {.dialect = true};
    bool found = false;
    for (span word = span_word(&item_line); word.length > 0; word = span_word(&item_line)) {
        syntax_item item;
        if (!r.secondary && span_is(word, "|")) {
            r.secondary = true;
        } else if (read_item(&r, word, &item) != SYNTAX_OK) {
            return false;
        } else if (item.name.length == name.length) {
            found = found || memcmp(item.name.at, name.at, name.length) == 0;
        }
    }
    *has_bar = r.secondary;
    return found;
}

bool dlx_file_has_costs(const text *t)
{
    line_reader lines = text_lines(t);
    const span item_line = next_statement(&lines) ? lines.line : span_of("");
    for (unsigned count = 0; count < OPTIONS_SAMPLED && next_statement(&lines); count++) {
        span rest = lines.line;
        span name;
        span colour;
        (void)syntax_read_entry(span_word(&rest), &name, &colour);
        span word = span_word(&rest);
        while (word.length > 0 && !syntax_is_cost(word)) {
            word = span_word(&rest);
        }
        bool has_bar = false; /* "1 | 0" above "0 | 1" is a table */
        if (word.length > 0 && declares(item_line, name, &has_bar) &&
            (word.length > 1 || !has_bar)) {
            return true;
        }
    }
    return false;
}

static bool read_item_word(reader *r, span word)
{
    syntax_item item;
    if (!r->secondary && span_is(word, "|")) {
        r->secondary = true;
        return true;
    }
    return accept(r, read_item(r, word, &item), word) &&
           (item.name.length <= PROBLEM_NAME_MAX ||
            notes_error(r->notes, r->lines.number, PROBLEM_NAME_TOO_LONG)) &&
           accept(r, problem_add_item(r->problem, item, !r->secondary), item.name);
}

static bool read_option_word(reader *r, span word)
{
    span name;
    span colour;
    if (syntax_is_cost(word)) {
        return accept(r, syntax_add_cost(word, &r->problem->open_cost), word);
    }
    return accept(r, syntax_read_entry(word, &name, &colour), word) &&
           accept(r, problem_add_entry(r->problem, problem_find_item(r->problem, name), colour),
                  word);
}

static bool read_words(reader *r, span line)
{
    if (r->in_options) {
        g_string_append(r->option, r->option->len > 0 ? " " : "");
        g_string_append_len(r->option, line.at, (gssize)line.length);
    } else if (r->item_line == 0) {
        r->item_line = r->lines.number;
    }
    for (span word = span_word(&line); word.length > 0; word = span_word(&line)) {
        if (!(r->in_options ? read_option_word : read_item_word)(r, word)) {
            return false;
        }
        if (problem_is_too_large(r->problem)) {
            return notes_error(r->notes, r->lines.number, PROBLEM_TOO_LARGE);
        }
    }
    return true;
}

static void end_line(reader *r)
{
    if (r->option->len > 0 && !problem_end_option(r->problem, span_of(r->option->str))) {
        notes_warn(r->notes, r->lines.number, "the option has no primary item, and is ignored");
    }
    g_string_truncate(r->option, 0);
    r->in_options = r->item_line != 0;
}

/* Takes off a comment and a final backslash, and says whether there was a backslash. */
static bool strip_dialect(span *line)
{
    span rest = *line;
    for (span word = span_word(&rest); word.length > 0; word = span_word(&rest)) {
        if (starts_comment(word)) {
            *line = span_trim((span){line->at, (size_t)(word.at - line->at)});
            break;
        }
    }
    const bool continues = line->length > 0 && line->at[line->length - 1] == '\\';
    *line = span_trim((span){line->at, line->length - continues});
    return continues;
}

bool dlx_file_read(const text *t, bool dialect, problem *p, notes *n)
{
    g_autoptr(GString) option = g_string_new(NULL);
    reader r = {dialect, text_lines(t), p, n, .option = option};
    bool continued = false;
    while (next_line(&r.lines)) {
        span line = span_trim(r.lines.line);
        if (!continued && syntax_is_comment(line)) {
            continue;
        }
        continued = dialect && strip_dialect(&line);
        if (line.length > 0 && !read_words(&r, line)) {
            return false;
        }
        if (!continued) {
            end_line(&r);
        }
    }
    end_line(&r);
    if (p->items->len == 0) {
        return notes_error(n, r.lines.number,
                           "no items: the first line that is no comment names them");
    }
    problem_warn_of_unused_items(p, r.item_line, n);
    return true;
}
