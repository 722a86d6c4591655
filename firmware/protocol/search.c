#include "protocol/search.h"

#include "protocol/reply.h"
#include "protocol/session.h"
#include "protocol/workspace.h"
#include "scratch.h"

/* dlxctl 0.1.0 has no limit in mind when it gives one from here up: that is the room left in the
 * 64 bits in which it adds the counts of parts, as it was when it queued this one. */
#define OLD_HOST_LIMIT (UINT64_C(1) << 63U)
#define OLD_HOST_QUEUE 128U

static bool read_number(span word, uint64_t *number, const char *complaint)
{
    if (word.length > 0 && (!span_to_u64(word, number) || *number == 0)) {
        reply_begin_error("bad_argument");
        reply_add_quoted(word);
        reply_finish(complaint);
        return false;
    }
    return true;
}

bool search_read_number(span word, uint64_t *number)
{
    return read_number(word, number, "is no number from 1 up");
}

bool search_read_limit(span word, uint64_t *limit)
{
    if (span_is(word, "all")) {
        *limit = SEARCH_ALL;
        return true;
    }
    return read_number(word, limit, "is no limit: give a number from 1 up, or all");
}

bool search_read_arguments(span arguments, search_job *job)
{
    const span limit = span_word(&arguments);
    if (!search_read_limit(limit, &job->limit)) {
        return false;
    }
    if (limit.length > 0 && !span_is(limit, "all") && job->limit >= OLD_HOST_LIMIT) {
        job->most = UINT32_MAX + (job->limit - OLD_HOST_LIMIT) / OLD_HOST_QUEUE;
    }
    return search_read_number(span_trim(arguments), &job->budget);
}

void search_meter_on(search_job *job)
{
    job->since = bsp_read_counters();
}

void search_meter_off(search_job *job)
{
    const bsp_counters now = bsp_read_counters();
    job->cost.instructions += now.instructions - job->since.instructions;
    job->cost.cycles += now.cycles - job->since.cycles;
}

static void report_progress(const search_job *job)
{
    bsp_watch(true);
    const uint64_t share = attempt_progress(&job->runner.now);
    bsp_watch(false);
    reply_begin("progress");
    reply_number("solutions", job->runner.now.solutions);
    reply_number("nodes", runner_nodes(&job->runner));
    reply_number("ppm", share * 1000000U / DLX_WHOLE);
    session_write_progress(reply_line());
}

static void follow_spare_slots(runner *r)
{
    if (r->spare_slots_changed) {
        r->spare_slots_changed = false;
        workspace_seal_spare_slots();
    }
}

static dlx_outcome run_slice(search_job *job)
{
    const uint64_t found = job->runner.now.solutions;
    const bool showing = job->runner.showing;
    bsp_watch(true);
    search_meter_on(job);
    const dlx_outcome outcome = runner_slice(&job->runner, showing ? 1U : job->limit - found);
    search_meter_off(job);
    bsp_watch(false);
    follow_spare_slots(&job->runner);
    if (outcome == DLX_FOUND && showing) {
        job->on_solution();
        job->runner.showing = found + 1U < job->shown;
    }
    return outcome;
}

static bool is_at_limit(const search_job *job)
{
    return job->limit != SEARCH_ALL && job->runner.now.solutions >= job->limit;
}

static const char *search_to_the_end(search_job *job)
{
    while (run_slice(job) < DLX_COMPLETE && !is_at_limit(job)) {
        if (job->runner.now.solutions > 0) { /* even if the count then starts over */
            job->budget = 0;
        }
        if (job->budget > 0 && runner_nodes(&job->runner) >= job->budget) {
            return "gave_up";
        }
        const line_signals signals = session_poll();
        if (signals.progress_wanted) {
            report_progress(job);
        }
        if (signals.stop) {
            return "interrupted";
        }
    }
    return is_at_limit(job) ? "limit" : "complete";
}

/* A puzzle's matrix is never asked again, so restoring it is no part of the search's cost. */
static void restore_matrix(search_job *job)
{
    bsp_watch(true);
    search_meter_on(job);
    runner_stop(&job->runner);
    if (workspace_has_problem()) {
        search_meter_off(job);
    }
    bsp_watch(false);
    follow_spare_slots(&job->runner);
}

static bool report_damage(void)
{
    workspace_clear();
    bsp_show(BSP_FAULTED);
    reply_error("arena_damaged", "the memory has changed: no result of this command holds");
    return false;
}

/* Has the count outgrown 64 bits, and is all of it wanted? */
static bool needs_limbs(const search_job *job)
{
    return job->runner.now.solutions == UINT64_MAX && job->limit == SEARCH_ALL;
}

static bool check_size(const search_job *job)
{
    const uint64_t *limb = scratch.search.tally.count;
    if (job->most > 0 && job->runner.now.solutions > job->most) {
        reply_error("too_many", "for this limit: ask for 'all', or use a newer dlxctl");
    } else if (needs_limbs(job) && (limb[0] & limb[1] & limb[2]) == DLX_LIMB_MAX) {
        reply_error("too_many", "there are 2^144 - 1 solutions or more");
    } else {
        return true;
    }
    return false;
}

bool search_check_arena(void)
{
    return workspace_is_intact() || report_damage();
}

bool search_run(search_job *job)
{
    if (workspace_has_problem() && !search_check_arena()) { /* a puzzle is only just sealed */
        return false;
    }
    job->runner =
        (runner){.now = {&solver, &arena, &scratch.search, job->prices, workspace_cost_slots()},
                 .limit = job->limit,
                 .showing = job->shown > 0,
                 .engine = session_allows_engine()};
    search_meter_on(job);
    runner_start(&job->runner);
    search_meter_off(job);
    bsp_show(BSP_SEARCHING);
    job->status = search_to_the_end(job);
    bsp_show(BSP_IDLE);
    restore_matrix(job);
    return !job->runner.now.lost && workspace_is_intact() ? check_size(job) : report_damage();
}

void search_begin_reply(const search_job *job)
{
    reply_begin("ok solutions=");
    if (needs_limbs(job)) {
        reply_add_limbs(scratch.search.tally.count);
    } else {
        reply_add_number(is_at_limit(job) ? job->limit : job->runner.now.solutions);
    }
}

void search_send_reply(const search_job *job)
{
    reply_text("status", job->status);
    reply_number("nodes", runner_nodes(&job->runner));
    reply_number("instructions", job->cost.instructions);
    if (job->cost.cycles > 0) {
        reply_number("cycles", job->cost.cycles);
    }
    if (bsp_has_engine) {
        reply_text("engine", job->runner.engine ? "on" : "off");
    }
    if (job->runner.engine) {
        reply_number("updates", runner_updates(&job->runner));
    }
    if (job->runner.helpers > 0) {
        reply_number("engines", 1U + job->runner.helpers);
        reply_number("work", runner_work(&job->runner));
    }
    reply_send();
}
