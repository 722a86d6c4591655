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

unsigned grid_region(const grid_rules *rules, unsigned side, unsigned cell)
{
    if (rules->has_regions) {
        return rules->region[cell];
    }
    const unsigned rows = rules->box_rows != 0 ? rules->box_rows : grid_usual_box_rows(side);
    return cell / side / rows * rows + cell % side * rows / side;
}

static unsigned units_of(const grid_rules *rules, unsigned side, unsigned cell,
                         unsigned unit[UNITS_OF_A_CELL])
{
    const unsigned row = cell / side;
    const unsigned column = cell % side;
    unsigned count = 0;
    unit[count++] = row;
    unit[count++] = side + column;
    unit[count++] = 2 * side + grid_region(rules, side, cell);
    if (rules->diagonal && row == column) {
        unit[count++] = 3 * side;
    }
    if (rules->diagonal && row + column == side - 1) {
        unit[count++] = 3 * side + 1;
    }
    return count;
}

bool grid_find_clash(const grid_rules *rules, const grid *g, unsigned *first, unsigned *second)
{
    uint16_t holder[UNITS_MAX][GRID_SIDE_MAX] = {{0}}; /* of each value: its cell, from 1 */
    for (*second = 0; *second < g->side * g->side; ++*second) {
        unsigned unit[UNITS_OF_A_CELL];
        const unsigned value = g->value[*second];
        *first = *second;
        for (unsigned i = value > 0 ? units_of(rules, g->side, *second, unit) : 0; i-- > 0;) {
            uint16_t *earlier = &holder[unit[i]][value - 1];
            *first = *earlier != 0 ? MIN(*first, *earlier - 1U) : *first;
            *earlier = (uint16_t)(*second + 1);
        }
        if (*first != *second) {
            return true;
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
    problem *p = problem_new();
    for (unsigned item = 0; item < 4 * cells + (rules->diagonal ? 2 * side : 0); item++) {
        problem_add_named(p, true, "%c%u_%u", "prcbd"[item / cells], item % cells / side + 1,
                          item % side + 1);
    }
    for (uint32_t label = 0; label < cells * side; label++) {
        if (may_take(g, label / side, label % side + 1)) {
            uint32_t items[1 + UNITS_OF_A_CELL] = {label / side};
            const unsigned units = units_of(rules, side, label / side, items + 1);
            for (unsigned i = 1; i <= units; i++) {
                items[i] = cells + items[i] * side + label % side;
            }
            problem_add_option(p, items, 1 + units);
            g_array_append_val(labels, label);
        }
    }
    return p;
}
