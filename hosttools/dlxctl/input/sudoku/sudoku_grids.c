#include "input/sudoku/sudoku_grids.h"

#include "input/sudoku/sudoku_block.h"
#include "input/sudoku/sudoku_frame.h"

/* A number this long is hardly a title, though it may be an id. */
#define TITLE_DIGITS_MAX 8U

static void add_line(sudoku_list *list, const sudoku_line *line)
{
    sudoku_list_add(list, symbols_of(line->cells), line->number)->called_solution =
        line->called_solution;
}

/* A line that belongs to no grid. */
static void take_lone(sudoku_list *list, const sudoku_line *line)
{
    const unsigned width = line->cells->len;
    const tally t = line->tally;
    if (line->kind == LINE_BORDER || frame_is_caption(line) ||
        (!line->separated && t.zeros + t.digits + MIN(t.dots, 1) == width &&
         width <= TITLE_DIGITS_MAX)) {
        return;
    }
    if (width > 20 || (width > 4 && t.dots > 1 && (width >= 9 || t.letters + t.bad == 0)) ||
        (width >= 16 && t.dashes == 0)) {
        add_line(list, line);
    } else {
        notes_warn(list->notes, line->number, "this line is part of no puzzle, and is skipped");
    }
}

/* A mail program may have wrapped a puzzle's line. Three grids side by side look much the same, but
 * their lines are equally long, and there are nine. */
static unsigned take_wide(sudoku_list *list, run rows, bool is_whole_block)
{
    g_autoptr(GArray) cells = numbers_new();
    for (unsigned i = 0; i < rows.count && cells->len < GRID_CELLS_MAX; i++) {
        g_array_append_vals(cells, rows.row[i].cells->data, run_width(rows, i));
        const bool last =
            run_width(rows, i) != run_width(rows, 0) || (is_whole_block && i + 1 == rows.count);
        if (last && (cells->len == 81 || cells->len == 256 || cells->len == 625)) {
            notes_warn(list->notes, rows.row->number, "this line and the next %u are read as one",
                       i);
            (void)sudoku_list_add(list, symbols_of(cells), rows.row->number);
            return i + 1;
        }
        if (run_width(rows, i) != run_width(rows, 0)) {
            break;
        }
    }
    add_line(list, rows.row);
    return 1;
}

static bool repeats_a_value(const sudoku_line *line)
{
    unsigned seen = 0;
    for (unsigned i = 0; i < line->cells->len; i++) {
        const symbol s = number_at(line->cells, i);
        const unsigned bit = s >= 1 && s <= 9 ? 1U << s : 0;
        if ((seen & bit) != 0) {
            return true;
        }
        seen |= bit;
    }
    return false;
}

/* Lines of 16 cells are 4x4 puzzles or the rows of a 16x16 grid. Returns 0 for a grid. */
static unsigned take_sixteens(sudoku_list *list, run rows)
{
    const unsigned height = MIN(rows.count, 16);
    unsigned small = 0;
    unsigned repeating = 0;
    for (unsigned i = 0; i < height; i++) {
        const tally t = rows.row[i].tally;
        small += t.top_number <= 4 && t.letters == 0 && t.empties < 16;
        repeating +=
            t.numbers + t.letters == 0 && t.top_number <= 6 && repeats_a_value(&rows.row[i]);
    }
    const bool lines =
        2 * repeating > height || (2 * small > height && (repeating > 0 || height < 16));
    if (g_strcmp0(list->format, "grids") == 0 || list->rules->side == 16 ||
        (!lines && small < 16 && list->rules->side != 4)) {
        return 0;
    }
    if (lines || list->rules->side == 4) {
        (run_width(rows, 0) > 12 ? add_line : take_lone)(list, rows.row);
        return 1;
    }
    sudoku_list_add_fault(
        list, rows.row->number,
        "ambiguous: one 16x16 grid, or 4x4 puzzles? Give --format grids or --format lines");
    return 16;
}

/* Borders or gaps may show boxes of another shape than the usual one. */
static void check_bands(sudoku_list *list, run rows, unsigned side)
{
    unsigned band = 0;
    bool even = true;
    for (unsigned i = 1; i < side; i++) {
        const bool parted = rows.row[i].border_above || rows.row[i].gaps_above > 0;
        band = band == 0 && parted ? i : band;
        even = even && (band == 0 || parted == (i % band == 0));
    }
    if (list->rules->side == 0 && even && band > 1 && side % band == 0 &&
        band != grid_usual_box_rows(side)) {
        notes_warn(list->notes, rows.row->number,
                   "solved with boxes of %ux%u; for those that are drawn, give --box %ux%u",
                   grid_usual_box_rows(side), side / grid_usual_box_rows(side), band, side / band);
    }
}

