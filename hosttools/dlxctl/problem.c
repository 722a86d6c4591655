#include "problem.h"

problem *problem_new(void)
{
    problem *p = g_new(problem, 1);
    *p = (problem){
        .items = g_array_new(FALSE, FALSE, sizeof(problem_item)),
        .options = g_array_new(FALSE, FALSE, sizeof(problem_option)),
        .entries = g_array_sized_new(FALSE, FALSE, sizeof(problem_entry), 1),
        .colours = g_ptr_array_new(),
        .item_numbers = g_hash_table_new(g_str_hash, g_str_equal),
        .colour_numbers = g_hash_table_new(g_str_hash, g_str_equal),
        .strings = g_string_chunk_new(1U << 16U),
    };
    g_ptr_array_add(p->colours, "");
    return p;
}

void problem_free(problem *p)
{
    g_array_unref(p->items);
    g_array_unref(p->options);
    g_array_unref(p->entries);
    g_ptr_array_unref(p->colours);
    g_hash_table_unref(p->item_numbers);
    g_hash_table_unref(p->colour_numbers);
    g_string_chunk_free(p->strings);
    g_free(p);
}

static char *keep(problem *p, span text)
{
    return g_string_chunk_insert_len(p->strings, text.at, (gssize)text.length);
}

/* The tables hold numbers from 1, so 0 is "absent". */
static uint32_t look_up(GHashTable *table, span name)
{
    g_autofree char *key = g_strndup(name.at, name.length);
    return GPOINTER_TO_UINT(g_hash_table_lookup(table, key));
}

uint32_t problem_find_item(const problem *p, span name)
{
    return look_up(p->item_numbers, name) - 1U;
}

syntax_fault problem_add_item(problem *p, syntax_item item, bool primary)
{
    char *name = keep(p, item.name);
    if (g_hash_table_contains(p->item_numbers, name)) {
        return SYNTAX_ITEM_DECLARED_TWICE;
    }
    const problem_item added = {name, primary, item.lower, item.upper, 0};
    g_array_append_val(p->items, added);
    g_hash_table_insert(p->item_numbers, name, GUINT_TO_POINTER(p->items->len));
    return SYNTAX_OK;
}

static uint32_t number_colour(problem *p, span colour)
{
    uint32_t number = look_up(p->colour_numbers, colour);
    if (number == 0) {
        char *name = keep(p, colour);
        number = p->colours->len;
        g_ptr_array_add(p->colours, name);
        g_hash_table_insert(p->colour_numbers, name, GUINT_TO_POINTER(number));
    }
    return number;
}

syntax_fault problem_add_entry(problem *p, uint32_t item, span colour)
{
    if (item >= p->items->len) {
        return SYNTAX_UNKNOWN_ITEM;
    }
    problem_item *it = problem_item_at(p, item);
    if (it->primary && colour.length > 0) {
        return SYNTAX_COLOUR_ON_PRIMARY;
    }
    if (it->last_option == p->options->len + 1) {
        return SYNTAX_ITEM_REPEATED;
    }
    it->last_option = p->options->len + 1;
    const problem_entry entry = {item, colour.length > 0 ? number_colour(p, colour) : 0};
    g_array_append_val(p->entries, entry);
    return SYNTAX_OK;
}

void problem_set_cost(problem *p, uint32_t cost)
{
    p->open_cost = cost;
}

bool problem_end_option(problem *p, span text)
{
    bool has_primary = false;
    for (uint32_t e = p->open_first; e < p->entries->len && !has_primary; e++) {
        has_primary = problem_item_at(p, g_array_index(p->entries, problem_entry, e).item)->primary;
    }
    if (!has_primary) {
        g_array_set_size(p->entries, p->open_first);
    }
    const problem_option option = {p->open_first, p->entries->len - p->open_first, keep(p, text),
                                   p->open_cost};
    g_array_append_val(p->options, option);
    p->open_first = p->entries->len;
    p->open_cost = 0;
    return has_primary;
}

void problem_add_named(problem *p, bool primary, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    g_autofree char *name = g_strdup_vprintf(format, arguments);
    va_end(arguments);
    (void)problem_add_item(p, (syntax_item){span_of(name), 1, 1}, primary);
}

void problem_add_option(problem *p, const uint32_t *items, size_t count)
{
    for (size_t i = 0; i < count; i++) {
        (void)problem_add_entry(p, items[i], span_of(""));
    }
    (void)problem_end_option(p, span_of(""));
}

uint32_t problem_primaries(const problem *p)
{
    uint32_t primaries = 0;
    while (primaries < p->items->len && problem_item_at(p, primaries)->primary) {
        primaries++;
    }
    return primaries;
}

bool problem_has_bounds(const problem *p)
{
    for (uint32_t i = 0; i < p->items->len; i++) {
        const problem_item *item = problem_item_at(p, i);
        if (item->primary && (item->lower != 1 || item->upper != 1)) {
            return true;
        }
    }
    return false;
}

bool problem_has_costs(const problem *p)
{
    for (uint32_t i = 0; i < p->options->len; i++) {
        const problem_option *option = problem_option_at(p, i);
        if (option->length > 0 && option->cost > 0) {
            return true;
        }
    }
    return false;
}

bool problem_is_too_large(const problem *p)
{
    const unsigned options = p->options->len + (p->entries->len > p->open_first);
    return MAX(p->items->len, MAX(options, p->entries->len)) > PROBLEM_SIZE_MAX;
}

void problem_warn_of_unused_items(const problem *p, unsigned line, notes *n)
{
    for (uint32_t i = 0; i < p->items->len; i++) {
        const problem_item *item = problem_item_at(p, i);
        if (item->primary && item->last_option == 0) {
            notes_warn(n, line, "item '%s' is in no option", item->name);
        }
    }
}

GArray *numbers_new(void)
{
    return g_array_sized_new(FALSE, FALSE, sizeof(uint32_t), 1);
}

int compare_numbers(const void *x, const void *y)
{
    const uint32_t first = *(const uint32_t *)x;
    const uint32_t second = *(const uint32_t *)y;
    return (first > second) - (first < second);
}
