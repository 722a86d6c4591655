/* What a tally remembers. Private to it.
 *
 * A *way* is a *key*, with a bit for each item of the frontier that is covered, and a count.
 * Invariant: the ways lie in a ring of the arena's free slots, in ascending order of their keys.
 * A slot holds two limbs. A NARROW way is a key and one limb, and a WIDE way has two limbs more.
 */
#ifndef DLXFW_DLX_WAYS_H
#define DLXFW_DLX_WAYS_H

#include "dlx_matrix.h"
#include "dlx_tally.h"

#define NARROW CDLL_STRIDE
#define WIDE (2U * CDLL_STRIDE)

#define NO_KEY (DLX_LIMB_MAX + 1U)
#define LANE(limb, number) ((uint16_t)(((limb) >> (16U * (number))) & 0xFFFFU))

KERNEL uint64_t limb_of(uint32_t lane0, uint32_t lane1, uint32_t lane2)
{
    return ((uint64_t)lane2 << 32U) | (lane0 | (lane1 << 16U));
}

KERNEL uint64_t front_limb(const cdll *a, uint32_t ref)
{
    return limb_of(PREV(a, ref), NEXT(a, ref), CDLL_NODE(a, ref).lane0);
}

KERNEL uint64_t back_limb(const cdll *a, uint32_t ref)
{
    return limb_of(CDLL_NODE(a, ref).lane1, CDLL_UPPER(a, ref).lane2, CDLL_UPPER(a, ref).lane3);
}

/* Keeps the low DLX_LIMB_BITS of each. */
KERNEL void put_limbs(cdll *a, uint32_t ref, uint64_t front, uint64_t back)
{
    PREV(a, ref) = LANE(front, 0U);
    NEXT(a, ref) = LANE(front, 1U);
    CDLL_NODE(a, ref).lane0 = LANE(front, 2U);
    CDLL_NODE(a, ref).lane1 = LANE(back, 0U);
    CDLL_UPPER(a, ref).lane2 = LANE(back, 1U);
    CDLL_UPPER(a, ref).lane3 = LANE(back, 2U);
}

/* A place in the ring, from one that is less than twice round. */
KERNEL uint32_t wrap(const dlx_tally *t, uint32_t place)
{
    return place < t->capacity ? place : place - t->capacity;
}

/* The slot that is `at` past the first way. */
KERNEL uint32_t way(const dlx_tally *t, uint32_t at)
{
    return t->base + wrap(t, t->first + at);
}

/* The first way from `at` on whose key has just `wanted` of `mask`; t->used if there is none. */
KERNEL uint32_t next_way(const dlx_tally *t, const cdll *a, uint32_t at, uint64_t mask,
                         uint64_t wanted)
{
    while (at < t->used && (front_limb(a, way(t, at)) & mask) != wanted) {
        at += t->size;
    }
    return at;
}

/* Writes a way at a place in the ring. Its count is the sum of those at `one` and `other`, of which
 * t->used stands for none. The sum stops at the most that the limbs can hold. */
KERNEL void put_sum(dlx_tally *t, cdll *a, uint32_t place, uint32_t size, uint64_t key,
                    uint32_t one, uint32_t other)
{
    uint64_t low = one < t->used ? back_limb(a, way(t, one)) : 0U;
    low += other < t->used ? back_limb(a, way(t, other)) : 0U;
    if (size == WIDE) {
        uint64_t middle = low >> DLX_LIMB_BITS;
        uint64_t high = 0;
        if (t->size == WIDE && one < t->used) {
            middle += front_limb(a, way(t, one + NARROW));
            high += back_limb(a, way(t, one + NARROW));
        }
        if (t->size == WIDE && other < t->used) {
            middle += front_limb(a, way(t, other + NARROW));
            high += back_limb(a, way(t, other + NARROW));
        }
        high += middle >> DLX_LIMB_BITS;
        if (high > DLX_LIMB_MAX) {
            low = DLX_LIMB_MAX;
            middle = DLX_LIMB_MAX;
            high = DLX_LIMB_MAX;
        }
        put_limbs(a, t->base + wrap(t, place + NARROW), middle, high);
    } else if (low > DLX_LIMB_MAX / 2U) { /* the next sum may need more limbs */
        t->next_size = WIDE;
    }
    put_limbs(a, t->base + place, key, low);
}

/* Each way may leave an option, or take it if it has none of its items. The items `closed`, which
 * are among those, must then be covered, and are dropped from the keys. Both choices keep the order
 * of the keys, so one merge makes the new ways, behind the old. False if the ring is too small. */
static bool leave_or_take(dlx_tally *restrict t, cdll *restrict a, uint64_t option, uint64_t closed)
{
    const uint32_t start = wrap(t, t->first + t->used);
    const uint32_t size = t->next_size;
    uint32_t made = 0;
    uint32_t leaving = next_way(t, a, 0, closed, closed);
    uint32_t taking = next_way(t, a, 0, option, 0);
    while (leaving < t->used || taking < t->used) {
        if (t->used + made + size > t->capacity + (leaving < taking ? leaving : taking)) {
            return false;
        }
        const uint64_t left = leaving < t->used ? front_limb(a, way(t, leaving)) - closed : NO_KEY;
        const uint64_t taken =
            taking < t->used ? front_limb(a, way(t, taking)) + (option - closed) : NO_KEY;
        put_sum(t, a, wrap(t, start + made), size, left < taken ? left : taken,
                left <= taken ? leaving : t->used, taken <= left ? taking : t->used);
        made += size;
        if (left <= taken) {
            leaving = next_way(t, a, leaving + t->size, closed, closed);
        }
        if (taken <= left) {
            taking = next_way(t, a, taking + t->size, option, 0);
        }
    }
    t->visited += t->used / t->size;
    t->first = start;
    t->used = made;
    t->size = size;
    return true;
}

#endif
