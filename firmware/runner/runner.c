/* A count starts as a search, and gives a tally its chance once the tree looks large. A hunt for
 * a few solutions goes to the seeker; an engine, which knows only the plain order, takes turns with
 * it. An engine that only counts takes in its helpers after one brief slice.
 */
#include "runner/runner.h"

#include <stddef.h>

#include "bsp.h"
#include "runner/sharing.h"

/* A caller who wants no more than this is hunting, even if it reads none. */
#define FEW 0xFFFFU

/* A seeker's run is slower for each node than the plain order, so the more solutions are wanted,
 * the longer the plain order has. */
#define SOLUTIONS_A_PATIENCE 256U

#define FIRST_REVIEW 256U /* nodes on the CPU; each review doubles it */

/* A tally that fails has cost the search so far, and its allowance. Each is at most one part in
 * this many of the search that seemed to be left. A way takes about as long as half a node. */
#define THRIFT 128U

#define STRETCHES 32U /* of the matrix, over which a tally's allowance is spread */

/* On a skewed tree the end can seem near for ever. The estimate made after this many nodes is kept,
 * and no other is believed once the search has overrun it so many times. */
#define FORECAST_REVIEW 2048U
#define OVERRUN 8U

/* The engine's nodes in the time of one on the CPU, roughly. */
#define ENGINE_SPEED 32U

/* A method that has had its turn is next given this many times as much. */
#define GROWTH 4U

#define ENDLESS (UINT64_MAX / GROWTH)

static void begin(runner *r, attempt_method method, uint64_t due)
{
    attempt_start(&r->now, method);
    r->due = due;
    r->reviewed = r->forecast = 0;
    r->progress = 0;
}

void runner_stop(runner *r)
{
    attempt_stop(&r->now);
    r->spare_slots_changed |= r->now.method == BY_TALLY || r->now.method == BY_PRICER;
}

/* False if it was lost. */
static bool abandon(runner *r)
{
    runner_stop(r);
    r->nodes = runner_nodes(r);
    r->updates = runner_updates(r);
    r->work = runner_work(r);
    return !r->now.lost;
}

static void change_to(runner *r, attempt_method method, uint64_t due)
{
    if (abandon(r)) {
        begin(r, method, due);
    }
}

static attempt_method plain_method(const runner *r)
{
    return r->engine ? BY_ENGINE : BY_SEARCH;
}

static uint32_t first_review(const runner *r)
{
    return r->engine ? FIRST_REVIEW * ENGINE_SPEED : FIRST_REVIEW;
}

/* Begins a search that no tally is to replace. */
static void begin_search(runner *r)
{
    const uint32_t wanted = (uint32_t)(r->limit < FEW ? r->limit : FEW);
    const uint32_t patience = DLX_PATIENCE * (1U + wanted / SOLUTIONS_A_PATIENCE);
    r->may_tally = false;
    if (!r->showing && r->limit > FEW) {
        begin(r, plain_method(r), ENDLESS);
    } else if (r->engine) { /* the seeker then needs no patience */
        r->turn = (uint64_t)patience * ENGINE_SPEED;
        begin(r, BY_ENGINE, r->turn);
    } else {
        r->now.patience = patience;
        begin(r, BY_SEEKER, ENDLESS);
    }
}

void runner_start(runner *r)
{
    r->engine = r->engine && r->now.prices == NULL && attempt_suits_engine(r->now.solver);
    r->may_tally = !r->showing;
    r->may_share = r->engine && bsp_engine_helpers(r->now.solver->nodes) > 0;
    r->now.brief = r->may_share && !r->showing;
    if (r->now.prices != NULL) {
        begin(r, BY_PRICER, ENDLESS);
    } else if (r->may_tally) {
        begin(r, plain_method(r), first_review(r));
    } else {
        begin_search(r);
    }
}