static unsigned take_grid(sudoku_list *list, run rows, frame_of_grid f)
{
    g_autoptr(GArray) cells = numbers_new();
    for (unsigned i = 0; i < f.side; i++) {
        g_array_append_vals(cells, symbols_of(rows.row[i].cells).at + f.left, f.side);
    }
    if (f.doubtful) {
        notes_warn(
            list->notes, rows.row->number,
            "there are empty fields at both sides of the grid; the first are read as its own");
    }
    check_bands(list, rows, f.side);
    sudoku_entry *entry = sudoku_list_add(list, symbols_of(cells), rows.row->number);
    entry->drawn = true;
    entry->called_solution = rows.row->called_solution;
    return f.side;
}

static unsigned take_bad_grid(sudoku_list *list, run rows, unsigned width)
{
    unsigned text = 0;
    for (unsigned i = 0; i < rows.count; i++) {
        if (run_width(rows, i) != width) {
            sudoku_list_add_fault(list, rows.row[i].number, "row %u has %u cells, and most have %u",
                                  i + 1, run_width(rows, i), width);
            return rows.count;
        }
        text = i > 0 && text == 0 ? rows.row[i].text_above : text;
    }
    if (text != 0 && rows.count < width) {
        sudoku_list_add_fault(list, text, "this is no row of cells, which leaves the grid %u rows",
                              rows.count);
    } else {
        sudoku_list_add_fault(list, rows.row->number, "the grid has %u rows of %u cells%s",
                              rows.count, width,
                              rows.count == width ? ", and so no boxes: give --regions" : "");
    }
    return rows.count;
}

/* Deals with the first line of a block or of what is left of it, and returns how many that used. */
static unsigned take(sudoku_list *list, run rows, bool is_whole_block)
{
    unsigned votes = 0;
    const unsigned width = run_usual_width(rows, &votes);
    const unsigned side = run_likely_side(width, list->rules);
    if (run_width(rows, 0) > SUDOKU_ROW_MAX) {
        return take_wide(list, rows, is_whole_block);
    }
    const unsigned sixteens =
        width == 16 && !frame_is_caption(rows.row) ? take_sixteens(list, rows) : 0;
    if (sixteens > 0) {
        return sixteens;
    }
    frame_of_grid here = frame_find(rows, list->rules, is_whole_block);
    const frame_of_grid below = frame_find(run_after(rows, 1), list->rules, false);
    const bool spare = frame_is_caption(rows.row) || run_width(rows, 0) != width;
    const bool is_empty = rows.row->tally.empties == run_width(rows, 0);
    const bool wins_a_tie = !is_empty || (below.side == 9 && here.side != 9);
    if (here.ending > ENDS_ANYHOW && !(spare && below.ending + wins_a_tie > here.ending)) {
        here.doubtful = here.doubtful || (is_empty && below.ending == here.ending);
        return take_grid(list, rows, here);
    }
    const bool ragged = rows.count > 2 && 2 * votes <= MIN(rows.count, 9);
    if (rows.count == 1 || (spare && below.ending > ENDS_ANYHOW) ||
        (rows.count == 2 && votes == 1) ||
        (frame_is_caption(rows.row) && (rows.count > side || frame_all_captions(rows))) ||
        (spare && !ragged && rows.count > side + 1)) {
        take_lone(list, rows.row);
        return 1;
    }
    if (ragged || 2 * rows.count <= 3 * side || side < GRID_SIDE_MIN) {
        return take_bad_grid(list, rows, width);
    }
    return here.ending == ENDS_ANYHOW ? take_grid(list, rows, here)
                                      : take_bad_grid(list, (run){rows.row, side}, width);
}

void sudoku_grids_cut(sudoku_list *list, GArray *lines)
{
    for (run rows = run_prepare(lines); rows.count > 0;) {
        const run block = run_first_block(rows, list->rules);
        for (run rest = block; rest.count > 0;) {
            rest = run_after(rest, take(list, rest, rest.row == block.row));
        }
        rows = run_after(rows, block.count);
    }
    g_array_set_size(lines, 0);
}
