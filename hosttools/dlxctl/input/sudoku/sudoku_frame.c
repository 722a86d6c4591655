#include "input/sudoku/sudoku_frame.h"

/* 0 1 2 ..., 1 2 3 ... or A B C ..., perhaps after a corner. */
static bool is_header(const sudoku_line *line)
{
    const symbols cells = symbols_of(line->cells);
    const unsigned first = cells.length > 0 && cells.at[0] >= SYMBOL_BAD;
    if (cells.length < first + GRID_SIDE_MIN ||
        (cells.at[first] > 1 && cells.at[first] != SYMBOL_A)) {
        return false;
    }
    for (unsigned i = first + 1; i < cells.length; i++) {
        if (cells.at[i] != cells.at[i - 1] + 1) {
            return false;
        }
    }
    return true;
}

static bool is_title(const sudoku_line *line)
{
    return line->separated && line->tally.bad > 0 && line->cells->len - line->tally.empties <= 2;
}

bool frame_is_caption(const sudoku_line *line)
{
    return line->tally.empties == line->cells->len || is_title(line) || is_header(line);
}

static unsigned count_captions(run rows)
{
    unsigned count = 0;
    while (count < MIN(rows.count, SUDOKU_ROW_MAX) && frame_is_caption(&rows.row[count])) {
        count++;
    }
    return count;
}

bool frame_all_captions(run rows)
{
    return count_captions(rows) == MIN(rows.count, SUDOKU_ROW_MAX);
}

typedef enum {
    COLUMN_OF_CELLS,
    COLUMN_EMPTY,
    COLUMN_OF_LABELS, /* words, one letter throughout, or numbers or letters that count up */
} column_kind;

static column_kind kind_of(run rows, unsigned side, unsigned column)
{
    const symbol top = number_at(rows.row->cells, column);
    unsigned empty = 0;
    unsigned words = 0;
    unsigned counting = 0;
    for (unsigned i = 0; i < side; i++) {
        const symbol s = number_at(rows.row[i].cells, column);
        empty += s == SYMBOL_EMPTY;
        words += s == SYMBOL_BAD || (symbol_is_letter(s) && s == top && s != SYMBOL_X);
        counting += s < SYMBOL_BAD && s == top + i;
    }
    if (empty == side) {
        return COLUMN_EMPTY;
    }
    const bool labels =
        counting == side || words == side || (words + empty == side && !symbol_is_letter(top));
    return labels ? COLUMN_OF_LABELS : COLUMN_OF_CELLS;
}

/* Labels go first, then empty columns at the right. */
static bool place(run rows, frame_of_grid *f)
{
    const unsigned width = run_width(rows, 0);
    const unsigned spare = width - f->side;
    unsigned left = 0;
    unsigned labels = 0;
    unsigned right = 0;
    unsigned right_labels = 0;
    for (column_kind kind;
         left < spare && (kind = kind_of(rows, f->side, left)) != COLUMN_OF_CELLS;) {
        labels = kind == COLUMN_OF_LABELS ? left + 1 : labels;
        left++;
    }
    for (column_kind kind; right < spare - labels &&
                           (kind = kind_of(rows, f->side, width - 1 - right)) != COLUMN_OF_CELLS;) {
        right_labels += kind == COLUMN_OF_LABELS;
        right++;
    }
    f->left = spare - right;
    f->doubtful = left > f->left && right_labels == 0;
    return left >= f->left;
}

static frame_ending ending_of(run rows, unsigned side)
{
    const run rest = run_after(rows, side);
    const unsigned captions = count_captions(rest);
    const run next = run_after(rest, captions);
    if (next.count == 0 || run_width(next, 0) != run_width(rows, 0) ||
        (captions > 0 && 2 * next.count > side)) {
        return ENDS_PLAINLY;
    }
    return rest.count % side == 0 ? ENDS_EVENLY : ENDS_ANYHOW;
}

static frame_of_grid try_side(run rows, unsigned side, bool may_be_empty)
{
    frame_of_grid f = {NO_GRID, side, 0, false};
    bool empty = true;
    for (unsigned i = 0; i < side; i++) {
        if (i == rows.count || run_width(rows, i) != run_width(rows, 0) ||
            run_width(rows, i) < side) {
            return f;
        }
        empty = empty && rows.row[i].tally.empties == run_width(rows, i);
    }
    const bool whole = rows.count == side;
    if ((!empty || (may_be_empty && whole)) && place(rows, &f) &&
        (whole || f.left > 0 || !is_title(rows.row))) {
        f.ending = ending_of(rows, side);
    }
    return f;
}

/* Of equally good sides the rules' own is taken, then 9, then the largest. */
frame_of_grid frame_find(run rows, const grid_rules *rules, bool may_be_empty)
{
    frame_of_grid best = try_side(rows, rules->side != 0 ? rules->side : 9, may_be_empty);
    for (unsigned side = rows.count > 0 ? run_width(rows, 0) : 0;
         side >= GRID_SIDE_MIN && best.ending < ENDS_PLAINLY; side--) {
        const frame_of_grid f =
            grid_is_side(rules, side) ? try_side(rows, side, may_be_empty) : best;
        best = f.ending > best.ending && (best.ending == NO_GRID || side > best.side) ? f : best;
    }
    return best;
}
