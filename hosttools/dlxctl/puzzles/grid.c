#include "puzzles/grid.h"

/* A *unit* holds each value once. The rows come first, then the columns, the regions and the two
 * diagonals. A cell is in at most five. */
#define UNITS_MAX (3 * GRID_SIDE_MAX + 2)
#define UNITS_OF_A_CELL 5U

unsigned grid_usual_box_rows(unsigned side)
{
    unsigned rows = 1;
    for (unsigned tried = 2; tried * tried <= side; tried++) {
        rows = side % tried == 0 ? tried : rows;
    }
    return rows;
}

bool grid_is_side(const grid_rules *rules, unsigned side)
{
    return side > 0 && side <= GRID_SIDE_MAX &&
           (side == rules->side || grid_usual_box_rows(side) > 1);
}

unsigned grid_side_of(const grid_rules *rules, size_t cells)
{
    unsigned side = GRID_SIDE_MIN;
    while (side < GRID_SIDE_MAX && (size_t)side * side < cells) {
        side++;
    }
    return (size_t)side * side == cells && grid_is_side(rules, side) ? side : 0;
}

/* What a row and a column each add to the number of a cell's box. Checking an answer would
 * otherwise be mostly division. */
typedef struct {
    const grid_rules *rules;
    unsigned side;
    uint8_t by_row[GRID_SIDE_MAX], by_column[GRID_SIDE_MAX];
} layout;

static layout layout_of(const grid_rules *rules, unsigned side)
{
    layout l = {.rules = rules, .side = side};
    const unsigned rows = rules->box_rows != 0 ? rules->box_rows : grid_usual_box_rows(side);
    for (unsigned i = 0; i < side; i++) {
        l.by_row[i] = (uint8_t)(i / rows * rows);
        l.by_column[i] = (uint8_t)(i * rows / side);
    }
    return l;
}

static inline unsigned units_of(const layout *l, unsigned row, unsigned column,
                                unsigned unit[UNITS_OF_A_CELL])
{
    const unsigned side = l->side;
    unsigned count = 0;
    unit[count++] = row;
    unit[count++] = side + column;
    unit[count++] =
        2 * side + (l->rules->has_regions ? l->rules->region[row * side + column]
                                          : (unsigned)l->by_row[row] + l->by_column[column]);
    if (l->rules->diagonal && row == column) {
        unit[count++] = 3 * side;
    }
    if (l->rules->diagonal && row + column == side - 1) {
        unit[count++] = 3 * side + 1;
    }
    return count;
}

unsigned grid_region(const grid_rules *rules, unsigned side, unsigned cell)
{
    const layout l = layout_of(rules, side);
    unsigned unit[UNITS_OF_A_CELL];
    (void)units_of(&l, cell / side, cell % side, unit);
    return unit[2] - 2 * side;
}

bool grid_find_clash(const grid_rules *rules, const grid *g, unsigned *first, unsigned *second)
{
    const layout l = layout_of(rules, g->side);
    uint16_t holder[UNITS_MAX][GRID_SIDE_MAX] = {{0}}; /* of each value: its cell, from 1 */
    for (unsigned row = 0, cell = 0; row < g->side; row++) {
        for (unsigned column = 0; column < g->side; column++, cell++) {
            unsigned unit[UNITS_OF_A_CELL];
            unsigned earliest = cell;
            for (unsigned i = g->value[cell] > 0 ? units_of(&l, row, column, unit) : 0; i-- > 0;) {
                uint16_t *earlier = &holder[unit[i]][g->value[cell] - 1];
                earliest = MIN(earliest, *earlier - 1U);
                *earlier = (uint16_t)(cell + 1);
            }
            if (earliest != cell) {
                *first = earliest;
                *second = cell;
                return true;
            }
        }
    }
    return false;
}

static bool may_take(const grid *g, unsigned cell, unsigned value)
{
    return g->value[cell] != 0 ? g->value[cell] == value
                               : g->marks == NULL || g->marks[cell] == 0 ||
                                     (g->marks[cell] & 1U << (value - 1)) != 0;
}

bool grid_is_solved_by(const grid_rules *rules, const grid *g, const uint8_t *values)
{
    for (unsigned cell = 0; cell < g->side * g->side; cell++) {
        if (values[cell] == 0 || values[cell] > g->side || !may_take(g, cell, values[cell])) {
            return false;
        }
    }
    unsigned first = 0;
    unsigned second = 0;
    return !grid_find_clash(rules, &(grid){g->side, (uint8_t *)values, NULL}, &first, &second);
}

problem *grid_encode(const grid_rules *rules, const grid *g, GArray *labels)
{
    const unsigned side = g->side;
    const unsigned cells = side * side;
    const layout l = layout_of(rules, side);
    problem *p = problem_new();
    for (unsigned item = 0; item < 4 * cells + (rules->diagonal ? 2 * side : 0); item++) {
        problem_add_named(p, true, "%c%u_%u", "prcbd"[item / cells], item % cells / side + 1,
                          item % side + 1);
    }
    for (uint32_t label = 0; label < cells * side; label++) {
        if (may_take(g, label / side, label % side + 1)) {
            uint32_t items[1 + UNITS_OF_A_CELL] = {label / side};
            const unsigned units = units_of(&l, label / cells, label / side % side, items + 1);
            for (unsigned i = 1; i <= units; i++) {
                items[i] = cells + items[i] * side + label % side;
            }
            problem_add_option(p, items, 1 + units);
            g_array_append_val(labels, label);
        }
    }
    return p;
}
