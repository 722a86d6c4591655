#include "dlx_fork.h"

#include "dlx_advance.h"

bool dlx_is_at_fork(dlx *s, const cdll *a)
{
    if (!s->advancing) {
        return false;
    }
    while (s->hints > 0U && MARGIN(a, HINT(s, s->hints - TRAIL_STEP)) > TIGHT) {
        s->hints -= TRAIL_STEP;
    }
    return s->hints == 0U && s->open > 0U;
}

void dlx_fork_at(dlx *restrict s, cdll *restrict a, uint32_t entry)
{
    s->fresh = 0;
    s->forks++;
    take(s, a, entry, MARGIN(a, ITEM(a, entry)), COUNTED);
    s->advancing = commit(s, a, entry, false, COUNTED);
    s->tried += s->fresh;
}

void dlx_exclude(dlx *restrict s, cdll *restrict a, uint32_t entry)
{
    if (s->fan_count < DLX_FANS) {
        s->fan[s->fan_count] = UINT16_MAX; /* it is next to none of the tree */
    }
    s->fan_count++;
    (void)hide(s, a, entry, COUNTED);
    (void)drop(s, a, entry, COUNTED);
    record(s, entry, EXCLUDED);
}
