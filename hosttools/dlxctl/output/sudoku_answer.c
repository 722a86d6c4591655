#include "output/sudoku_answer.h"

#define DIAGONAL_FILL 0xFFFFD7U

static const char *verdict_of(const sudoku_entry *entry, uint64_t solutions)
{
    return entry->fault != NULL ? "invalid"
           : solutions == 0     ? "none"
           : solutions == 1     ? "unique"
                                : "multiple";
}

static void draw(output *o, const grid_rules *rules, const grid *puzzle, const char *solution)
{
    const unsigned side = puzzle->side;
    g_autoptr(picture) p = picture_new(side, side);
    for (unsigned cell = 0; cell < side * side; cell++) {
        const unsigned row = cell / side;
        const unsigned column = cell % side;
        const bool given = puzzle->value[cell] != 0;
        const bool shaded = rules->diagonal && (row == column || row + column == side - 1);
        const char text[] = {solution[cell], '\0'};
        picture_set(p, row, column,
                    (picture_cell){text, 1 + grid_region(rules, side, cell),
                                   shaded ? DIAGONAL_FILL : NO_FILL, given});
    }
    output_picture(o, p);
}

void sudoku_answer(output *o, const grid_rules *rules, const sudoku_entry *entry,
                   uint64_t solutions, const uint8_t *values)
{
    const char *verdict = verdict_of(entry, solutions);
    char solution[GRID_CELLS_MAX + 1] = "";
    for (unsigned cell = 0; solutions > 0 && cell < entry->grid.side * entry->grid.side; cell++) {
        solution[cell] = entry->alphabet[values[cell] - 1];
    }
    if (solutions > 0 && output_wants_picture(o)) {
        draw(o, rules, &entry->grid, solution);
    }
    if (o->audience == FOR_JSON) {
        output_json(json_pack("{siss,ss*,ss*}", "line", (int)entry->line, "status", verdict, "grid",
                              solutions > 0 ? solution : NULL, "error", entry->fault));
    } else if (o->audience == FOR_TERMINAL && solutions > 0) {
        printf("%s\n", verdict);
    } else {
        printf("%s %s\n", solutions > 0 ? solution : "-", verdict);
    }
}

void sudoku_answer_count(const output *o, const sudoku_entry *entry, bigcount solutions,
                         bigcount limit)
{
    if (o->audience != FOR_JSON) {
        puts(bigcount_write(solutions).text);
        return;
    }
    const bool complete = bigcount_is_less(solutions, limit);
    const uint64_t found = bigcount_clamped(solutions);
    const bool known = complete || found > 1; /* one of one tells nothing of a second */
    output_json_count(json_pack("{siss*}", "line", (int)entry->line, "status",
                                known ? verdict_of(entry, found) : NULL),
                      solutions, bigcount_is_too_many(limit) ? NULL : json_boolean(complete));
}
