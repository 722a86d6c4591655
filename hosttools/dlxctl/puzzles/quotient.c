#include "puzzles/quotient.h"

static bool leads_its_orbit(const uint32_t *image, uint32_t member)
{
    uint32_t next = image[member];
    while (next > member) {
        next = image[next];
    }
    return next == member;
}

/* Returns the quotient's number for each of the tiling's items, or PROBLEM_NO_ITEM. */
static uint32_t *add_items(problem *quotient, const tiling *t, const uint32_t *cell_image)
{
    uint32_t *numbers = g_new(uint32_t, t->problem->items->len);
    for (uint32_t i = 0; i < t->problem->items->len; i++) {
        const bool is_cell = i >= t->first_cell && i < t->first_cell + t->board->len;
        numbers[i] = PROBLEM_NO_ITEM;
        if (!is_cell || leads_its_orbit(cell_image, i - t->first_cell)) {
            const problem_item *item = problem_item_at(t->problem, i);
            numbers[i] = quotient->items->len;
            problem_add_named(quotient, item->primary, "%s", item->name);
        }
    }
    return numbers;
}

/* The items of every placement in an orbit, in ascending order. */
static GArray *items_of_orbit(const problem *p, const uint32_t *image, uint32_t leader)
{
    GArray *items = numbers_new();
    uint32_t option = leader;
    do {
        const problem_entry *end = NULL;
        for (const problem_entry *e = problem_entries(p, option, &end); e < end; e++) {
            g_array_append_val(items, e->item);
        }
        option = image[option];
    } while (option != leader);
    g_array_sort(items, compare_numbers);
    return items;
}

static void add_unless_clashing(problem *quotient, const GArray *items, const uint32_t *numbers)
{
    for (uint32_t i = 1; i < items->len; i++) {
        if (number_at(items, i) == number_at(items, i - 1)) {
            return;
        }
    }
    for (uint32_t i = 0; i < items->len; i++) {
        if (numbers[number_at(items, i)] != PROBLEM_NO_ITEM) {
            (void)problem_add_entry(quotient, numbers[number_at(items, i)], span_of(""));
        }
    }
    (void)problem_end_option(quotient, span_of(""));
}

problem *quotient_new(const tiling *t, const GArray *option_image, const uint32_t *cell_image)
{
    problem *quotient = problem_new();
    g_autofree uint32_t *numbers = add_items(quotient, t, cell_image);
    const uint32_t *image = &g_array_index(option_image, uint32_t, 0);
    for (uint32_t option = 0; option < option_image->len; option++) {
        if (leads_its_orbit(image, option)) {
            g_autoptr(GArray) items = items_of_orbit(t->problem, image, option);
            add_unless_clashing(quotient, items, numbers);
        }
    }
    return quotient;
}
