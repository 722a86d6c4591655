#include "search/cheapest.h"

#include <inttypes.h>

#include "core/dlx_cheapest.h"
#include "device/reply.h"
#include "output/progress.h"
#include "search/supply.h"

typedef struct {
    supply supply;
    cover_checker *checker;
    ranking *found;
} search;

static void add_search_command(const search *q, job *j)
{
    part *data = j->data;
    const uint64_t places = ranking_places(q->found);
    data->ceiling = MIN(ranking_ceiling(q->found) - data->taken_cost, DLX_NO_CEILING);
    g_autofree char *limit =
        places > PART_LIMIT_MAX ? g_strdup("all") : g_strdup_printf("%" PRIu64, places);
    g_autofree char *bound =
        data->bound > 0 ? g_strdup_printf(" %" PRIu64, data->bound) : g_strdup("");
    job_add_command(j, "cheapest %s %" PRIu64 "%s", limit, data->ceiling, bound);
}

static job *next_job(void *context)
{
    search *q = context;
    job *j = supply_next(&q->supply, ranking_ceiling(q->found));
    if (j != NULL && j->commands > 0) {
        add_search_command(q, j);
    }
    return j;
}

static reply_verdict accept_solution(search *q, part *data)
{
    const uint64_t cost = cover_cost(q->supply.problem, data->solution);
    if (data->attempt.cost != cost - data->taken_cost || data->attempt.cost >= data->ceiling ||
        ledger_enter(data->ledger, data->solution) != LEDGER_NEW) {
        return REPLY_UNEXPECTED;
    }
    ranking_enter(q->found, data->solution, cost);
    progress_note_cost(ranking_best(q->found));
    return REPLY_ACCEPTED;
}

static bool ends_search(const attempt *a, const char *line)
{
    uint64_t shown = 0;
    uint64_t least = 0;
    return reply_is(line, "ok") && span_is(reply_field(line, "status"), "complete") &&
           span_to_u64(reply_field(line, "solutions"), &shown) && shown == a->solutions &&
           (shown == 0 || (span_to_u64(reply_field(line, "cost"), &least) && least == a->least));
}

/* What firmware 0.1.0 says to a cost, and to `taxes` or `cheapest`. */
static bool knows_no_costs(const char *line)
{
    return g_str_has_prefix(line, "err bad_packing") ||
           g_str_has_prefix(line, "err unknown_command");
}

static reply_verdict on_reply(void *context, job *j, const char *line)
{
    search *q = context;
    part *data = j->data;
    if (j->commands == 0) {
        return REPLY_ACCEPTED;
    }
    if (knows_no_costs(line)) {
        return REPLY_OUTDATED;
    }
    if (part_follow(j)) { /* the ranking takes no solution twice */
        part_forget(data);
    }
    if (part_is_preparing(j)) {
        return reply_is(line, "ok") ? REPLY_ACCEPTED : REPLY_UNEXPECTED;
    }
    const part_reading read = part_read(data, q->checker, line);
    if (read == PART_SOLUTION) {
        return accept_solution(q, data);
    }
    return read == PART_MORE || (read == PART_OTHER && ends_search(&data->attempt, line))
               ? REPLY_ACCEPTED
               : REPLY_UNEXPECTED;
}

status cheapest_run(pool *devices, const problem *p, ranking *found)
{
    g_autoptr(cover_checker) checker = cover_checker_new(p);
    search q = {{p, pool_size(devices), .streaming = true, .priced = true}, checker, found};
    supply_start(&q.supply, RESIDUE_CHEAP_FIRST);
    const status result =
        pool_run(devices, &(workload){&q, next_job, on_reply, .in_any_order = true});
    supply_stop(&q.supply);
    return result == STATUS_DONE ? supply_outcome(&q.supply) : result;
}
