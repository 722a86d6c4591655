/* Fletcher's two sums over words: the second weighs each word by its place, and so sees a swap. */
#include "runner/checksum.h"

#include <string.h>

typedef struct {
    uint32_t plain, weighted;
} sums;

static inline sums add(sums s, uint32_t word)
{
    return (sums){s.plain + word, s.weighted + s.plain + word};
}

static inline sums add_words(sums s, const void *words, uint32_t count)
{
    const char *at = __builtin_assume_aligned(words, sizeof(uint32_t));
#pragma GCC unroll 4
    for (size_t i = 0; i < count; i++) {
        uint32_t word = 0;
        memcpy(&word, at + i * sizeof word, sizeof word);
        s = add(s, word);
    }
    return s;
}

static sums add_slots(sums s, const cdll *a, uint32_t from, uint32_t to)
{
    return add_words(add_words(s, a->node + from, 2U * (to - from)), a->upper + from, to - from);
}

static sums add_marks(sums s, const cdll *a, uint32_t slots)
{
    for (uint32_t word = 0; word * 32U < slots; word++) {
        s = add(add(s, a->used[word]), a->removed[word]);
    }
    return s;
}

uint64_t checksum_arena(const cdll *a, uint32_t slots)
{
    const uint32_t nodes = slots < CDLL_SLOTS ? slots : CDLL_SLOTS;
    sums s = add(add(add((sums){0, 0}, a->head), a->count), a->lowest_free);
    s = add_marks(add_slots(s, a, 0, nodes), a, nodes);
    return (uint64_t)s.weighted << 32U | s.plain;
}

uint64_t checksum_spare_slots(const cdll *a, uint32_t first)
{
    sums s = add_slots((sums){0, 0}, a, first < CDLL_SLOTS ? first : CDLL_SLOTS, CDLL_SLOTS);
    s = add_marks(s, a, CDLL_SLOTS);
    return (uint64_t)s.weighted << 32U | s.plain;
}
