#include "audit/cover.h"

typedef struct {
    uint32_t uses, colour;
} tally;

struct cover_checker {
    const problem *problem;
    uint32_t needy;  /* primary items that need an option */
    tally tallies[]; /* by item; no uses between calls */
};

cover_checker *cover_checker_new(const problem *p)
{
    cover_checker *c = g_malloc0(sizeof *c + p->items->len * sizeof(tally));
    c->problem = p;
    for (uint32_t i = 0; i < p->items->len; i++) {
        c->needy += problem_item_at(p, i)->primary && problem_item_at(p, i)->lower > 0;
    }
    return c;
}

void cover_checker_free(cover_checker *c)
{
    g_free(c);
}

/* False if the item cannot take this entry too. */
static bool use(cover_checker *c, const problem_entry *e, uint32_t *needy)
{
    const problem_item *item = problem_item_at(c->problem, e->item);
    tally *t = &c->tallies[e->item];
    t->uses++;
    if (item->primary) {
        *needy -= t->uses == item->lower;
        return t->uses <= item->upper;
    }
    if (t->uses == 1) {
        t->colour = e->colour;
        return true;
    }
    return e->colour != 0 && e->colour == t->colour;
}

bool cover_is_exact(cover_checker *c, const GArray *options)
{
    const problem_entry *end = NULL;
    uint32_t needy = c->needy;
    bool fits = true;
    for (unsigned i = 0; i < options->len && fits; i++) {
        const uint32_t option = number_at(options, i);
        fits = i == 0 || option != number_at(options, i - 1);
        for (const problem_entry *e = problem_entries(c->problem, option, &end); e < end; e++) {
            fits = fits && use(c, e, &needy);
        }
    }
    for (unsigned i = 0; i < options->len; i++) {
        const uint32_t option = number_at(options, i);
        for (const problem_entry *e = problem_entries(c->problem, option, &end); e < end; e++) {
            c->tallies[e->item].uses = 0;
        }
    }
    return fits && needy == 0;
}

uint64_t cover_cost(const problem *p, const GArray *options)
{
    uint64_t cost = 0;
    for (unsigned i = 0; i < options->len; i++) {
        cost += problem_option_at(p, number_at(options, i))->cost;
    }
    return cost;
}
