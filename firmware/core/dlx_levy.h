/* The choices of the search for cheap solutions: how to move the taxes, and which option to try.
 * Private to it. No answer depends on these.
 *
 * The taxes follow a subgradient: an item's rises if too few bargains have it, and falls if too
 * many do. The high bits of its drift hold that *slope*, mixed with those of the last passes.
 */
#ifndef DLXFW_DLX_LEVY_H
#define DLXFW_DLX_LEVY_H

#include "dlx_bound.h"

#define SLOPE_UNIT 16
#define SLOPE_MAX 511

#define AIM_MAX 0x10000000000LL /* 2^40 */

#define PASSES_A_FORK 2U

/* x / divisor, for the proofs, which divide only natural numbers. */
KERNEL int64_t quotient(int64_t x, int64_t divisor)
{
    return x < 0 ? -(-x / divisor) : x / divisor;
}

KERNEL int32_t slope_of(const cdll *a, uint32_t header)
{
    return (int32_t)(DRIFT(a, header) / BARGAINS_END) - SLOPE_MAX;
}

static void put_slope(cdll *a, uint32_t header, int32_t slope)
{
    const int32_t near = slope < -SLOPE_MAX ? -SLOPE_MAX : slope > SLOPE_MAX ? SLOPE_MAX : slope;
    DRIFT(a, header) = (uint16_t)((uint32_t)(near + SLOPE_MAX) * BARGAINS_END);
}

/* The uses that an open item would lack if the bargains were chosen; below 0 if it has too many. */
KERNEL int32_t shortfall(const dlx *s, const cdll *a, uint32_t header)
{
    const int64_t tax = tax_of(a, header);
    const uint32_t uses = DRIFT(a, header) % BARGAINS_END;
    const uint32_t fewest = fewest_uses(s, a, header);
    const uint32_t most = most_uses(s, a, header);
    if (tax > 0 || (tax == 0 && uses < fewest)) {
        return (int32_t)fewest - (int32_t)uses;
    }
    return tax < 0 || uses > most ? (int32_t)most - (int32_t)uses : 0;
}

/* After an appraisal: sets the slopes, and returns the sum of their squares. */
APART uint32_t survey(const dlx *restrict s, cdll *restrict a)
{
    uint32_t squares = 0;
    for (uint32_t header = HEADER(0U); header <= CDLL_REF(s->items); header += CDLL_STRIDE) {
        if (is_open(s, a, header)) {
            const int32_t kept = (int32_t)quotient((int64_t)slope_of(a, header) * 3, 4);
            put_slope(a, header, kept + SLOPE_UNIT * shortfall(s, a, header));
            squares += (uint32_t)(slope_of(a, header) * slope_of(a, header));
        }
    }
    return squares;
}

/* Moves the taxes as far as would raise the bound by `aim`, if it went on at the same rate. The tax
 * of an item whose uses may vary stops at 0, where its slope changes. */
APART void move_taxes(const dlx *restrict s, cdll *restrict a, int64_t aim, uint32_t squares)
{
    const uint32_t factor = 0x10000000U / (squares / 2U + 128U) / 2U + 1U;
    const int64_t step = (aim < 0 ? 0 : capped(aim, AIM_MAX)) * factor / 0x10000;
    for (uint32_t header = HEADER(0U); header <= CDLL_REF(s->items); header += CDLL_STRIDE) {
        if (is_open(s, a, header) && slope_of(a, header) != 0) {
            const int64_t tax = tax_of(a, header);
            const int64_t moved = tax + quotient(step * slope_of(a, header), 256);
            const bool stops = tax != 0 && (tax < 0) != (moved < 0) &&
                               fewest_uses(s, a, header) < most_uses(s, a, header);
            put_tax(a, header, stops ? 0 : moved);
        }
    }
}

/* Before any pass. The first aims at the dearest option's cost. */
static void forget_taxes(dlx_pricer *p, const dlx *s, cdll *a)
{
    uint32_t dearest = 1;
    for (uint32_t label = 0; label < p->labels; label++) {
        dearest = cost_of(p, a, label) > dearest ? cost_of(p, a, label) : dearest;
    }
    for (uint32_t header = HEADER(0U); header <= CDLL_REF(s->items); header += CDLL_STRIDE) {
        put_tax(a, header, 0);
        put_slope(a, header, 0);
    }
    p->best = 0;
    p->reach = (uint64_t)dearest * DLX_TAX_UNIT;
    p->stale = 0;
}

/* At the top of the tree, with no ceiling to aim at: aims some way above the best bound so far,
 * further while the bound rises and nearer while it does not. False if it has come to rest. */
static bool move_first_taxes(dlx_pricer *p, const dlx *s, cdll *a, int64_t bound)
{
    const uint32_t squares = survey(s, a);
    uint64_t reach = p->reach < AIM_MAX ? p->reach : AIM_MAX;
    if (bound > 0 && (uint64_t)bound > p->best) {
        reach += p->stale == 0U ? reach / 8U : 0U;
        p->best = (uint64_t)bound;
        p->stale = 0;
    } else if (p->stale < 6U) {
        p->stale++;
    } else {
        reach -= reach / 4U;
        p->stale = 1;
    }
    p->reach = reach;
    move_taxes(s, a, (int64_t)(p->best % GAINS_MAX + reach) - bound, squares);
    return squares > 0U && reach > 8U;
}

/* Within the tree: aims at the ceiling, which is `spare` above the bound. To aim at one that is far
 * off would wreck the taxes. */
static void move_later_taxes(const dlx *s, cdll *a, int64_t bound, int64_t spare, uint32_t squares)
{
    const int64_t near = (bound < 0 ? -bound : bound) / 4;
    move_taxes(s, a, capped(spare, near) + DLX_TAX_UNIT, squares);
}

/* The passes to make before the next fork. The first way down the tree needs none. */
static uint32_t passes_for(const dlx_pricer *p)
{
    return p->has_turned ? PASSES_A_FORK : 0U;
}

/* The primary item with the fewest branches. ROOT if none has an option, or one has no choice. */
static uint32_t pick_tight_item(const dlx *s, const cdll *a)
{
    uint32_t best = ROOT;
    uint32_t least = CLOSED;
    for (uint32_t header = HEADER(0U); IS_PRIMARY(s, header); header += CDLL_STRIDE) {
        const uint32_t margin = MARGIN(a, header);
        if (margin < least && margin != TIGHT + SATISFIED) {
            best = header;
            least = margin;
        }
    }
    return least > TIGHT ? best : ROOT;
}

/* The entry with the least net, of a column that has one. */
static uint32_t pick_cheap_entry(const dlx_pricer *p, const dlx *s, const cdll *a, uint32_t header)
{
    uint32_t best = NEXT(a, header);
    int64_t least = LOSSES_MAX;
    for (uint32_t entry = best; entry != header; entry = NEXT(a, entry)) {
        const int64_t net = net_of(p, s, a, entry);
        if (net < least) {
            best = entry;
            least = net;
        }
    }
    return best;
}

#endif
