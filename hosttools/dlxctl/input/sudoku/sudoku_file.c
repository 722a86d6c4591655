#include "input/sudoku/sudoku_file.h"

#include <string.h>

#include "input/rows/rows.h"
#include "input/sudoku/opensudoku.h"
#include "input/sudoku/sudoku_grids.h"

typedef struct {
    sudoku_list list;
    GArray *pending;   /* of sudoku_line: those that may be rows of grids */
    sudoku_line above; /* what has passed since the last of them */
    unsigned gap;      /* empty lines just passed */
    unsigned ids_at;   /* a header has shown that rows of this many fields start with an id */
} reader;

static bool speaks_of_solution(span line)
{
    g_autofree char *words = g_strndup(line.at, MIN(line.length, 40));
    return strcasestr(words, "solution") != NULL || strcasestr(words, "answer") != NULL ||
           strcasestr(words, "solved") != NULL;
}

static bool is_no_value(symbol s, const tally *t)
{
    return s == SYMBOL_BAD || (s > GRID_SIDE_MAX && s < SYMBOL_A) ||
           (s > 9 && s < SYMBOL_A && t->numbers == 1) || (s == SYMBOL_EMPTY && t->empties == 1) ||
           (symbol_is_letter(s) && t->letters == 1);
}

/* A row of a table may have ids before its cells, and its solution or remarks after them. */
static symbols without_margins(const reader *r, const sudoku_line *line)
{
    symbols cells = symbols_of(line->cells);
    if (!line->separated || cells.length <= SUDOKU_ROW_MAX) {
        return cells;
    }
    for (bool id = cells.length == r->ids_at; grid_side_of(r->list.rules, cells.length) == 0;
         id = false) {
        const unsigned half = cells.length / 2;
        const tally second = symbols_tally((symbols){cells.at + half, half});
        if (cells.length % 2 == 0 && grid_side_of(r->list.rules, half) != 0 &&
            second.digits + second.numbers + second.letters == half) {
            cells.length = half;
        } else if (line->cells->len - cells.length < 4 &&
                   (id || is_no_value(cells.at[0], &line->tally))) {
            cells = (symbols){cells.at + 1, cells.length - 1};
        } else if (line->cells->len - cells.length < 4 &&
                   is_no_value(cells.at[cells.length - 1], &line->tally)) {
            cells.length--;
        } else {
            return symbols_of(line->cells);
        }
    }
    return cells;
}

/* Of a table with a column for each cell. */
static bool is_header(const row *source, const sudoku_line *line)
{
    return source->fields->len > SUDOKU_ROW_MAX &&
           (line->kind == LINE_TEXT || fields_count_up(source->fields));
}

static void note_header(reader *r, const GArray *fields)
{
    const bool has_corner = field_at(fields, 0).length == 0 ||
                            field_is_one_of(field_at(fields, 0), "id index n no nr number");
    r->ids_at = has_corner ? fields->len : 0;
}

static void end_grids(reader *r)
{
    if (r->pending->len > 0) {
        sudoku_grids_cut(&r->list, r->pending);
    }
    r->above = (sudoku_line){0};
}

/* Takes the line over. */
static void add_line(reader *r, sudoku_line line)
{
    const symbols cells = without_margins(r, &line);
    const bool is_whole = grid_side_of(r->list.rules, cells.length) > 4 ||
                          (g_strcmp0(r->list.format, "lines") == 0 && cells.length >= 3);
    if (line.kind == LINE_FAULT) {
        end_grids(r);
        sudoku_list_add_fault(&r->list, line.number, "%s", line.fault);
    } else if (line.kind == LINE_CELLS && is_whole) {
        end_grids(r);
        sudoku_list_add(&r->list, cells, line.number)->called_solution = line.called_solution;
    } else {
        r->above = (sudoku_line){0};
        g_array_append_val(r->pending, line);
        return;
    }
    sudoku_line_clear(&line);
}

