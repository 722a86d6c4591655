#include "input/cover/sets_file.h"

#include <string.h>

#include "input/cover/columns.h"
#include "input/cover/cost_column.h"
#include "input/cover/cost_field.h"

#define ROWS_SAMPLED 100U

static const row_style style = {BY_BLANKS, HASH_AT_START_OR_ALONE, .tuples_are_fields = true};

typedef enum {
    SET_OPTION,
    SET_UNIVERSE,
    SET_SECONDARY,
} set_role;

typedef struct {
    set_role role;
    unsigned line, depth;
    bool named, second_list; /* it comes after the end of a list of sets */
    uint32_t first, end;     /* its members */
    const char *text;
} set;

typedef struct {
    GArray *sets, *members, *columns; /* a member is the number of a column */
    GHashTable *numbers;              /* of the columns, from 1, by name */
    GStringChunk *texts;
    bool may_be_universe; /* the first set has a name that textbooks give it */
} family;

typedef enum {
    UNNAMED,
    PERHAPS_NAMED, /* "A:1 2", which is how a DLX file gives a colour */
    NAMED,         /* "A: 1 2" or "A = 1 2" */
} naming;

static naming split_name(span line, span *name, span *members)
{
    line = span_trim(line);
    for (size_t i = 1; i < line.length; i++) {
        const bool before_blank = i + 1 == line.length || g_ascii_isspace(line.at[i + 1]);
        if (before_blank && (line.at[i] == ':' || (line.at[i] == '=' && line.at[i - 1] == ' '))) {
            *name = span_trim((span){line.at, i});
            *members = span_trim(span_after(line, i + 1));
            return NAMED;
        }
    }
    const bool split = memchr(line.at, '|', line.length) == NULL &&
                       span_split(line, ':', name, members) &&
                       memchr(name->at, ' ', name->length) == NULL;
    return split ? PERHAPS_NAMED : UNNAMED;
}

bool sets_file_is_likely(const text *t)
{
    unsigned rows_that_are[NAMED + 1] = {0};
    unsigned count = 0;
    g_auto(row_reader) rows = rows_open(t, style);
    for (; count < ROWS_SAMPLED && rows_next_fields(&rows); count++) {
        span name;
        span members;
        const bool listed = rows.row.unclosed || (rows.row.depth > 0 && !row_is_tuple(&rows.row));
        rows_that_are[listed ? NAMED : split_name(rows.row.text, &name, &members)]++;
    }
    return 2 * rows_that_are[NAMED] > count || (count > 1 && rows_that_are[UNNAMED] == 0);
}

static bool add_member(family *f, span name, unsigned line, notes *n)
{
    if (name.length == 0 || field_is_one_of(name, "... … ..") ||
        strchr("[]{}", name.at[0]) != NULL) {
        return notes_error(n, line, "'%.*s' is no item: each must be written out", SPAN_ARGS(name));
    }
    g_autofree char *key = g_strndup(name.at, name.length);
    for (char *comma = key; key[0] == '(' && (comma = strstr(comma, ", ")) != NULL;) {
        memmove(comma + 1, comma + 2, strlen(comma + 1)); /* (0, 1) is (0,1) */
    }
    uint32_t number = GPOINTER_TO_UINT(g_hash_table_lookup(f->numbers, key));
    if (number == 0) {
        columns_add(f->columns, span_of(key));
        number = f->columns->len;
        g_hash_table_insert(f->numbers, column_at(f->columns, number - 1)->name,
                            GUINT_TO_POINTER(number));
    }
    number--;
    g_array_append_val(f->members, number);
    return f->members->len <= PROBLEM_SIZE_MAX || notes_error(n, line, PROBLEM_TOO_LARGE);
}

static set_role role_of(span name)
{
    if (field_is_one_of(name, "secondary secondary_items optional")) {
        return SET_SECONDARY;
    }
    return field_is_one_of(name, "universe items elements columns primary primary_items")
               ? SET_UNIVERSE
               : SET_OPTION;
}

static bool read_set(family *f, const row *r, bool second_list, notes *n)
{
    span name = r->name;
    span members;
    if (r->depth == 0 && split_name(r->text, &name, &members) == UNNAMED) {
        notes_warn(n, r->line, "no name and colon, so read as a title");
        return f->sets->len == 0 || notes_error(n, r->line, "a set is written as NAME: ITEM ITEM");
    }
    if (r->keys->len > 0) {
        return notes_error(n, r->line, "'%.*s' is not given a list of items",
                           SPAN_ARGS(field_at(r->keys, 0)));
    }
    if (r->depth == 0) {
        (void)fields_split(members, fields_separator(members), r->fields);
    }
    if (r->fields->len > 0 && cost_field_is_number(field_at(r->fields, 0)) &&
        cost_column_is_name(name)) {
        notes_warn(n, r->line, "'%.*s' is read as one more set: named sets have no costs",
                   SPAN_ARGS(name));
    }
    g_autoptr(GString) typed = g_string_new(NULL);
    set added = {role_of(name),
                 r->line,
                 MAX(r->depth, 1),
                 name.length > 0,
                 second_list,
                 f->members->len,
                 0,
                 g_string_chunk_insert(f->texts, row_as_typed(r, typed).at)};
    for (unsigned i = 0; i < r->fields->len; i++) {
        const bool after_last_comma = i + 1 == r->fields->len && field_at(r->fields, i).length == 0;
        if (!after_last_comma && !add_member(f, field_at(r->fields, i), r->line, n)) {
            return false;
        }
    }
    added.end = f->members->len;
    f->may_be_universe = f->may_be_universe || (f->sets->len == 0 && field_is_one_of(name, "U X"));
    g_array_append_val(f->sets, added);
    return f->sets->len <= PROBLEM_SIZE_MAX || notes_error(n, r->line, PROBLEM_TOO_LARGE);
}

