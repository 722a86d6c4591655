#include "device/pack.h"

#include "format/packed.h"

typedef struct {
    job *job;
    GString *line;
} packer;

static void put_number(packer *k, uint32_t number)
{
    char digits[PACKED_DIGITS_MAX];
    const size_t length = packed_write((uint16_t)MIN(number, PACKED_VALUE_MAX), digits);
    g_string_append_len(k->line, digits, (gssize)length);
}

static void put_cost(packer *k, uint32_t cost)
{
    if (cost > 0) {
        g_string_append_c(k->line, PACKED_COST);
        put_number(k, cost >> 16U);
        put_number(k, cost & PACKED_VALUE_MAX);
    }
}

static void break_line(packer *k, size_t width)
{
    if (k->line->len >= width) {
        g_ptr_array_add(k->job->lines, g_strdup(k->line->str));
        g_string_truncate(k->line, 0);
    }
}

uint64_t pack_nodes(const problem *p)
{
    return 1U + (uint64_t)p->items->len + p->entries->len;
}

uint32_t pack_price_slots(const problem *p)
{
    uint32_t options = 0;
    for (uint32_t option = 0; option < p->options->len; option++) {
        options += problem_option_at(p, option)->length > 0;
    }
    return MAX(options, p->items->len);
}

GArray *pack_problem(const problem *p, bool with_costs, job *j)
{
    g_autoptr(GString) line = g_string_new(NULL);
    packer k = {j, line};
    const uint32_t primaries = problem_primaries(p);
    job_add_command(j, "matrix %u %u", primaries, p->items->len - primaries);
    for (uint32_t i = 0; i < primaries; i++) {
        const problem_item *item = problem_item_at(p, i);
        if (item->lower != 1 || item->upper != 1) {
            g_string_append_c(line, PACKED_BOUNDS);
            put_number(&k, i);
            put_number(&k, item->lower);
            put_number(&k, item->upper);
            break_line(&k, PACK_LINE_WIDTH);
        }
    }
    GArray *numbers = numbers_new();
    for (uint32_t option = 0; option < p->options->len; option++) {
        const problem_entry *end = NULL;
        for (const problem_entry *e = problem_entries(p, option, &end); e < end; e++) {
            break_line(&k, PACK_LINE_WIDTH);
            put_number(&k, e->item);
            if (e->colour != 0) {
                g_string_append_c(line, PACKED_COLOUR);
                put_number(&k, e->colour);
            }
        }
        if (problem_option_at(p, option)->length > 0) {
            put_cost(&k, with_costs ? problem_option_at(p, option)->cost : 0);
            g_string_append_c(line, PACKED_END_OPTION);
            g_array_append_val(numbers, option);
        }
    }
    break_line(&k, 1);
    g_ptr_array_add(j->lines, g_strdup("."));
    return numbers;
}
