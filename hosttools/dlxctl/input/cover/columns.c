#include "input/cover/columns.h"

#include "input/rows/fields.h"
#include "report.h"

static void clear_column(void *c)
{
    g_free(((column *)c)->name);
}

GArray *columns_new(void)
{
    GArray *columns = g_array_new(FALSE, FALSE, sizeof(column));
    g_array_set_clear_func(columns, clear_column);
    return columns;
}

void columns_add(GArray *columns, span name)
{
    const column added = {.name = name.length > 0 ? g_strndup(name.at, name.length)
                                                  : g_strdup_printf("%u", columns->len + 1)};
    g_array_append_val(columns, added);
}

/* A name, or else a number or a range of numbers. */
static bool mark(GArray *columns, span wanted, bool by_place)
{
    for (unsigned i = 0; i < columns->len; i++) {
        if (span_is(wanted, column_at(columns, i)->name)) {
            return column_at(columns, i)->secondary = true;
        }
    }
    span from = wanted;
    span to = wanted;
    uint64_t first = 0;
    uint64_t last = 0;
    (void)span_split(wanted, '-', &from, &to);
    if (!span_to_u64(from, &first) || !span_to_u64(to, &last) || first > last) {
        return false;
    }
    uint64_t marked = 0;
    for (unsigned i = 0; i < columns->len; i++) {
        uint64_t number = i + 1;
        if ((by_place || span_to_u64(span_of(column_at(columns, i)->name), &number)) &&
            number >= first && number <= last) {
            column_at(columns, i)->secondary = true;
            marked++;
        }
    }
    return marked > last - first;
}

bool columns_mark_secondary(GArray *columns, const char *wanted, bool by_place, unsigned line,
                            notes *n)
{
    g_autoptr(GArray) names = fields_new();
    if (wanted != NULL) {
        (void)fields_split(span_of(wanted), ',', names);
    }
    for (unsigned i = 0; i < names->len; i++) {
        if (!mark(columns, field_at(names, i), by_place)) {
            return notes_error(n, line, "--secondary: there is no column '%.*s'",
                               SPAN_ARGS(field_at(names, i)));
        }
    }
    return true;
}

bool columns_add_items(GArray *columns, unsigned line, problem *p, notes *n)
{
    for (unsigned turn = 0; turn < 2 * columns->len; turn++) { /* the primary ones first */
        column *c = column_at(columns, turn < columns->len ? turn : turn - columns->len);
        if (strlen(c->name) > PROBLEM_NAME_MAX) {
            return notes_error(n, line, PROBLEM_NAME_TOO_LONG);
        }
        if (c->secondary == (turn >= columns->len)) {
            c->item = p->items->len;
            if (problem_add_item(p, (syntax_item){span_of(c->name), 1, 1}, !c->secondary) !=
                SYNTAX_OK) {
                return notes_error(n, line, "two columns are named '%s'", c->name);
            }
        }
    }
    return true;
}

bool columns_end_row(problem *p, span text, unsigned line, notes *n)
{
    if (!problem_end_option(p, text)) {
        notes_warn(n, line, "the row covers no primary item, and is ignored");
    }
    return !problem_is_too_large(p) || notes_error(n, line, PROBLEM_TOO_LARGE);
}
