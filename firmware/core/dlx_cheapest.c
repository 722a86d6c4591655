/* The search for cheap solutions: dlx_search takes every step but the forks. Before a fork, the
 * bound may end the subtree, or exclude the options that would make it too dear. */
#include "dlx_fork.h"
#include "dlx_levy.h"

void dlx_costs_begin(dlx_pricer *p)
{
    p->labels = 0;
}

dlx_status dlx_set_cost(dlx_pricer *p, const dlx *s, cdll *a, uint16_t label, uint32_t cost)
{
    if (s->phase == DLX_SEARCHING) {
        return DLX_OUT_OF_ORDER;
    }
    if (s->nodes >= CDLL_SLOTS || label >= CDLL_SLOTS - s->nodes) {
        p->labels = label < p->labels ? p->labels : label + 1U;
        return DLX_TOO_LARGE;
    }
    for (; p->labels <= label; p->labels++) {
        put_cost(a, p->labels, 0);
    }
    put_cost(a, label, cost);
    return DLX_OK;
}

static uint32_t slots_needed(const dlx_pricer *p, const dlx *s)
{
    return p->labels > s->items ? p->labels : s->items;
}

static dlx_status check_prices(const dlx_pricer *p, const dlx *s)
{
    if (s->phase != DLX_READY) {
        return DLX_OUT_OF_ORDER;
    }
    return slots_needed(p, s) <= CDLL_SLOTS - s->nodes ? DLX_OK : DLX_TOO_LARGE;
}

dlx_status dlx_costs_finish(dlx_pricer *p, const dlx *s, cdll *a)
{
    const dlx_status status = check_prices(p, s);
    p->slots = slots_needed(p, s);
    if (status == DLX_OK) {
        forget_taxes(p, s, a);
    }
    return status;
}

uint32_t dlx_cost(const dlx_pricer *p, const cdll *a, uint16_t label)
{
    return label < CDLL_SLOTS ? cost_of(p, a, label) : 0U;
}

dlx_status dlx_set_tax(const dlx_pricer *p, const dlx *s, cdll *a, uint32_t item, int64_t tax)
{
    const dlx_status status = item < s->items ? check_prices(p, s) : DLX_BAD_ITEM;
    if (status == DLX_OK) {
        put_tax(a, HEADER(item), tax);
    }
    return status;
}

int64_t dlx_tax(const dlx_pricer *p, const dlx *s, const cdll *a, uint32_t item)
{
    return item < s->items && check_prices(p, s) == DLX_OK ? tax_of(a, HEADER(item)) : 0;
}

bool dlx_levy(dlx_pricer *p, const dlx *s, cdll *a)
{
    if (check_prices(p, s) != DLX_OK) {
        return false;
    }
    const int64_t bound = appraise(p, s, a);
    return move_first_taxes(p, s, a, bound);
}

dlx_status dlx_cheapest_start(dlx_pricer *p, dlx *s, cdll *a)
{
    const dlx_status status = check_prices(p, s);
    if (status != DLX_OK) {
        return status;
    }
    p->passes = 1; /* a low ceiling may rule out all or most at once */
    p->has_turned = false;
    p->features = s->features;
    s->features = COUNTED;
    return dlx_start(s, a);
}

void dlx_cheapest_stop(const dlx_pricer *p, dlx *s, cdll *a)
{
    if (s->phase == DLX_SEARCHING) {
        dlx_stop(s, a);
        s->features = p->features;
    }
}

static uint64_t cost_of_trail(const dlx_pricer *p, const dlx *s, const cdll *a)
{
    uint64_t cost = 0;
    for (uint32_t c = dlx_next_choice(s, 0); c != 0U; c = dlx_next_choice(s, c)) {
        cost += cost_of(p, a, dlx_label(s, a, c));
    }
    return cost;
}

/* Excludes the options whose net is above `spare`. */
APART void trim(const dlx_pricer *restrict p, dlx *restrict s, cdll *restrict a, int64_t spare)
{
    for (uint32_t header = HEADER(0U); IS_PRIMARY(s, header); header += CDLL_STRIDE) {
        uint32_t entry = MARGIN(a, header) < CLOSED ? NEXT(a, header) : header;
        while (entry != header) {
            const uint32_t next = NEXT(a, entry);
            if (is_last_primary(s, a, entry) && net_of(p, s, a, entry) > spare) {
                dlx_exclude(s, a, entry);
            }
            entry = next;
        }
    }
}

/* One pass over the matrix, at a fork. The last before the fork also trims. */
static void weigh(dlx_pricer *p, dlx *s, cdll *a, uint64_t ceiling)
{
    const uint64_t spent = cost_of_trail(p, s, a);
    if (spent >= ceiling) {
        s->advancing = false;
        return;
    }
    const int64_t bound = appraise(p, s, a);
    const uint32_t squares = survey(s, a);
    const int64_t spare = (int64_t)(ceiling - 1U - spent) * DLX_TAX_UNIT - bound;
    p->passes--;
    if (spare < 0) {
        s->advancing = false;
    } else if (p->passes > 0U) {
        move_later_taxes(s, a, bound, spare, squares);
    } else if (ceiling < DLX_NO_CEILING) {
        trim(p, s, a, spare);
    }
}

static dlx_outcome cheapest_step(dlx_pricer *p, dlx *s, cdll *a, uint64_t ceiling)
{
    const bool at_fork = dlx_is_at_fork(s, a);
    if (at_fork && p->passes > 0U) {
        weigh(p, s, a, ceiling);
        return DLX_PAUSED;
    }
    const uint32_t header = at_fork ? pick_tight_item(s, a) : ROOT;
    if (header != ROOT || !s->advancing) {
        p->has_turned = p->has_turned || !s->advancing;
        p->passes = passes_for(p);
    }
    if (header != ROOT) {
        dlx_fork_at(s, a, pick_cheap_entry(p, s, a, header));
        return DLX_PAUSED;
    }
    const dlx_outcome outcome = dlx_search(s, a, 1, 1);
    if (outcome != DLX_FOUND) {
        return outcome;
    }
    p->cost = cost_of_trail(p, s, a);
    return p->cost < ceiling ? DLX_FOUND : DLX_PAUSED;
}

dlx_outcome dlx_cheapest(dlx_pricer *p, dlx *s, cdll *a, uint32_t steps, uint64_t ceiling)
{
    if (s->phase != DLX_SEARCHING) {
        return DLX_IDLE;
    }
    dlx_outcome outcome = DLX_PAUSED;
    for (; outcome == DLX_PAUSED && steps > 0U; steps--) {
        outcome = cheapest_step(p, s, a, ceiling < DLX_NO_CEILING ? ceiling : DLX_NO_CEILING);
    }
    return outcome;
}
