#include "input/cover/matrix_style.h"

#include "input/rows/character.h"

/* Columns of names at either side, besides the first. */
#define LABELS_MAX 3U

static matrix_cell cell_of_character(span c, bool letters)
{
    static const struct {
        const char *characters;
        matrix_cell cell;
        bool is_letter;
    } table[] = {
        {".-０–—·☐□", CELL_ZERO, false},  {"１", CELL_ONE, false},  {"✓✔☑✅√●•■", CELL_TICK, false},
        {"xX×✗✘✕✖❌☒", CELL_CROSS, false}, {"yYtT", CELL_ONE, true}, {"nNfF", CELL_ZERO, true},
    };
    for (size_t i = 0; i < G_N_ELEMENTS(table); i++) {
        if ((letters || !table[i].is_letter) && character_is_in(c, table[i].characters)) {
            return table[i].cell;
        }
    }
    return CELL_OTHER;
}

matrix_cell matrix_cell_of(span field, const matrix_style *style)
{
    long number = 0;
    if (field_whole_number(field, &number)) {
        return number == 0 ? CELL_ZERO : number == 1 ? CELL_ONE : CELL_OTHER;
    }
    if (character_is_single(field)) {
        return cell_of_character(character_take(&field), style->letters);
    }
    if (field_is_missing(field) || field_is_one_of(field, "false no falsch faux falso np.false_")) {
        return CELL_ZERO;
    }
    return field_is_one_of(field, "true yes wahr vrai verdadero np.true_") ? CELL_ONE : CELL_OTHER;
}

row_reader matrix_open(const text *t, const matrix_style *style)
{
    return rows_open(
        t, (row_style){.separator = style->separator, .comments = HASH_AT_START_OR_ALONE});
}

bool matrix_next(row_reader *rows, const matrix_style *style)
{
    const bool more = rows_next_fields(rows);
    if (more) {
        (void)cost_column_take(&style->costs, &rows->row);
    }
    return more;
}

/* A table of bars has an empty field at either side. */
static unsigned margin_of(const row *r)
{
    return r->separator == '|' && r->fields->len > 2 && field_at(r->fields, 0).length == 0;
}

bool matrix_is_data(const row *r, const matrix_style *style)
{
    unsigned end = r->fields->len;
    while (style->labels_last > 0 && end > 1 && field_at(r->fields, end - 1).length == 0) {
        end--;
    }
    end -= end > style->labels_last ? style->labels_last : 0;
    for (unsigned i = MIN(margin_of(r) + 1 + style->labels_first, end - 1); i < end; i++) {
        if (matrix_cell_of(field_at(r->fields, i), style) == CELL_OTHER) {
            return false;
        }
    }
    return true;
}

static const matrix_style with_letters = {.letters = true};

static bool is_name(span field)
{
    long number = 0;
    return matrix_cell_of(field, &with_letters) == CELL_OTHER &&
           !field_whole_number(field, &number);
}

/* How many rows have 0, 1, 2 ... names in a row at one end. */
typedef struct {
    unsigned rows[LABELS_MAX + 1];
} poll;

static unsigned commonest(const poll *p)
{
    unsigned best = 0;
    for (unsigned i = 1; i <= LABELS_MAX; i++) {
        best = p->rows[i] > 0 && p->rows[i] >= p->rows[best] ? i : best;
    }
    return best;
}

/* Leaves out the first row and the first column, which may be names. */
static void find_habits(const text *t, matrix_style *style)
{
    long letters = 0; /* less the other cells */
    poll first = {{0}};
    poll last = {{0}};
    g_auto(row_reader) rows = matrix_open(t, style);
    (void)matrix_next(&rows, style);
    for (unsigned count = 1; count < MATRIX_ROWS_SAMPLED && matrix_next(&rows, style); count++) {
        const unsigned start = margin_of(&rows.row) + 1;
        unsigned leading = 0;
        unsigned trailing = 0;
        for (unsigned i = start; i < rows.row.fields->len; i++) {
            const span field = field_at(rows.row.fields, i);
            if (field.length > 0) {
                const bool named = is_name(field);
                leading += named && i == start + leading;
                trailing = named && i >= start + leading ? trailing + 1 : 0;
                letters += matrix_cell_of(field, style) != CELL_OTHER
                               ? -1
                               : matrix_cell_of(field, &with_letters) != CELL_OTHER;
            }
        }
        const bool has_cells = start + leading < rows.row.fields->len;
        first.rows[has_cells ? MIN(leading, LABELS_MAX) : 0]++;
        last.rows[MIN(has_cells ? trailing : leading, LABELS_MAX)]++;
    }
    style->letters = letters > 0;
    style->labels_first = style->separator != BY_CHARACTER ? commonest(&first) : 0;
    style->labels_last = style->separator != BY_CHARACTER ? commonest(&last) : 0;
}

/* Words such as x and no are likely names of items, so without a true separator they are no
 * evidence, unless they have costs beside them. */
static bool is_evidence(const row *r, const matrix_style *style)
{
    if (cost_column_is_read(&style->costs)) {
        return true;
    }
    if (r->separator != BY_BLANKS && r->separator != BY_CHARACTER) {
        return r->fields->len > 1 || r->depth > 0;
    }
    for (unsigned i = r->separator == BY_BLANKS && r->fields->len > 1; i < r->fields->len; i++) {
        long number = 0;
        const span field = field_at(r->fields, i);
        if (field_whole_number(field, &number) || field_is_one_of(field, "true false") ||
            matrix_cell_of(field, style) == CELL_TICK ||
            (style->letters && field_is_one_of(field, "y n t f"))) {
            return r->separator == BY_BLANKS ||
                   matrix_cell_of(field_at(r->fields, 0), style) != CELL_OTHER;
        }
    }
    return style->labels_last > 0 && r->fields->len == 2;
}

/* How many cells the first rows have; 0 unless about half of those rows are data. */
static size_t score(const text *t, const matrix_style *style, bool with_tuples)
{
    g_auto(row_reader) rows = matrix_open(t, style);
    unsigned count = 0;
    unsigned data = 0;
    size_t cells = 0;
    for (; count < MATRIX_ROWS_SAMPLED && matrix_next(&rows, style); count++) {
        if (matrix_is_data(&rows.row, style) && is_evidence(&rows.row, style) &&
            (with_tuples || !row_is_tuple(&rows.row))) {
            data++;
            cells += MAX(rows.row.fields->len, style->labels_first + style->labels_last + 1) -
                     style->labels_first - style->labels_last;
        }
    }
    return 2 * data >= count ? cells : 0;
}

matrix_style matrix_style_of(const text *t)
{
    static const char separators[] = {'\t', ';', '|', ',', BY_BLANKS, BY_CHARACTER};
    matrix_style best = {.separator = fields_separator((span){t->bytes->str, t->bytes->len})};
    size_t best_score = 0;
    bool plainly = false;
    for (size_t i = 0; i < sizeof separators; i++) {
        matrix_style style = {.separator = separators[i],
                              .costs = cost_column_find(t, separators[i])};
        best.costs =
            best_score == 0 && style.separator == best.separator ? style.costs : best.costs;
        plainly = plainly || score(t, &style, false) > 0;
        find_habits(t, &style);
        const size_t found = score(t, &style, true);
        if (found > best_score) {
            best_score = found;
            best = style;
        }
    }
    const bool possibly = best_score > 0 || best.costs.rival[0] != '\0';
    best.likeness = plainly ? MATRIX_LIKELY : possibly ? MATRIX_POSSIBLE : MATRIX_UNLIKELY;
    return best;
}
