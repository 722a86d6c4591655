#include "input/cover/cost_column.h"

#include <string.h>

#include "input/cover/cost_field.h"
#include "input/cover/matrix_style.h"

static const char cost_words[] =
    "cost costs price prices weight weights fee fees fare penalty expense expenses charge "
    "kosten preis gewicht coût coûts cout prix poids costo coste precio peso prezzo custo preço";

/* What stands under one name. */
typedef struct {
    unsigned place;
    unsigned bits, numbers, marks, words, blanks; /* the numbers are those other than 0 and 1 */
} tally;

static const matrix_style plain_style = {0};

/* A word ends before anything but a letter, and before the capital in "unitCost". */
static size_t word_length(span rest)
{
    const char *at = rest.at;
    for (gunichar last = 0; at < rest.at + rest.length; at = g_utf8_next_char(at)) {
        const gunichar c = g_utf8_get_char(at);
        if (!g_unichar_isalpha(c) || (g_unichar_islower(last) && g_unichar_isupper(c))) {
            break;
        }
        last = c;
    }
    return (size_t)(at - rest.at);
}

static bool is_cost_word(span word)
{
    g_autofree char *lower = g_utf8_strdown(word.at, (gssize)word.length);
    return field_is_one_of(span_of(lower), cost_words);
}

bool cost_column_is_name(span name)
{
    bool found = field_is_one_of(name, cost_words);
    while (!found && name.length > 0 && name.length <= COST_NAME_MAX) {
        const size_t length = word_length(name);
        found = length > 2 && is_cost_word((span){name.at, length});
        name = span_after(name, MAX(length, (size_t)(g_utf8_next_char(name.at) - name.at)));
    }
    return found;
}

static const GArray *names_of(const row *r)
{
    return r->keys->len > 0 ? r->keys : r->fields;
}

static bool any_field(const GArray *fields, bool (*test)(span field))
{
    for (unsigned i = 0; i < fields->len; i++) {
        if (test(field_at(fields, i))) {
            return true;
        }
    }
    return false;
}

/* "x" and "no" may as well be names. */
static bool is_plainly_a_cell(span field)
{
    return field.length > 0 && !g_ascii_isalpha(field.at[0]) &&
           matrix_cell_of(field, &plain_style) != CELL_OTHER;
}

/* Like rows_next_fields, but also stops at a '#' comment, and gives it fields: NumPy writes its
 * header so. */
static bool next_heading(row_reader *rows)
{
    row *r = &rows->row;
    while (rows_next(rows)) {
        const span comment = span_trim(r->comment);
        if (r->kind == ROW_COMMENT && comment.at[0] == '#') {
            (void)fields_split(span_after(comment, 1), r->separator, r->fields);
            return true;
        }
        if (r->kind == ROW_FIELDS) {
            return true;
        }
    }
    return false;
}

/* The last row that names costs, down to the first with numbers; that one only if no other does,
 * and a comment only if no header does. Returns its count by next_heading, or 0. */
static unsigned find_header(const text *t, char separator)
{
    g_auto(row_reader) rows = matrix_open(t, &(matrix_style){.separator = separator});
    const row *r = &rows.row;
    unsigned found = 0;
    unsigned comment = 0;
    for (unsigned count = 1, sampled = 0; sampled < MATRIX_ROWS_SAMPLED && next_heading(&rows);
         count++) {
        sampled += r->kind == ROW_FIELDS;
        if (fields_filled(r->fields) < 2 && r->keys->len == 0) {
            continue;
        }
        const bool names_costs = any_field(names_of(r), cost_column_is_name);
        if (r->kind == ROW_COMMENT) {
            comment = names_costs ? count : 0;
        } else if (r->keys->len > 0 || any_field(r->fields, is_plainly_a_cell) ||
                   (found != 0 && any_field(r->fields, cost_field_is_number))) {
            return found != 0 ? found : names_costs ? count : comment;
        } else {
            found = names_costs ? count : found;
            comment = 0;
        }
    }
    return found;
}

static row_reader open_at(const text *t, char separator, unsigned count)
{
    row_reader rows = matrix_open(t, &(matrix_style){.separator = separator});
    for (unsigned i = 0; i < count; i++) {
        (void)next_heading(&rows);
    }
    return rows;
}

/* Do the rows fit under the header, as they are or after a label? Between blanks, a line that they
 * do not fit is a title; and so is such a comment. */
static bool line_up(row_reader *rows, cost_column *c)
{
    const row *r = &rows->row;
    const unsigned names = r->fields->len;
    const bool spaced = r->separator == BY_BLANKS;
    const bool is_comment = r->kind == ROW_COMMENT;
    bool labelled = spaced && g_ascii_isspace(r->text.at[0]);
    unsigned level = 0;
    unsigned longer = 0;
    for (unsigned count = 0; count < MATRIX_ROWS_SAMPLED && rows_next_fields(rows); count++) {
        level += r->fields->len == names;
        if (r->fields->len == names + 1 && field_at(r->fields, names).length > 0) {
            longer++;
            labelled |= matrix_cell_of(field_at(r->fields, 0), &plain_style) == CELL_OTHER;
        }
    }
    c->shifted = labelled && longer > level && !is_comment;
    return c->shifted || (!spaced && !is_comment) || level > longer;
}

