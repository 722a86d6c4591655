/* The seeker: dlx_search takes every step but the forks, which a run makes in its own order. */
#include "dlx_fork.h"
#include "dlx_order.h"

/* After this many the run goes on to its end, so that the search has one. */
#define ROUNDS_MAX 4096U

dlx_status dlx_seek_start(dlx_seeker *k, dlx *s, cdll *a, uint32_t patience)
{
    if (s->phase != DLX_READY) { /* in a run, `features` is not the problem's own */
        return DLX_OUT_OF_ORDER;
    }
    k->rounds = 0;
    k->left = patience;
    k->runs = 0;
    k->features = s->features;
    return dlx_start(s, a);
}

void dlx_seek_stop(const dlx_seeker *k, dlx *s, cdll *a)
{
    if (s->phase == DLX_SEARCHING) {
        dlx_stop(s, a);
        s->features = k->features;
    }
}

static void start_over(dlx_seeker *k, dlx *s, cdll *a)
{
    const uint64_t tried = s->tried;
    if (k->runs == 0U) {
        forget(k);
    }
    k->runs++;
    dlx_stop(s, a);
    s->features = COUNTED;
    (void)dlx_start(s, a);
    s->tried = tried;
}

static dlx_outcome run_step(dlx_seeker *k, dlx *s, cdll *a, uint32_t wanted)
{
    const uint64_t before = s->solutions;
    const uint32_t header = dlx_is_at_fork(s, a) ? pick_item(k, s, a) : ROOT;
    dlx_outcome outcome = DLX_PAUSED;
    if (header == ROOT) {
        outcome = dlx_search(s, a, 1, wanted);
    } else {
        const uint32_t entry = pick_entry(k, s, a, header);
        dlx_fork_at(s, a, entry);
    }
    if (!s->advancing && s->solutions == before) {
        blame(k, s, a);
    }
    return outcome;
}

static bool may_start_over(const dlx_seeker *k, const dlx *s)
{
    const bool exhausted = !s->advancing && s->forks == 0U;
    return s->solutions == 0U && !exhausted && k->rounds < ROUNDS_MAX;
}

static void end_round(dlx_seeker *k, dlx *s, cdll *a)
{
    if (!is_end_in_sight(k, s, a)) {
        start_over(k, s, a);
    }
    k->rounds++;
    k->left = round_length(k);
}

dlx_outcome dlx_seek(dlx_seeker *k, dlx *s, cdll *a, uint32_t steps, uint32_t wanted)
{
    if (s->phase != DLX_SEARCHING) {
        return DLX_IDLE;
    }
    dlx_outcome outcome = DLX_PAUSED;
    while (outcome == DLX_PAUSED && steps > 0U) {
        if (k->left == 0U && may_start_over(k, s)) {
            end_round(k, s, a);
        }
        const uint64_t before = s->solutions;
        uint32_t some = 1;
        if (k->runs > 0U) {
            outcome = run_step(k, s, a, wanted);
        } else {
            some = k->left > 0U && k->left < steps ? k->left : steps;
            outcome = dlx_search(s, a, some, wanted);
        }
        k->left -= k->left > 0U ? some : 0U;
        wanted -= wanted > 0U ? (uint32_t)(s->solutions - before) : 0U;
        steps -= some;
    }
    return outcome;
}
