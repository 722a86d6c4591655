#include "device/taxes.h"

#include <inttypes.h>

#include "core/dlx_cheapest.h"
#include "device/pack.h"

#define PASSES_MAX 1000U

typedef struct {
    cdll arena;
    dlx solver;
    dlx_pricer pricer;
} model;

static void add_option(model *m, const problem *p, uint32_t option, uint16_t label)
{
    const problem_entry *end = NULL;
    (void)dlx_begin_option(&m->solver, label);
    for (const problem_entry *e = problem_entries(p, option, &end); e < end; e++) {
        (void)dlx_add_entry(&m->solver, &m->arena, e->item, (uint16_t)e->colour);
    }
    (void)dlx_end_option(&m->solver, &m->arena);
    (void)dlx_set_cost(&m->pricer, &m->solver, &m->arena, label,
                       problem_option_at(p, option)->cost);
}

/* As the device builds it from pack_problem's lines. */
static void build(model *m, const problem *p)
{
    const uint32_t primaries = problem_primaries(p);
    dlx_begin(&m->solver, &m->arena, primaries, p->items->len - primaries);
    dlx_costs_begin(&m->pricer);
    for (uint32_t i = 0; i < primaries; i++) {
        const problem_item *item = problem_item_at(p, i);
        (void)dlx_set_bounds(&m->solver, &m->arena, i, item->lower, item->upper);
    }
    uint16_t label = 0;
    for (uint32_t option = 0; option < p->options->len; option++) {
        if (problem_option_at(p, option)->length > 0) {
            add_option(m, p, option, label++);
        }
    }
    (void)dlx_finish(&m->solver, &m->arena);
    (void)dlx_costs_finish(&m->pricer, &m->solver, &m->arena);
}

/* The passes may stray, so the taxes kept are those that gave the greatest bound: at first, 0. */
static int64_t *levy(model *m)
{
    const uint32_t items = m->solver.items;
    int64_t *kept = g_new0(int64_t, items);
    g_autofree int64_t *tried = g_new0(int64_t, items);
    bool going = true;
    for (unsigned pass = 0; going && pass < PASSES_MAX; pass++) {
        for (uint32_t item = 0; item < items; item++) {
            tried[item] = dlx_tax(&m->pricer, &m->solver, &m->arena, item);
        }
        const uint64_t best = m->pricer.best;
        going = dlx_levy(&m->pricer, &m->solver, &m->arena);
        for (uint32_t item = 0; item < items && m->pricer.best > best; item++) {
            kept[item] = tried[item];
        }
    }
    return kept;
}

uint64_t taxes_add_commands(const problem *p, job *j)
{
    g_autofree model *m = g_new0(model, 1);
    build(m, p);
    g_autofree int64_t *taxes = levy(m);
    g_autoptr(GString) line = g_string_new(NULL);
    for (uint32_t item = 0; item < p->items->len;) {
        g_string_printf(line, "taxes %u", item);
        for (; item < p->items->len && line->len < PACK_LINE_WIDTH; item++) {
            g_string_append_printf(line, " %" PRId64, taxes[item]);
        }
        job_add_command(j, "%s", line->str);
    }
    return m->pricer.best / DLX_TAX_UNIT;
}
