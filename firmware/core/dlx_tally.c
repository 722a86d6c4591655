/* The tally: gives each item a bit while it is on the frontier, and puts each option to the ways.
 */
#include "dlx_ways.h"

#define BIT(number) ((uint64_t)1U << (number))

void dlx_tally_start(dlx_tally *t, const dlx *s, cdll *a, uint32_t slots)
{
    t->going =
        s->phase == DLX_READY && s->features != COUNTED && s->nodes < CDLL_SLOTS && slots > 0U;
    if (!t->going) {
        return;
    }
    t->done = s->items + 1U;
    t->base = CDLL_REF(s->nodes);
    t->capacity = CDLL_REF(slots < CDLL_SLOTS - s->nodes ? slots : CDLL_SLOTS - s->nodes);
    t->first = 0;
    t->used = NARROW;
    t->size = NARROW;
    t->next_size = NARROW;
    put_limbs(a, t->base, 0, 1);
    for (uint32_t bit = 0; bit < DLX_FRONTIER; bit++) {
        t->holder[bit] = ROOT;
    }
    for (uint32_t item = 0; item < s->primaries; item++) {
        if (NEXT(a, HEADER(item)) == HEADER(item)) { /* it would never come to the frontier */
            t->used = 0;
        }
    }
}

/* DLX_FRONTIER if it holds none. */
static uint32_t bit_held_by(const dlx_tally *t, uint32_t header)
{
    uint32_t bit = 0;
    while (bit < DLX_FRONTIER && t->holder[bit] != header) {
        bit++;
    }
    return bit;
}

/* Brings the items of the option at `first` to the frontier, and returns their bits; 0 if it
 * cannot.
 */
static uint64_t admit(dlx_tally *t, const dlx *s, const cdll *a, uint32_t first)
{
    uint64_t option = 0;
    uint32_t entry = first;
    do {
        const uint16_t header = ITEM(a, entry);
        uint32_t bit = bit_held_by(t, header);
        if (bit == DLX_FRONTIER) {
            bit = bit_held_by(t, ROOT);
        }
        if (bit == DLX_FRONTIER || (!IS_PRIMARY(s, header) && COLOUR(a, entry) != DLX_NO_COLOUR)) {
            return 0;
        }
        t->holder[bit] = header;
        option |= BIT(bit);
        entry = RIGHT(a, entry);
    } while (entry != first);
    return option;
}

/* The bits of the option's primary items that no later option has. */
static uint64_t closed_by(const dlx_tally *t, const dlx *s, const cdll *a, uint32_t first)
{
    uint64_t closed = 0;
    uint32_t entry = first;
    do {
        const uint32_t header = ITEM(a, entry);
        if (NEXT(a, entry) == header && IS_PRIMARY(s, header)) {
            closed |= BIT(bit_held_by(t, header));
        }
        entry = RIGHT(a, entry);
    } while (entry != first);
    return closed;
}

/* Frees the bits of the option's items that no later option has. A secondary one need not be
 * covered, which is as if it had one more option, of that item alone. */
static bool dismiss(dlx_tally *t, const dlx *s, cdll *a, uint32_t first)
{
    uint32_t entry = first;
    do {
        const uint32_t header = ITEM(a, entry);
        if (NEXT(a, entry) == header) {
            const uint32_t bit = bit_held_by(t, header);
            if (!IS_PRIMARY(s, header) && !leave_or_take(t, a, BIT(bit), BIT(bit))) {
                return false;
            }
            t->holder[bit] = ROOT;
        }
        t->done++;
        entry = RIGHT(a, entry);
    } while (entry != first);
    return true;
}

/* With the frontier empty, there is one way at most. */
static void read_count(dlx_tally *t, const cdll *a)
{
    const bool wide = t->used > NARROW;
    t->count[0] = t->used > 0U ? back_limb(a, way(t, 0)) : 0U;
    t->count[1] = wide ? front_limb(a, way(t, NARROW)) : 0U;
    t->count[2] = wide ? back_limb(a, way(t, NARROW)) : 0U;
}

dlx_outcome dlx_tally_step(dlx_tally *t, const dlx *s, cdll *a)
{
    t->visited = 0;
    if (!t->going) {
        return DLX_IDLE;
    }
    if (t->used == 0U || t->done == s->nodes) {
        read_count(t, a);
        return DLX_COMPLETE;
    }
    const uint32_t first = CDLL_REF(t->done);
    const uint64_t option = admit(t, s, a, first);
    t->going = option != 0U && leave_or_take(t, a, option, closed_by(t, s, a, first)) &&
               dismiss(t, s, a, first);
    return t->going ? DLX_PAUSED : DLX_IDLE;
}
