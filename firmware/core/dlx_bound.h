/* A lower bound on the cost of the solutions below the trail. Private to the search for cheap ones.
 *
 * An option's *net* is its cost less the taxes of its entries that have no colour. A set of options
 * then costs the sum of their nets, plus each item's tax for each use. So it costs at least the sum
 * of all live nets below 0, plus each tax times the fewest uses, or the most if the tax is below 0.
 * Nets and bounds are in the taxes' units.
 */
#ifndef DLXFW_DLX_BOUND_H
#define DLXFW_DLX_BOUND_H

#include "dlx_prices.h"

/* No net or tax on an item's uses reaches 2^56. Gains that are cut short leave the bound valid, and
 * losses that are put it below 0, even with a net added. */
#define GAINS_MAX 0x400000000000000LL   /* 2^58 */
#define LOSSES_MAX 0x1000000000000000LL /* 2^60 */

KERNEL bool is_taxed(const dlx *s, const cdll *a, uint32_t entry)
{
    return IS_PRIMARY(s, ITEM(a, entry)) || COLOUR(a, entry) == DLX_NO_COLOUR;
}

APART int64_t net_of(const dlx_pricer *p, const dlx *s, const cdll *a, uint32_t first)
{
    int64_t net = (int64_t)cost_of(p, a, LABEL(a, first)) * DLX_TAX_UNIT;
    uint32_t entry = first;
    do {
        if (is_taxed(s, a, entry)) {
            net -= tax_of(a, ITEM(a, entry));
        }
        entry = RIGHT(a, entry);
    } while (entry != first);
    return net;
}

/* Is this its option's last entry of a primary item? A pass meets the option there. */
KERNEL bool is_last_primary(const dlx *s, const cdll *a, uint32_t entry)
{
    while (RIGHT(a, entry) > entry) {
        entry = RIGHT(a, entry);
        if (IS_PRIMARY(s, ITEM(a, entry))) {
            return false;
        }
    }
    return true;
}

/* Could another option have the item, with no colour? */
KERNEL bool is_open(const dlx *s, const cdll *a, uint32_t header)
{
    const bool has_room =
        IS_PRIMARY(s, header) ? MARGIN(a, header) < CLOSED : OWNER(a, header) == ROOT;
    return has_room && NEXT(a, header) != header;
}

KERNEL uint32_t most_uses(const dlx *s, const cdll *a, uint32_t header)
{
    return IS_PRIMARY(s, header) ? ROOM(a, header) : 1U;
}

KERNEL uint32_t fewest_uses(const dlx *s, const cdll *a, uint32_t header)
{
    const uint32_t most = most_uses(s, a, header);
    const uint32_t slack = IS_PRIMARY(s, header) ? SLACK(a, NEXT(a, header)) : 1U;
    return most > slack ? most - slack : 0U;
}

/* A *bargain* is an option whose net is below 0. Counts it in the low bits of its items' drift. */
static void note_bargain(const dlx *s, cdll *a, uint32_t first)
{
    uint32_t entry = first;
    do {
        const uint32_t header = ITEM(a, entry);
        if (is_taxed(s, a, entry) && DRIFT(a, header) % BARGAINS_END != BARGAINS_END - 1U) {
            DRIFT(a, header)++;
        }
        entry = RIGHT(a, entry);
    } while (entry != first);
}

KERNEL int64_t capped(int64_t sum, int64_t most)
{
    return sum < most ? sum : most;
}

/* The least that the options yet to be chosen can cost. */
APART int64_t appraise(const dlx_pricer *restrict p, const dlx *restrict s, cdll *restrict a)
{
    int64_t gains = 0;
    int64_t losses = 0;
    for (uint32_t header = HEADER(0U); header <= CDLL_REF(s->items); header += CDLL_STRIDE) {
        if (!is_open(s, a, header)) {
            continue;
        }
        const int64_t tax = tax_of(a, header);
        if (tax < 0) {
            losses = capped(losses - tax * most_uses(s, a, header), LOSSES_MAX);
        } else {
            gains = capped(gains + tax * fewest_uses(s, a, header), GAINS_MAX);
        }
        for (uint32_t entry = NEXT(a, header); entry != header && IS_PRIMARY(s, header);
             entry = NEXT(a, entry)) {
            const int64_t net = is_last_primary(s, a, entry) ? net_of(p, s, a, entry) : 0;
            if (net < 0) {
                losses = capped(losses - net, LOSSES_MAX);
                note_bargain(s, a, entry);
            }
        }
    }
    return gains - losses;
}

#endif
