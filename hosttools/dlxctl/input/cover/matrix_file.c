#include "input/cover/matrix_file.h"

#include "input/cover/columns.h"
#include "input/cover/cost_field.h"
#include "input/cover/matrix_layout.h"

static bool add_option(const row *r, const matrix_layout *m, const GArray *columns, problem *p,
                       notes *n)
{
    for (unsigned i = m->first; i < m->end && i < r->fields->len; i++) {
        const column *c = column_at(columns, i - m->first);
        const matrix_cell cell = matrix_cell_of(field_at(r->fields, i), &m->style);
        if (cell == CELL_OTHER) {
            const bool may_be_cost = cost_field_is_number(field_at(r->fields, i)) &&
                                     !cost_column_is_read(&m->style.costs);
            return notes_error(n, r->line, "'%.*s' in column %s is neither 0 nor 1%s",
                               SPAN_ARGS(field_at(r->fields, i)), c->name,
                               may_be_cost ? "; a column of costs is headed 'cost'" : "");
        }
        if (cell != CELL_ZERO && (cell != CELL_CROSS || !m->ticks)) {
            (void)problem_add_entry(p, c->item, span_of("")); /* known, and met once */
        }
    }
    return true;
}

static bool add_options(const text *t, const matrix_layout *m, const GArray *columns, problem *p,
                        notes *n)
{
    g_autoptr(GString) typed = g_string_new(NULL);
    g_auto(row_reader) rows = matrix_open_data(t, m);
    bool warned = false;
    while (rows_next_fields(&rows)) {
        const bool has_cost =
            cost_column_is_read(&m->style.costs) && fields_filled(rows.row.fields) > 0;
        const span field = cost_column_take(&m->style.costs, &rows.row);
        uint32_t cost = 0;
        if (has_cost && !cost_field_read(field, &rows.row, &cost, &warned, n)) {
            return false;
        }
        problem_set_cost(p, cost);
        if (!add_option(&rows.row, m, columns, p, n) ||
            !columns_end_row(p, row_as_typed(&rows.row, typed), rows.row.line, n)) {
            return false;
        }
    }
    return true;
}

bool matrix_file_read(const text *t, const settings *s, problem *p, notes *n)
{
    g_auto(matrix_layout) m = {0};
    if (!matrix_find_layout(t, s->header, &m, n)) {
        return false;
    }
    const unsigned line = MAX(m.header_line, 1);
    if (m.end - m.first > PROBLEM_SIZE_MAX || m.first >= m.end) {
        return notes_error(
            n, line, m.first >= m.end ? "no items: there are only row labels" : PROBLEM_TOO_LARGE);
    }
    g_autoptr(GArray) columns = columns_new();
    for (unsigned i = m.first; i < m.end; i++) {
        columns_add(columns, span_of(i < m.names->len ? m.names->pdata[i] : ""));
        column_at(columns, i - m.first)->secondary = s->secondary == NULL && i < m.secondaries;
    }
    if (!columns_mark_secondary(columns, s->secondary, true, line, n) ||
        !columns_add_items(columns, line, p, n) || !add_options(t, &m, columns, p, n)) {
        return false;
    }
    problem_warn_of_unused_items(p, line, n);
    return true;
}