static void count_field(tally *column, span field)
{
    const bool is_cell = matrix_cell_of(field, &(matrix_style){.letters = true}) != CELL_OTHER;
    if (field_is_missing(field)) {
        column->blanks++;
    } else if (cost_field_is_number(field)) {
        ++*(is_cell ? &column->bits : &column->numbers);
    } else {
        ++*(is_cell ? &column->marks : &column->words);
    }
}

/* An object is its own header, and so the first row to count. */
static void count_fields(row_reader *rows, bool shifted, GArray *tallies)
{
    const row *r = &rows->row;
    for (bool more = r->keys->len > 0 || rows_next_fields(rows); more;
         more = rows_next_fields(rows)) {
        const bool is_filled = fields_filled(r->fields) > 0;
        for (unsigned i = 0; i < tallies->len && is_filled; i++) {
            tally *column = &g_array_index(tallies, tally, i);
            if (column->place + shifted >= r->fields->len) {
                break;
            }
            count_field(column, field_at(r->fields, column->place + shifted));
        }
    }
}

static cost_verdict judge(const tally *column, span name, const row *header, bool may_be_data)
{
    const bool is_just_cost = field_is_one_of(name, "cost costs");
    if (column->numbers > 0 && column->numbers + column->bits >= column->words) {
        return COSTS_PRESENT;
    }
    if (header->kind == ROW_COMMENT || (may_be_data && column->bits == 0)) {
        return COSTS_ABSENT;
    }
    if (column->words > 0 || column->bits + column->marks == 0) { /* so each is a bad cost */
        const bool is_table = header->separator != BY_BLANKS && header->depth == 0;
        return is_just_cost && is_table ? COSTS_PRESENT
               : column->words > 0      ? COSTS_ARE_LABELS
                                        : COSTS_ABSENT;
    }
    if (column->marks > 0) {
        return COSTS_ABSENT;
    }
    return is_just_cost && column->blanks == 0 ? COSTS_DOUBTFUL : COSTS_ARE_CELLS;
}

static void choose(const GArray *tallies, const row *header, cost_column *c)
{
    const bool may_be_data =
        header->keys->len == 0 &&
        (matrix_is_data(header, &plain_style) || any_field(header->fields, is_plainly_a_cell));
    for (unsigned i = 0; i < tallies->len; i++) {
        const tally *column = &g_array_index(tallies, tally, i);
        const span name = field_at(names_of(header), column->place);
        const cost_verdict verdict = judge(column, name, header, may_be_data);
        if (verdict > c->verdict) {
            c->verdict = verdict;
            c->place = column->place;
            (void)g_snprintf(c->name, sizeof c->name, "%.*s", SPAN_ARGS(name));
        } else if (verdict == COSTS_PRESENT) {
            (void)g_snprintf(c->rival, sizeof c->rival, "%.*s", SPAN_ARGS(name));
        }
    }
}

cost_column cost_column_find(const text *t, char separator)
{
    const unsigned count = separator != BY_CHARACTER ? find_header(t, separator) : 0;
    if (count == 0) {
        return (cost_column){0};
    }
    g_auto(row_reader) top = open_at(t, separator, count);
    g_auto(row_reader) sampled = open_at(t, separator, count);
    g_auto(row_reader) counted = open_at(t, separator, count);
    const row *header = &top.row;
    cost_column c = {.header = header->text.at, .line = header->line};
    if (header->keys->len > 0 ? header->keys->len != header->fields->len : !line_up(&sampled, &c)) {
        return c;
    }
    g_autoptr(GArray) tallies = g_array_new(FALSE, FALSE, sizeof(tally));
    for (unsigned i = 0; i < names_of(header)->len; i++) {
        g_array_append_vals(tallies, &(tally){.place = i},
                            cost_column_is_name(field_at(names_of(header), i)));
    }
    count_fields(&counted, c.shifted, tallies);
    choose(tallies, header, &c);
    return c;
}

bool cost_column_is_read(const cost_column *c)
{
    return c->verdict >= COSTS_DOUBTFUL;
}

bool cost_column_is_named_in(const cost_column *c, const row *r)
{
    return cost_column_is_read(c) && r->text.at == c->header && r->keys->len == 0;
}

span cost_column_take(const cost_column *c, row *r)
{
    const unsigned place = c->place + (c->shifted && r->text.at != c->header);
    if (!cost_column_is_read(c) || r->kind != ROW_FIELDS || r->text.at < c->header ||
        place >= r->fields->len || r->fields->len == 1) {
        return span_of("");
    }
    if (r->keys->len > 0) {
        if (place >= r->keys->len || !span_is(field_at(r->keys, place), c->name)) {
            return span_of("");
        }
        g_array_remove_index(r->keys, place);
    }
    const span field = field_at(r->fields, place);
    g_array_remove_index(r->fields, place);
    return field;
}

bool cost_column_explain(const cost_column *c, notes *n)
{
    static const char *const doubts[COSTS_PRESENT + 1] = {
        [COSTS_ARE_LABELS] = "holds words, so it is not read as costs",
        [COSTS_ARE_CELLS] = "holds only 0 and 1, and is read as an item; if these are costs, head "
                            "it 'cost', and give one in every row",
        [COSTS_DOUBTFUL] = "holds only 0 and 1, and is read as costs; if it is an item, rename it",
    };
    if (doubts[c->verdict] != NULL) {
        notes_warn(n, c->line, "column '%s' %s", c->name, doubts[c->verdict]);
    }
    return c->rival[0] == '\0' ||
           notes_error(n, c->line, "both '%s' and '%s' may be the costs: remove one of the columns",
                       c->name, c->rival);
}