/* The nodes that the search has left, at its rate since the last review. Sets the next. */
static uint64_t estimate_rest(runner *r)
{
    const uint32_t progress = attempt_progress(&r->now);
    const uint32_t gained = progress - r->progress;
    const uint64_t nodes = r->now.spent - r->reviewed;
    r->progress = progress;
    r->reviewed = r->now.spent;
    r->due = 2U * r->now.spent;
    if (gained == 0 || nodes > UINT32_MAX ||
        (r->forecast > 0 && r->now.spent / OVERRUN > r->forecast)) {
        return ENDLESS;
    }
    const uint64_t rest = (DLX_WHOLE - progress) / gained * nodes;
    if (r->forecast == 0 && r->now.spent >= FORECAST_REVIEW) {
        r->forecast = r->now.spent + rest;
    }
    return rest;
}

/* A tally's later options seldom cost less than its first, so it is dropped as soon as it has spent
 * a greater share of its allowance than it has taken of the matrix. */
static bool is_behind_its_allowance(const runner *r)
{
    const uint32_t begun = 1U + attempt_progress(&r->now) / (DLX_WHOLE / STRETCHES);
    return r->now.spent * STRETCHES > r->turn * begun;
}

static void review_count(runner *r)
{
    if (r->now.method == BY_TALLY) {
        if (is_behind_its_allowance(r)) {
            change_to(r, plain_method(r), first_review(r));
        }
        return;
    }
    /* The trail is the leading engine's, and lags a shared search by up to a subtree. Waiting for
     * this many times the nodes still takes less time than one engine would. */
    const uint32_t scale = 1U + r->now.helpers / 4U;
    if (r->now.spent < (uint64_t)first_review(r) * scale ||
        attempt_has_only_helpers_left(&r->now)) {
        return;
    }
    const uint64_t stake = estimate_rest(r) / THRIFT;
    const uint64_t allowance = r->engine ? stake / (ENGINE_SPEED / 2U) : 2U * stake;
    const bool limit_in_sight = r->now.solutions > r->limit / THRIFT;
    if (!limit_in_sight && stake * scale >= r->now.spent && allowance > GROWTH * r->turn) {
        r->turn = allowance;
        change_to(r, BY_TALLY, 0);
    }
}

static void review_hunt(runner *r)
{
    if (r->now.solutions > 0) {
        r->due = ENDLESS;
    } else if (r->now.method == BY_SEEKER) {
        r->turn *= GROWTH;
        change_to(r, BY_ENGINE, r->turn);
    } else if (estimate_rest(r) / GROWTH > r->now.spent) {
        r->turn = r->now.spent;
        change_to(r, BY_SEEKER, r->turn / ENGINE_SPEED);
    }
}

/* True if the search has begun again. A hunt is left to take its turns with the seeker. */
static bool review_sharing(runner *r)
{
    if (!r->may_share || r->showing || r->now.method != BY_ENGINE ||
        (!r->may_tally && r->limit <= FEW)) {
        return false;
    }
    const uint32_t cut = sharing_advice(&r->now);
    if (cut > 0) {
        r->now.cut = cut;
        change_to(r, BY_ENGINE, r->may_tally ? first_review(r) : ENDLESS);
    }
    return cut > 0;
}

dlx_outcome runner_slice(runner *r, uint64_t wanted)
{
    dlx_outcome outcome = attempt_slice(&r->now, wanted);
    r->helpers = r->now.helpers > r->helpers ? r->now.helpers : r->helpers;
    if (outcome == DLX_IDLE && r->now.method == BY_TALLY && abandon(r)) {
        begin_search(r);
        outcome = DLX_PAUSED;
    } else if (outcome == DLX_PAUSED && !review_sharing(r) && r->now.spent >= r->due) {
        if (r->may_tally) {
            review_count(r);
        } else {
            review_hunt(r);
        }
    }
    return r->now.lost ? DLX_IDLE : outcome;
}

uint64_t runner_nodes(const runner *r)
{
    return r->nodes + r->now.spent;
}

uint64_t runner_updates(const runner *r)
{
    return r->updates + r->now.updates;
}

uint64_t runner_work(const runner *r)
{
    return r->work + r->now.work;
}
