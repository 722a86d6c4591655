/* The order of a seeker's runs: which option to try next, and for how long to go on. Private to it.
 * No answer depends on these. */
#ifndef DLXFW_DLX_ORDER_H
#define DLXFW_DLX_ORDER_H

#include "dlx_matrix.h"
#include "dlx_seek.h"

#define WEIGHT(k, header) ((k)->weight[CDLL_SLOT(header) % DLX_WEIGHTS])
#define WEIGHT_FIRST 8U /* so that one dead end does not decide */
#define WEIGHT_MAX 255U

/* Before the first run. */
static void forget(dlx_seeker *k)
{
    k->random = 1;
    for (uint32_t i = 0; i < DLX_WEIGHTS; i++) {
        k->weight[i] = WEIGHT_FIRST;
    }
}

/* A number below `count`, which is at most CLOSED, from a linear congruential generator. */
static uint32_t draw(dlx_seeker *k, uint32_t count)
{
    k->random = (uint32_t)(((uint64_t)k->random * 1664525U + 1013904223U) & UINT32_MAX);
    return ((k->random >> 16U) * count) >> 16U;
}

/* After a dead end: adds to the weight of the item that had too few options. */
static void blame(dlx_seeker *k, const dlx *s, const cdll *a)
{
    uint32_t culprit = s->suspect;
    for (uint32_t at = 0; at < s->hints; at += TRAIL_STEP) {
        if (MARGIN(a, HINT(s, at)) < TIGHT) {
            culprit = HINT(s, at);
        }
    }
    if (WEIGHT(k, culprit) < WEIGHT_MAX) {
        WEIGHT(k, culprit)++;
        return;
    }
    for (uint32_t i = 0; i < DLX_WEIGHTS; i++) {
        k->weight[i] = (uint8_t)((k->weight[i] + 1U) / 2U);
    }
}

/* The item in need that has the least square of its branches for its weight. ROOT if none is in
 * need, or one has no choice. */
static uint32_t pick_item(const dlx_seeker *k, const dlx *s, const cdll *a)
{
    const bool weighing = k->runs % 4U != 0U; /* weights mislead on some problems */
    uint32_t best = ROOT;
    uint32_t best_cost = 1;
    uint32_t best_weight = 0;
    for (uint32_t header = HEADER(0U); IS_PRIMARY(s, header); header += CDLL_STRIDE) {
        const uint32_t margin = MARGIN(a, header);
        if (margin <= TIGHT) {
            return ROOT;
        }
        if (margin < SATISFIED) {
            const uint32_t branches = margin < TIGHT + 255U ? margin - (TIGHT - 1U) : 256U;
            const uint32_t cost = branches * branches;
            const uint32_t weight = weighing ? WEIGHT(k, header) : 1U;
            if (cost * best_weight < best_cost * weight) {
                best = header;
                best_cost = cost;
                best_weight = weight;
            }
        }
    }
    return best;
}

/* About how many options share a primary item with this one. */
static uint32_t count_rivals(const dlx *s, const cdll *a, uint32_t entry)
{
    uint32_t rivals = 0;
    for (uint32_t other = RIGHT(a, entry); other != entry; other = RIGHT(a, other)) {
        if (IS_PRIMARY(s, ITEM(a, other))) {
            rivals = (rivals + MARGIN(a, ITEM(a, other)) % TIGHT) % CLOSED;
        }
    }
    return rivals;
}

/* An entry of a column that has one: of an option with few rivals, and otherwise by chance. */
static uint32_t pick_entry(dlx_seeker *k, const dlx *s, const cdll *a, uint32_t header)
{
    uint32_t best = NEXT(a, header);
    uint32_t least = UINT32_MAX;
    for (uint32_t entry = best; entry != header; entry = NEXT(a, entry)) {
        const uint32_t luck = draw(k, 24U);
        const uint32_t cost = 16U * count_rivals(s, a, entry) + luck;
        if (cost < least) {
            best = entry;
            least = cost;
        }
    }
    return best;
}

/* Would the run end in a few more rounds like the last? The plain order is given more, so that a
 * small problem's solutions come in that order. If not, a new run is to start. */
static bool is_end_in_sight(dlx_seeker *k, const dlx *s, const cdll *a)
{
    const uint32_t behind = dlx_progress(s, a);
    const uint32_t before = k->rounds > 0U ? k->behind : 0U;
    const uint32_t rest = behind < DLX_WHOLE ? DLX_WHOLE - behind : 0U;
    const uint32_t rounds = k->runs > 0U ? 16U : k->rounds > 0U ? 256U : 4096U;
    const bool in_sight = behind > before && behind - before >= rest / rounds;
    k->behind = in_sight ? behind : 0U;
    return in_sight;
}

/* The steps until the next question, at least 1. */
static uint32_t round_length(const dlx_seeker *k)
{
    return (uint32_t)(((uint64_t)8192U << (k->rounds / 4U % 19U)) & UINT32_MAX);
}

#endif
