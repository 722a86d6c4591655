#include "output/dlx_writer.h"

#include "input/cover/dlx_file.h"

static bool names_are_safe(const problem *p)
{
    for (uint32_t i = 0; i < p->items->len; i++) {
        const char *name = problem_item_at(p, i)->name;
        for (const char *c = name; *c != '\0'; c++) {
            if ((unsigned char)*c <= ' ' || *c == ':' || *c == '|') {
                return false;
            }
        }
        if (strcmp(name, ".") == 0 || dlx_file_is_dialect_mark(span_of(name)) ||
            (dlx_file_is_hash(span_of(name)) && problem_item_at(p, i)->last_option == 0)) {
            return false;
        }
    }
    return true;
}

/* Such an ending could make an entry look like the dialect's continuation, or its bounds. */
static bool colours_are_safe(const problem *p)
{
    for (uint32_t i = 0; i < p->colours->len; i++) {
        if (g_str_has_suffix(p->colours->pdata[i], "\\") ||
            g_str_has_suffix(p->colours->pdata[i], "]")) {
            return false;
        }
    }
    return true;
}

static void write_name(const problem *p, uint32_t item, bool by_name, FILE *file)
{
    if (by_name) {
        fputs(problem_item_at(p, item)->name, file);
    } else {
        fprintf(file, "i%u", item);
    }
}

static void write_items(const problem *p, bool by_name, FILE *file)
{
    for (uint32_t i = 0; i < p->items->len; i++) {
        const problem_item *item = problem_item_at(p, i);
        if (i > 0) {
            fputs(!item->primary && problem_item_at(p, i - 1)->primary ? " | " : " ", file);
        }
        if (item->primary && (item->lower != 1 || item->upper != 1)) {
            fprintf(file, item->lower == item->upper ? "%u|" : "%u:%u|", item->lower, item->upper);
        }
        write_name(p, i, by_name, file);
    }
}

static void write_options(const problem *p, bool by_name, FILE *file)
{
    const bool by_colour_name = colours_are_safe(p);
    for (uint32_t option = 0; option < p->options->len; option++) {
        const problem_entry *end = NULL;
        const problem_entry *first = problem_entries(p, option, &end);
        for (const problem_entry *e = first; e < end; e++) {
            fputc(e == first ? '\n' : ' ', file);
            write_name(p, e->item, by_name, file);
            if (e->colour != 0 && by_colour_name) {
                fprintf(file, ":%s", (char *)p->colours->pdata[e->colour]);
            } else if (e->colour != 0) {
                fprintf(file, ":%u", e->colour);
            }
        }
        if (first < end && problem_option_at(p, option)->cost > 0) {
            fprintf(file, " |%u", problem_option_at(p, option)->cost);
        }
    }
}

/* As many new names as it takes options to carry the cost. */
static GPtrArray *name_carriers(const problem *p, uint64_t paid)
{
    GPtrArray *names = g_ptr_array_new_with_free_func(g_free);
    for (unsigned number = 1; (uint64_t)names->len * UINT32_MAX < paid; number++) {
        g_autofree char *name = g_strdup_printf("paid%u", number);
        if (problem_find_item(p, span_of(name)) == PROBLEM_NO_ITEM) {
            g_ptr_array_add(names, g_steal_pointer(&name));
        }
    }
    return names;
}

void dlx_write_with_cost(const problem *p, uint64_t paid, FILE *file)
{
    const bool by_name = names_are_safe(p);
    g_autoptr(GPtrArray) carriers = name_carriers(p, paid);
    for (unsigned i = 0; i < carriers->len; i++) {
        fprintf(file, "%s ", (char *)carriers->pdata[i]);
    }
    if (p->items->len == 0) { /* the format cannot say "no items", which has one solution too */
        fputs("done\ndone", file);
    }
    write_items(p, by_name, file);
    write_options(p, by_name, file);
    for (unsigned i = 0; i < carriers->len; i++) {
        const uint32_t share = (uint32_t)MIN(paid, UINT32_MAX);
        fprintf(file, "\n%s |%u", (char *)carriers->pdata[i], share);
        paid -= share;
    }
    fputc('\n', file);
}

void dlx_write(const problem *p, FILE *file)
{
    dlx_write_with_cost(p, 0, file);
}
