#include "runner/attempt.h"

#include "bsp.h"
#include "core/dlx_guest.h"

/* Enough that polling costs nothing; few enough that Ctrl-C is felt at once. */
#define STEPS_PER_SLICE 64U
#define WAYS_PER_SLICE 256U

#define STRAGGLERS 4U /* are fewer than one in so many of the helpers */

_Static_assert(sizeof(dlx) - offsetof(dlx, trail) == BSP_ENGINE_TRAIL_BYTES,
               "the engine finds the trail at the solver's end");

bool attempt_suits_engine(const dlx *s)
{
    return bsp_has_engine && dlx_features(s) != COUNTED;
}

bool attempt_has_only_helpers_left(const attempt *t)
{
    return t->helpers > 0 && t->solver->top == 0;
}

void attempt_start(attempt *t, attempt_method method)
{
    t->method = method;
    t->solutions = t->spent = t->updates = t->work = t->straggled = 0;
    t->helpers = 0;
    switch (method) {
    case BY_SEARCH:
        (void)dlx_start(t->solver, t->arena);
        break;
    case BY_SEEKER:
        (void)dlx_seek_start(&t->memory->seeker, t->solver, t->arena, t->patience);
        break;
    case BY_TALLY:
        dlx_tally_start(&t->memory->tally, t->solver, t->arena,
                        CDLL_SLOTS - t->solver->nodes - t->cost_slots);
        break;
    case BY_PRICER:
        pricing_start(&t->memory->pricing, t->prices, t->solver, t->arena);
        break;
    case BY_ENGINE:
        dlx_guest_enter(t->solver);
        bsp_engine_start(t->solver->primaries, t->solver->nodes, t->cut);
        break;
    }
}

static dlx_outcome search_slice(attempt *t, uint32_t wanted)
{
    dlx *s = t->solver;
    const dlx_outcome outcome =
        t->method == BY_SEARCH ? dlx_search(s, t->arena, STEPS_PER_SLICE, wanted)
                               : dlx_seek(&t->memory->seeker, s, t->arena, STEPS_PER_SLICE, wanted);
    t->solutions = s->solutions;
    t->spent = s->tried;
    t->lost = dlx_has_overrun(s);
    return t->lost ? DLX_IDLE : outcome;
}

static dlx_outcome tally_slice(attempt *t)
{
    dlx_tally *tally = &t->memory->tally;
    dlx_outcome outcome = DLX_PAUSED;
    uint32_t ways = 0;
    for (uint32_t steps = 0;
         outcome == DLX_PAUSED && ways < WAYS_PER_SLICE && steps < STEPS_PER_SLICE; steps++) {
        outcome = dlx_tally_step(tally, t->solver, t->arena);
        ways += tally->visited;
    }
    t->spent += ways;
    if (outcome == DLX_COMPLETE) {
        const bool fits = tally->count[2] == 0 && tally->count[1] >> (64U - DLX_LIMB_BITS) == 0;
        t->solutions = fits ? tally->count[1] << DLX_LIMB_BITS | tally->count[0] : UINT64_MAX;
    }
    return outcome;
}

static dlx_outcome pricer_slice(attempt *t)
{
    const dlx_outcome outcome = pricing_slice(&t->memory->pricing, t->solver, t->arena);
    t->solutions += outcome == DLX_FOUND;
    t->spent = pricing_nodes(&t->memory->pricing, t->solver);
    t->lost = outcome == DLX_IDLE || (t->spent > 0 && dlx_has_overrun(t->solver));
    return t->lost ? DLX_IDLE : outcome;
}

static dlx_outcome engine_slice(attempt *t, uint16_t wanted)
{
    const bsp_engine_slice slice = bsp_engine_run(wanted, t->brief);
    dlx_guest_report(t->solver, (uint16_t)slice.top);
    t->solutions += slice.solutions;
    t->spent += slice.tried;
    t->updates += slice.updates;
    t->work += slice.work;
    t->straggled += slice.searching * STRAGGLERS < slice.helpers ? slice.tried : 0;
    t->helpers = slice.helpers;
    t->brief = false;
    t->lost = slice.lost;
    if (slice.lost || slice.over) {
        return slice.lost ? DLX_IDLE : DLX_COMPLETE;
    }
    if (wanted == 0 || slice.solutions != wanted) {
        return DLX_PAUSED;
    }
    bsp_engine_publish();
    return DLX_FOUND;
}

dlx_outcome attempt_slice(attempt *t, uint64_t wanted)
{
    if (t->method == BY_TALLY) {
        return tally_slice(t);
    }
    if (t->method == BY_PRICER) {
        return pricer_slice(t);
    }
    if (t->method == BY_ENGINE) {
        return engine_slice(t, wanted > UINT16_MAX ? 0U : (uint16_t)wanted);
    }
    return search_slice(t, wanted > UINT32_MAX ? 0U : (uint32_t)wanted);
}

uint32_t attempt_progress(const attempt *t)
{
    if (t->method == BY_TALLY) { /* one that gave up at its start has not set `done` */
        return t->spent > 0 ? DLX_WHOLE / t->solver->nodes * t->memory->tally.done : 0;
    }
    if (t->method == BY_ENGINE) {
        bsp_engine_publish();
    }
    return attempt_has_only_helpers_left(t) ? DLX_WHOLE - 1U : dlx_progress(t->solver, t->arena);
}

void attempt_stop(attempt *t)
{
    if (t->method == BY_ENGINE) {
        t->lost = !bsp_engine_stop() || t->lost;
        dlx_guest_leave(t->solver);
    } else if (t->method == BY_SEEKER && !t->lost) {
        dlx_seek_stop(&t->memory->seeker, t->solver, t->arena);
    } else if (t->method == BY_PRICER && !t->lost) {
        dlx_cheapest_stop(t->prices->pricer, t->solver, t->arena);
    } else if (t->method == BY_SEARCH && !t->lost) {
        dlx_stop(t->solver, t->arena);
    }
}
