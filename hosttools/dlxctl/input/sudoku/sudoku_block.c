#include "input/sudoku/sudoku_block.h"

#define VOTERS 9U

unsigned run_usual_width(run rows, unsigned *votes)
{
    unsigned width = 0;
    *votes = 0;
    for (unsigned i = 0; i < MIN(rows.count, VOTERS); i++) {
        unsigned same = 0;
        for (unsigned k = i; k < MIN(rows.count, VOTERS); k++) {
            same += run_width(rows, k) == run_width(rows, i);
        }
        if (same > *votes || (same == *votes && run_width(rows, i) > width)) {
            width = run_width(rows, i);
            *votes = same;
        }
    }
    return width;
}

unsigned run_likely_side(unsigned width, const grid_rules *rules)
{
    return !grid_is_side(rules, width) && grid_is_side(rules, width - 1) ? width - 1 : width;
}

/* A row of blanks has the rows' width and their kind of blank, and is needed to fill the grids. */
static bool borders_are_rows(const GArray *lines, unsigned *width)
{
    g_autoptr(GArray) rows = g_array_new(FALSE, FALSE, sizeof(sudoku_line));
    unsigned other_blanks = 0;
    unsigned dashes = 0;
    unsigned borders = 0;
    for (unsigned i = 0; i < lines->len; i++) {
        const sudoku_line *line = &g_array_index(lines, sudoku_line, i);
        if (line->kind == LINE_CELLS) {
            g_array_append_val(rows, *line);
            other_blanks += line->tally.dots + line->tally.zeros + line->tally.empties;
            dashes += line->tally.dashes;
        } else {
            borders += line->tally.dashes == 0; /* of '_' or '*', which count as dots */
        }
    }
    unsigned votes = 0;
    *width = run_usual_width((run){(sudoku_line *)(void *)rows->data, rows->len}, &votes);
    return *width >= GRID_SIDE_MIN && rows->len % *width != 0 &&
           (dashes > 0 || other_blanks == 0 || borders > 0);
}

run run_prepare(GArray *lines)
{
    unsigned width = 0;
    const bool keep_borders = borders_are_rows(lines, &width);
    sudoku_line *all = (sudoku_line *)(void *)lines->data;
    sudoku_line above = {0};
    unsigned count = 0;
    unsigned spacing = UINT_MAX;
    for (unsigned i = 0; i < lines->len; i++) {
        sudoku_line line = all[i];
        line.gaps_above = MAX(line.gaps_above, above.gaps_above);
        line.text_above = MAX(line.text_above, above.text_above);
        line.called_solution = line.called_solution || above.called_solution;
        line.border_above = above.kind == LINE_BORDER;
        all[i].cells = NULL;
        above = (sudoku_line){0};
        if (line.kind == LINE_BORDER && !(keep_borders && line.cells->len == width)) {
            above = line;
            sudoku_line_clear(&line);
        } else {
            spacing = count > 0 ? MIN(spacing, line.gaps_above) : spacing;
            all[count++] = line;
        }
    }
    for (unsigned i = 1; i < count; i++) {
        all[i].gaps_above -= spacing;
    }
    return (run){all, count};
}

/* Lines with nothing between them. One too long for a row starts its own. */
static run first_paragraph(run rows)
{
    unsigned height = 1;
    while (height < rows.count && rows.row[height].gaps_above == 0 &&
           rows.row[height].text_above == 0 &&
           (run_width(rows, height) <= SUDOKU_ROW_MAX ||
            run_width(rows, height - 1) > SUDOKU_ROW_MAX)) {
        height++;
    }
    return (run){rows.row, height};
}

/* A grid may come in bands of about one height, with one kind of gap between them, or have a line
 * of text or one stray gap in it. A title with a gap beside it parts two grids for good. */
static bool may_follow(run block, unsigned band, run next, bool completes)
{
    if (next.row->text_above != 0) {
        return next.row->gaps_above == 0;
    }
    if (block.count > band) {
        return next.row->gaps_above <= block.row[band].gaps_above;
    }
    return next.count + 1 - band <= 2 || band == 1 || completes;
}

/* A paragraph joins those above it if that brings them nearer to a whole grid, or if it is one row
 * too many. */
run run_first_block(run rows, const grid_rules *rules)
{
    unsigned votes = 0;
    run block = first_paragraph(rows);
    const unsigned band = block.count;
    const unsigned width = run_usual_width(block, &votes);
    const unsigned side = run_likely_side(width, rules);
    while (block.count < rows.count && width <= SUDOKU_ROW_MAX) {
        const run next = first_paragraph(run_after(rows, block.count));
        const unsigned next_width = run_usual_width(next, &votes);
        const bool alike = next_width + 1 - width <= 2 ||
                           (votes == 1 && block.count > 1 && next_width < 2 * width);
        const bool nearer = next.count < side && 2 * block.count + next.count < 2 * side;
        const bool one_over =
            band < side && block.count == side && next.count == 1 && next_width == width;
        const bool completes =
            block.count + next.count == side && (next.count > 1 || side == rows.count);
        if (!alike || !(nearer || one_over) || !may_follow(block, band, next, completes)) {
            break;
        }
        block.count += next.count;
    }
    return block;
}
