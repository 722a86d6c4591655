/* A step down the tree: an option is recorded, claimed and rid of its rivals. Private to the
 * search. */
#ifndef DLXFW_DLX_ADVANCE_H
#define DLXFW_DLX_ADVANCE_H

#include "dlx_choose.h"

/* Looking ahead pays when the entries to hide outnumber the items to look at by this much. */
#define LOOK_AHEAD_RATIO 2U
#define LOOK_AHEAD_BASE 4U

/* Hides the options that clash with one claimed entry. */
KERNEL bool hide_rivals_at(dlx *s, cdll *a, uint32_t entry, uint32_t features)
{
    const uint32_t header = ITEM(a, entry);
    if (is_primary(s, header, features)) {
        if (features == COUNTED && MARGIN(a, header) < CLOSED) {
            return true;
        }
    } else if (OWNER(a, header) != entry) {
        return true;
    } else if (COLOUR(a, entry) != DLX_NO_COLOUR) {
        return purify(s, a, header, COLOUR(a, entry), features);
    }
    return cover_others(s, a, header, entry, features);
}

/* The same for the entries of an option from `from` round to just before `to`. */
KERNEL bool hide_rivals(dlx *s, cdll *a, uint32_t from, uint32_t to, uint32_t features)
{
    uint32_t entry = from;
    do {
        const uint32_t next = RIGHT(a, entry);
        if (!hide_rivals_at(s, a, entry, features)) {
            return false;
        }
        entry = next;
    } while (entry != to);
    return true;
}

/* Claims the options that are forced by the claims so far. False at a dead end. */
KERNEL bool follow_claims(dlx *s, cdll *a, uint32_t features)
{
    while (s->open > 0U) {
        const uint32_t found = look_ahead(s, a, features);
        if (IS_PRIMARY(s, found)) {
            return found == ROOT;
        }
        record(s, found, FORCED);
        s->fresh++;
        (void)claim(s, a, found, features);
    }
    return true;
}

/* Puts the option at the top of the trail into the solution. `settled` says that its entry's own
 * column has no rivals left in it. Nothing is hidden if the claims reach a solution. */
KERNEL bool commit(dlx *s, cdll *a, uint32_t entry, bool settled, uint32_t features)
{
    uint32_t at = s->top;
    s->fresh++;
    const uint32_t rivals = claim(s, a, entry, features);
    if (RARELY(rivals * s->width > LOOK_AHEAD_RATIO * s->open + LOOK_AHEAD_BASE) &&
        !follow_claims(s, a, features)) {
        return false;
    }
    if (s->open == 0U) {
        return true;
    }
    const uint32_t last = s->top;
    uint32_t from = settled ? RIGHT(a, entry) : entry;
    bool skipping = settled && from == entry;
    while (skipping || hide_rivals(s, a, from, entry, features)) {
        if (at == last) {
            return true;
        }
        at += TRAIL_STEP;
        entry = SUBJECT(TRAIL(s, at));
        from = entry;
        skipping = false;
    }
    return false;
}

/* Algorithm M: the option is taken now, and excluded on the way back. `margin` is its item's. */
KERNEL void take(dlx *s, cdll *a, uint32_t entry, uint32_t margin, uint32_t features)
{
    if (s->fan_count < DLX_FANS) {
        s->fan[s->fan_count] = (uint16_t)(margin % TIGHT + 1U);
    }
    s->fan_count++;
    const uint32_t hints = s->hints; /* the claim will make up for what the columns lose */
    (void)hide(s, a, entry, features);
    (void)drop(s, a, entry, features);
    s->hints = hints;
    record(s, entry, margin > TIGHT ? TAKEN : NEEDED);
}

/* Records the first option of an item that is no dead end, and says whether its column is settled.
 */
KERNEL bool advance(dlx *s, cdll *a, uint32_t header, uint32_t features)
{
    const uint32_t margin = MARGIN(a, header);
    const uint32_t entry = NEXT(a, header);
    if (features != COUNTED && margin == TIGHT) {
        record(s, entry, FORCED);
        return true;
    }
    s->forks += margin > TIGHT ? 1U : 0U;
    if (features != COUNTED || (margin < SATISFIED && ROOM(a, header) == 1U)) {
        /* Algorithms X and C: the column is covered once, and each option tried in turn. */
        cover(s, a, header, features);
        retire(a, header);
        record(s, entry, BRANCH);
        return true;
    }
    take(s, a, entry, margin, features);
    return false;
}

#endif
