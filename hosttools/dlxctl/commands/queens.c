/* queens. */
#include "puzzles/queens.h"
#include "commands/answer.h"
#include "commands/commands.h"
#include "puzzles/encode.h"

#define HOST_QUEENS_MAX 1000U /* 4 entries a square make PROBLEM_SIZE_MAX */

static GArray *columns_by_row(const GArray *solution)
{
    const uint32_t n = solution->len;
    GArray *columns = g_array_set_size(numbers_new(), n);
    for (uint32_t i = 0; i < n; i++) {
        const uint32_t k = number_at(solution, i);
        g_array_index(columns, uint32_t, queens_line(n, k / n)) = queens_line(n, k % n);
    }
    return columns;
}

static void show(void *context, output *o, const GArray *solution)
{
    (void)context;
    const unsigned n = solution->len;
    g_autoptr(GArray) placed = columns_by_row(solution);
    if (output_wants_picture(o)) {
        g_autoptr(picture) p = picture_new(n, n);
        for (unsigned row = 0; row < n; row++) {
            for (unsigned column = 0; column < n; column++) {
                const char *text = column == number_at(placed, row) ? "Q" : NULL;
                picture_set(
                    p, row, column,
                    (picture_cell){text, 1, (row + column) % 2 == 0 ? 0xFFFFD7 : 0xD7AF87, false});
            }
        }
        output_picture(o, p);
    }
    if (o->audience == FOR_JSON) {
        json_t *columns = json_array();
        for (unsigned row = 0; row < n; row++) {
            json_array_append_new(columns, json_integer(number_at(placed, row) + 1));
        }
        output_json(json_pack("{so}", "columns", columns));
    }
    for (unsigned row = 0; row < n && o->audience == FOR_PIPE; row++) {
        printf("%u%c", number_at(placed, row) + 1, row + 1 < n ? ' ' : '\n');
    }
}

status command_queens(const settings *s)
{
    uint64_t n = 0;
    if (!span_to_u64(span_of(settings_operand(s, 0)), &n) || n < 1 || n > HOST_QUEENS_MAX) {
        report("the number of queens is from 1 to %u", HOST_QUEENS_MAX);
        return STATUS_BAD_INPUT;
    }
    g_autoptr(problem) p = encode_queens((uint32_t)n);
    return answer(s, &(question){p, settings_has(s, FLAG_COUNT), .show = show});
}
