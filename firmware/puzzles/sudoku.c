#include "puzzles/sudoku.h"

#include "core/dlx_bulk.h"

/* A *unit* is a row, a column or a box. A cell lies in one of each. */
#define UNIT_KINDS 3U
#define UNITS_MAX (UNIT_KINDS * SUDOKU_SIDE_MAX)

typedef struct {
    uint32_t unit[UNIT_KINDS];
} cell_units;

uint32_t sudoku_side(size_t cells)
{
    for (uint32_t box = 2; box <= 4; box++) {
        if (cells == (size_t)box * box * box * box) {
            return box * box;
        }
    }
    return 0;
}

uint32_t sudoku_box_side(uint32_t side)
{
    return side == 4 ? 2 : side == 9 ? 3 : 4;
}

/* A cell's number over a side, or a row's over a box's side. Small cores divide slowly. */
static inline uint32_t over(uint32_t number, uint32_t side)
{
    static const uint16_t times_512[] = {[2] = 256, [3] = 171, [4] = 128, [9] = 57, [16] = 32};
    return number * times_512[side] / 512U;
}

static inline cell_units units_of(uint32_t side, uint32_t cell)
{
    const uint32_t box = sudoku_box_side(side);
    const uint32_t row = over(cell, side);
    const uint32_t column = cell - row * side;
    return (cell_units){{row, side + column, 2 * side + over(row, box) * box + over(column, box)}};
}

static uint32_t value_of(char c)
{
    if (c >= '0' && c <= '9') {
        return (uint32_t)(c - '0');
    }
    if (c >= 'A' && c <= 'Z') {
        return (uint32_t)(c - 'A' + 10);
    }
    if (c >= 'a' && c <= 'z') {
        return (uint32_t)(c - 'a' + 10);
    }
    return c == '.' ? 0 : UINT32_MAX;
}

bool sudoku_read(sudoku *grid, span text, uint32_t *bad_cell)
{
    grid->side = sudoku_side(text.length);
    for (uint32_t cell = 0; cell < text.length; cell++) {
        const uint32_t value = value_of(text.at[cell]);
        if (value > grid->side) {
            *bad_cell = cell;
            return false;
        }
        grid->cell[cell] = (uint8_t)value;
    }
    return true;
}

__attribute__((cold)) static bool share_a_unit(uint32_t side, uint32_t first, uint32_t second)
{
    const cell_units x = units_of(side, first);
    const cell_units y = units_of(side, second);
    return x.unit[0] == y.unit[0] || x.unit[1] == y.unit[1] || x.unit[2] == y.unit[2];
}

/* Notes in `given` the values that each unit has, a bit each. Stops at the first cell that repeats
 * one, and returns it; otherwise returns the number of cells. */
static uint32_t note_givens(const sudoku *grid, uint32_t given[UNITS_MAX])
{
    const uint32_t cells = grid->side * grid->side;
    for (uint32_t unit = 0; unit < UNITS_MAX; unit++) {
        given[unit] = 0;
    }
    for (uint32_t cell = 0; cell < cells; cell++) {
        if (grid->cell[cell] == 0) {
            continue;
        }
        const uint32_t bit = 1U << (grid->cell[cell] - 1U);
        const cell_units in = units_of(grid->side, cell);
        for (uint32_t kind = 0; kind < UNIT_KINDS; kind++) {
            if ((given[in.unit[kind]] & bit) != 0) {
                return cell;
            }
            given[in.unit[kind]] |= bit;
        }
    }
    return cells;
}

bool sudoku_find_clash(const sudoku *grid, uint32_t *first, uint32_t *second)
{
    uint32_t given[UNITS_MAX];
    *second = note_givens(grid, given);
    if (*second == grid->side * grid->side) {
        return false;
    }
    *first = 0;
    while (grid->cell[*first] != grid->cell[*second] ||
           !share_a_unit(grid->side, *first, *second)) {
        ++*first;
    }
    return true;
}

/* The values that a blank cell may have, a bit each. */
static uint32_t candidates(uint32_t side, const uint32_t given[UNITS_MAX], cell_units in)
{
    return ~(given[in.unit[0]] | given[in.unit[1]] | given[in.unit[2]]) & ((1U << side) - 1U);
}

/* The items are the blank cells, then each unit's missing values, whose headers this notes. */
static void number_items(uint32_t side, uint32_t blanks, const uint32_t given[UNITS_MAX],
                         uint16_t header[UNITS_MAX][SUDOKU_SIDE_MAX])
{
    uint32_t next = DLX_HEADER(blanks);
    for (uint32_t unit = 0; unit < UNIT_KINDS * side; unit++) {
        uint16_t *place = header[unit];
        for (uint32_t missing = ~given[unit] & ((1U << side) - 1U); missing != 0; missing >>= 1U) {
            *place++ = (uint16_t)next;
            next += CDLL_REF(missing & 1U);
        }
    }
}