static void add_row(reader *r, const row *source)
{
    sudoku_line line = sudoku_line_read(source, r->list.rules, r->list.notes);
    r->gap = line.kind == LINE_GAP ? r->gap + 1 : 0;
    const span words = {source->text.at, source->text.length + source->comment.length};
    if (line.kind != LINE_FAULT && is_header(source, &line)) {
        note_header(r, source->fields);
    } else if (line.kind == LINE_GAP && source->depth > 0) {
        end_grids(r);
    } else if (line.kind == LINE_GAP) {
        r->above.gaps_above = MAX(r->above.gaps_above, r->gap);
    } else if (line.kind == LINE_TEXT) {
        r->above.text_above = line.number;
        r->above.called_solution = speaks_of_solution(words);
    } else {
        line.gaps_above = r->above.gaps_above;
        line.text_above = r->above.text_above;
        line.called_solution = r->above.called_solution || speaks_of_solution(words);
        add_line(r, line);
        return;
    }
    sudoku_line_clear(&line);
}

/* In a file with a [Puzzle] section, the other sections hold a player's progress. */
static void read_rows(sudoku_list list, const text *t)
{
    g_autoptr(GArray) pending = g_array_new(FALSE, FALSE, sizeof(sudoku_line));
    g_array_set_clear_func(pending, sudoku_line_clear);
    reader r = {.list = list, .pending = pending};
    const bool sectioned = strcasestr(t->bytes->str, "[Puzzle]") != NULL;
    bool wanted = true;
    g_auto(row_reader) rows =
        rows_open(t, (row_style){BY_OWN_SEPARATOR, HASH_ANYWHERE, .line_length = 12});
    while (rows_next(&rows)) {
        const span line = span_trim(rows.row.text);
        if (sectioned && line.length > 2 && line.at[0] == '[' && g_ascii_isalpha(line.at[1])) {
            wanted = field_is_one_of(line, "[Puzzle]");
            end_grids(&r);
        } else if (wanted) {
            add_row(&r, &rows.row);
        }
    }
    end_grids(&r);
}

static bool is_full(const sudoku_entry *e)
{
    return e->fault == NULL &&
           memchr(e->grid.value, 0, (size_t)e->grid.side * e->grid.side) == NULL;
}

static bool completes(const sudoku_entry *full, const sudoku_entry *puzzle)
{
    bool same = is_full(full) && puzzle->fault == NULL && !is_full(puzzle) &&
                full->grid.side == puzzle->grid.side;
    for (unsigned i = 0; same && i < full->grid.side * full->grid.side; i++) {
        const unsigned given = puzzle->grid.value[i];
        same = given == 0 || puzzle->alphabet[given - 1] == full->alphabet[full->grid.value[i] - 1];
    }
    return same;
}

/* A solution that follows its puzzle is no puzzle. On a line of its own it could be meant as one,
 * unless it is called a solution or every puzzle has one. */
static GArray *without_solutions(const sudoku_list *list)
{
    sudoku_entry *all = (sudoku_entry *)(void *)list->entries->data;
    const unsigned count = list->entries->len;
    bool paired = count % 2 == 0 && g_strcmp0(list->format, "lines") != 0;
    for (unsigned i = 1; i < count && paired; i += 2) {
        paired = completes(&all[i], &all[i - 1]) ||
                 (i > 1 && all[i - 1].fault != NULL && is_full(&all[i]));
    }
    GArray *kept = sudoku_entries_new();
    for (unsigned i = 0; i < count; i++) {
        const sudoku_entry *puzzle =
            kept->len > 0 ? &g_array_index(kept, sudoku_entry, kept->len - 1) : NULL;
        const bool expected = all[i].called_solution || (paired && i % 2 == 1);
        if (puzzle != NULL &&
            (completes(&all[i], puzzle) ? expected || all[i].drawn
                                        : expected && puzzle->fault != NULL && is_full(&all[i]))) {
            notes_warn(list->notes, all[i].line,
                       "skipped, as the solution of the puzzle at line %u", puzzle->line);
        } else {
            g_array_append_val(kept, all[i]);
            all[i] = (sudoku_entry){0};
        }
    }
    return kept;
}

GArray *sudoku_file_read(const text *t, const grid_rules *rules, const char *format,
                         const char *alphabet)
{
    g_auto(notes) n = {0};
    g_autoptr(GArray) entries = sudoku_entries_new();
    sudoku_list list = {rules, format, alphabet, entries, &n};
    if (format != NULL ? strcmp(format, "opensudoku") == 0 : opensudoku_is_likely(t)) {
        opensudoku_read(t, &list);
    } else {
        read_rows(list, t);
    }
    GArray *puzzles = without_solutions(&list);
    (void)notes_report(&n, t->name);
    return puzzles;
}