static bool read_sets(const text *t, family *f, notes *n)
{
    g_auto(row_reader) rows = rows_open(t, style);
    const row *r = &rows.row;
    bool second_list = false;
    while (rows_next(&rows)) {
        second_list = second_list || (r->kind == ROW_GAP && r->depth > 0);
        if (r->kind == ROW_FIELDS && (!row_check(r, n) || !read_set(f, r, second_list, n))) {
            return false;
        }
    }
    return f->columns->len > 0 || notes_error(n, rows.lines.number, "no items: no set has any");
}

static set *set_at(const family *f, unsigned i)
{
    return &g_array_index(f->sets, set, i);
}

/* A list that stands before the list of the sets, or a U or an X that has every item. */
static void find_universe(const family *f, notes *n)
{
    set *first = set_at(f, 0);
    if (f->sets->len == 1 || first->role != SET_OPTION) {
        return;
    }
    if (first->depth < set_at(f, 1)->depth) {
        first->role = SET_UNIVERSE;
    } else if (f->may_be_universe && first->end == f->columns->len) {
        first->role = SET_UNIVERSE;
        notes_warn(n, first->line, "read as the list of all items; if it is an option, rename it");
    }
}

/* Marks the secondary items. If the items are declared, no option may have another. */
static bool declare(const family *f, notes *n)
{
    g_autofree bool *declared = g_new0(bool, f->columns->len);
    unsigned universe_line = 0;
    for (const set *s = set_at(f, 0); s < set_at(f, f->sets->len); s++) {
        universe_line = s->role == SET_UNIVERSE ? s->line : universe_line;
        for (uint32_t i = s->first; i < s->end && s->role != SET_OPTION; i++) {
            declared[number_at(f->members, i)] = true;
            column_at(f->columns, number_at(f->members, i))->secondary |= s->role == SET_SECONDARY;
        }
    }
    for (const set *s = set_at(f, 0); s < set_at(f, f->sets->len) && universe_line != 0; s++) {
        for (uint32_t i = s->first; i < s->end; i++) {
            if (!declared[number_at(f->members, i)]) {
                return notes_error(n, s->line, "'%s' is not among the items that line %u lists",
                                   column_at(f->columns, number_at(f->members, i))->name,
                                   universe_line);
            }
        }
    }
    return true;
}

static bool add_option(const family *f, const set *s, const set *first, problem *p, notes *n)
{
    if (s->second_list || s->depth != first->depth || s->named != first->named) {
        return notes_error(n, s->line, "this is not one more set like the one at line %u",
                           first->line);
    }
    for (uint32_t i = s->first; i < s->end; i++) {
        const column *c = column_at(f->columns, number_at(f->members, i));
        if (problem_add_entry(p, c->item, span_of("")) != SYNTAX_OK) {
            return notes_error(n, s->line, "'%s' is twice in the set", c->name);
        }
    }
    return columns_end_row(p, span_of(s->text), s->line, n);
}

static bool add_options(const family *f, problem *p, notes *n)
{
    const set *first = NULL;
    for (const set *s = set_at(f, 0); s < set_at(f, f->sets->len); s++) {
        first = first == NULL && s->role == SET_OPTION ? s : first;
        if (s->role == SET_OPTION && !add_option(f, s, first, p, n)) {
            return false;
        }
    }
    if (first != NULL && (!first->named || p->options->len == 1)) {
        notes_warn(n, first->line,
                   p->options->len == 1 ? "read as a single set"
                                        : "each list is read as a set of items, and not as a row "
                                          "of 0s and 1s");
    }
    problem_warn_of_unused_items(p, set_at(f, 0)->line, n);
    return true;
}

bool sets_file_read(const text *t, const settings *s, problem *p, notes *n)
{
    g_autoptr(GArray) sets = g_array_new(FALSE, FALSE, sizeof(set));
    g_autoptr(GArray) members = numbers_new();
    g_autoptr(GArray) columns = columns_new();
    g_autoptr(GHashTable) numbers = g_hash_table_new(g_str_hash, g_str_equal);
    g_autoptr(GStringChunk) texts = g_string_chunk_new(1U << 16U);
    family f = {sets, members, columns, numbers, texts, false};
    if (!read_sets(t, &f, n)) {
        return false;
    }
    find_universe(&f, n);
    const unsigned line = set_at(&f, 0)->line;
    return declare(&f, n) && columns_mark_secondary(columns, s->secondary, false, line, n) &&
           columns_add_items(columns, line, p, n) && add_options(&f, p, n);
}