/* The place of the lowest set bit of 16: a de Bruijn sequence gives each its own top nibble. */
static uint32_t lowest_bit(uint32_t bits)
{
    static const uint8_t place[16] = {0, 1, 2, 5, 3, 9, 6, 11, 15, 4, 8, 10, 14, 7, 13, 12};
    return place[(bits & -bits) * 0x09AF0000U >> 28U];
}

APART void add_options(dlx *restrict s, cdll *restrict a, uint32_t cell, uint16_t blank,
                       uint32_t values, const uint16_t *row, const uint16_t *column,
                       const uint16_t *box)
{
    for (; values != 0; values &= values - 1U) {
        const uint32_t value = lowest_bit(values);
        dlx_add_four(s, a, (uint16_t)SUDOKU_LABEL(cell, value), blank, row[value], column[value],
                     box[value]);
    }
}

static uint32_t ones(uint32_t bits)
{
    uint32_t count = 0;
    for (; bits != 0; bits &= bits - 1U) {
        count++;
    }
    return count;
}

static void add_cells(const sudoku *grid, uint32_t blanks, const uint32_t given[UNITS_MAX], dlx *s,
                      cdll *a)
{
    uint16_t header[UNITS_MAX][SUDOKU_SIDE_MAX];
    const uint32_t side = grid->side;
    number_items(side, blanks, given, header);
    dlx_begin(s, a, (1 + UNIT_KINDS) * blanks, 0);
    uint32_t blank = DLX_HEADER(0U);
    for (uint32_t cell = 0; cell < side * side; cell++) {
        if (grid->cell[cell] != 0) {
            continue;
        }
        const cell_units in = units_of(side, cell);
        add_options(s, a, cell, (uint16_t)blank, candidates(side, given, in), header[in.unit[0]],
                    header[in.unit[1]], header[in.unit[2]]);
        blank += CDLL_STRIDE;
    }
}

/* The same matrix, and the same sizes even past the arena's end. `unit` starts as what is given. */
static void link_cells(const sudoku *grid, uint32_t blanks, uint32_t unit[UNITS_MAX], dlx *s,
                       cdll *a, const sudoku_linker *link)
{
    const uint32_t side = grid->side;
    dlx_begin(s, a, 0, 0);
    s->items = s->primaries = (1U + UNIT_KINDS) * blanks;
    s->nodes += s->items;
    link->items(CDLL_REF(s->items));
    for (uint32_t u = 0, next = DLX_HEADER(blanks); u < UNIT_KINDS * side; u++) {
        const uint32_t given = unit[u];
        unit[u] = (given ^ ((1U << side) - 1U)) << 16U | next;
        next += CDLL_REF(side - ones(given));
    }
    uint32_t blank = DLX_HEADER(0U);
    for (uint32_t cell = 0; cell < side * side; cell++) {
        if (grid->cell[cell] != 0) {
            continue;
        }
        const cell_units in = units_of(side, cell);
        const uint32_t row = unit[in.unit[0]];
        const uint32_t column = unit[in.unit[1]];
        const uint32_t box = unit[in.unit[2]];
        const uint32_t options = ones((row & column & box) >> 16U);
        const uint32_t first = CDLL_REF(s->nodes);
        s->nodes += (1U + UNIT_KINDS) * options;
        s->options += options;
        if (s->nodes <= CDLL_SLOTS) {
            link->cell(first, SUDOKU_LABEL(cell, 0U) << 16U | blank, row, column, box);
        }
        blank += CDLL_STRIDE;
    }
}

dlx_status sudoku_build(const sudoku *grid, dlx *s, cdll *a, const sudoku_linker *link)
{
    uint32_t given[UNITS_MAX];
    const uint32_t cells = note_givens(grid, given);
    uint32_t blanks = 0;
    for (uint32_t cell = 0; cell < cells; cell++) {
        blanks += grid->cell[cell] == 0;
    }
    if (link != NULL) {
        link_cells(grid, blanks, given, s, a, link);
    } else {
        add_cells(grid, blanks, given, s, a);
    }
    return dlx_finish(s, a);
}

uint32_t sudoku_nodes(const sudoku *grid)
{
    uint32_t given[UNITS_MAX];
    uint32_t nodes = 1;
    const uint32_t cells = note_givens(grid, given);
    for (uint32_t cell = 0; cell < cells; cell++) {
        const uint32_t values = candidates(grid->side, given, units_of(grid->side, cell));
        const uint32_t options = ones(values);
        nodes += grid->cell[cell] == 0 ? (1 + UNIT_KINDS) * (1 + options) : 0;
    }
    return nodes;
}

void sudoku_place(sudoku *grid, uint32_t label)
{
    const uint32_t cell = label / SUDOKU_SIDE_MAX % sizeof grid->cell; /* even if it is damaged */
    grid->cell[cell] = (uint8_t)(label % SUDOKU_SIDE_MAX + 1U);
}
