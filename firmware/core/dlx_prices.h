/* How costs and taxes lie in the arena. Private to the search for cheap solutions.
 *
 * The slot that is n before the last holds the cost of label n, and the tax and drift of item n.
 * Any bits are a tax, so that nothing need be known of them.
 */
#ifndef DLXFW_DLX_PRICES_H
#define DLXFW_DLX_PRICES_H

#include "dlx_cheapest.h"
#include "dlx_matrix.h"

#define OF_LABEL(label) CDLL_REF(CDLL_SLOTS - 1U - (label))
#define OF_ITEM(header) (CDLL_REF(CDLL_SLOTS) - (header))

#define TAX_HIGH_END 0x800U
#define TAX_HIGH_ZERO 0x400

/* How the item's tax should move. No answer depends on it. */
#define DRIFT(a, header) (CDLL_NODE(a, OF_ITEM(header)).lane1)
#define BARGAINS_END 64U

KERNEL uint32_t cost_of(const dlx_pricer *p, const cdll *a, uint32_t label)
{
    if (label >= p->labels) {
        return 0;
    }
    const uint32_t low = CDLL_UPPER(a, OF_LABEL(label)).lane2;
    const uint32_t high = CDLL_UPPER(a, OF_LABEL(label)).lane3;
    return low | (high << 16U);
}

KERNEL void put_cost(cdll *a, uint32_t label, uint32_t cost)
{
    CDLL_UPPER(a, OF_LABEL(label)).lane2 = (uint16_t)(cost & 0xFFFFU);
    CDLL_UPPER(a, OF_LABEL(label)).lane3 = (uint16_t)(cost >> 16U);
}

KERNEL int64_t tax_of(const cdll *a, uint32_t header)
{
    const uint32_t ref = OF_ITEM(header);
    const uint32_t low = PREV(a, ref);
    const uint32_t middle = NEXT(a, ref);
    const int32_t high = (int32_t)(CDLL_NODE(a, ref).lane0 % TAX_HIGH_END) - TAX_HIGH_ZERO;
    return (int64_t)high * 0x100000000LL + (int64_t)(low | (middle << 16U));
}

/* One that is out of range is stored as the nearest in range. */
static void put_tax(cdll *a, uint32_t header, int64_t tax)
{
    const int64_t near = tax < -DLX_TAX_MAX ? -DLX_TAX_MAX : tax > DLX_TAX_MAX ? DLX_TAX_MAX : tax;
    const uint64_t bits = (uint64_t)(near + DLX_TAX_MAX + 1);
    const uint32_t ref = OF_ITEM(header);
    PREV(a, ref) = (uint16_t)(bits & 0xFFFFU);
    NEXT(a, ref) = (uint16_t)((bits >> 16U) & 0xFFFFU);
    CDLL_NODE(a, ref).lane0 = (uint16_t)(bits >> 32U);
}

#endif
