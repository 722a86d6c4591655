#include "search/search.h"

#include <inttypes.h>

#include "device/reply.h"
#include "search/rounds.h"
#include "search/supply.h"

/* With a greater limit, the whole tree is taken to be wanted, and there is only one round. */
#define HUNT_LIMIT_MAX 0xFFFFU

typedef struct {
    const search_request *request;
    supply supply;
    rounds rounds;
    bool starting_over;
    cover_checker *checker; /* if streaming */
    bigcount solutions;
} search;

/* The order of a part's solutions can depend on its limit, so that must not depend on how far
 * another device has got. */
static bigcount limit_of_next_part(const search *q)
{
    const uint64_t limit = bigcount_clamped(q->request->limit);
    const uint64_t found =
        q->supply.devices > 1 && q->supply.streaming ? 0 : bigcount_clamped(q->solutions);
    return q->request->counts != NULL || limit > PART_LIMIT_MAX ? BIGCOUNT_TOO_MANY
                                                                : bigcount_of(limit - found);
}

static void add_search_command(const search *q, job *j)
{
    part *data = j->data;
    const bigcount_digits limit = bigcount_write(data->limit);
    data->budget = q->rounds.budget;
    g_autofree char *budget =
        data->budget > 0 ? g_strdup_printf(" %" PRIu64, data->budget) : g_strdup("");
    job_add_command(j, "%s %s%s", q->supply.streaming ? "solve" : "count",
                    bigcount_is_too_many(data->limit) ? "all" : limit.text, budget);
}

static job *next_job(void *context)
{
    search *q = context;
    job *j = supply_next(&q->supply, PROBLEM_NO_CEILING);
    if (j != NULL) {
        ((part *)j->data)->limit = limit_of_next_part(q);
        add_search_command(q, j);
    }
    return j;
}

static bool has_enough(const search *q)
{
    return !bigcount_is_less(q->solutions, q->request->limit);
}

static reply_verdict add_solutions(search *q, bigcount found)
{
    q->solutions = bigcount_sum(q->solutions, found);
    if (!has_enough(q)) {
        return REPLY_ACCEPTED;
    }
    q->solutions = q->request->limit;
    return REPLY_ENOUGH;
}

static reply_verdict accept_solution(search *q, part *data)
{
    const search_request *request = q->request;
    const ledger_verdict entered = ledger_enter(data->ledger, data->solution);
    if (entered != LEDGER_NEW) {
        return entered == LEDGER_KNOWN ? REPLY_ACCEPTED : REPLY_UNEXPECTED;
    }
    if (request->counts != NULL && !request->counts(request->context, data->solution)) {
        return REPLY_ACCEPTED;
    }
    if (request->on_solution != NULL) {
        request->on_solution(request->context, data->solution);
    }
    const reply_verdict verdict = add_solutions(q, bigcount_of(1));
    /* A job that ends with this solution is waited for, since its ok has the counters. */
    return data->attempt.solutions == bigcount_clamped(data->limit) ? REPLY_ACCEPTED : verdict;
}

static reply_verdict receive_stream(search *q, part *data, const char *line)
{
    const part_reading read = part_read(data, q->checker, line);
    if (read == PART_SOLUTION) {
        return accept_solution(q, data);
    }
    if (read != PART_OTHER) {
        return read == PART_MORE ? REPLY_ACCEPTED : REPLY_UNEXPECTED;
    }
    bigcount found;
    return reply_ends_search(line, data->limit, &found) &&
                   bigcount_equals(found, bigcount_of(data->attempt.solutions)) &&
                   ledger_is_settled(data->ledger)
               ? REPLY_ACCEPTED
               : REPLY_UNEXPECTED;
}

static bool gave_up(const part *data, const char *line)
{
    return data->budget > 0 && data->attempt.solutions == 0 && reply_is(line, "ok") &&
           span_is(reply_field(line, "status"), "gave_up");
}

/* Firmware 0.1.0 knows no budgets. */
static bool refused_budget(const part *data, const char *line)
{
    return data->budget > 0 && g_str_has_prefix(line, "err bad_argument");
}

/* After any reply that ends a part's search with no solution. A part that gave up on an earlier
 * budget is redone as if it had not, so that the rounds do not depend on when it was sent. */
static reply_verdict end_barren_part(search *q, job *j, const char *line, bool searched_all)
{
    const bool outdated = !searched_all && ((part *)j->data)->budget != q->rounds.budget;
    if (q->rounds.budget > 0 && !outdated &&
        !rounds_go_on(&q->rounds, reply_count(line, "nodes"), searched_all ? j->share : 0)) {
        q->starting_over = true;
        return REPLY_ENOUGH;
    }
    if (searched_all) {
        return REPLY_ACCEPTED;
    }
    job_drop_command(j);
    add_search_command(q, j);
    return REPLY_AGAIN;
}

static reply_verdict receive_count(search *q, const part *data, const char *line)
{
    bigcount found;
    return reply_ends_search(line, data->limit, &found) ? add_solutions(q, found)
                                                        : REPLY_UNEXPECTED;
}

static reply_verdict on_reply(void *context, job *j, const char *line)
{
    search *q = context;
    part *data = j->data;
    if (has_enough(q)) { /* only the job's own ok was awaited */
        return REPLY_ENOUGH;
    }
    (void)part_follow(j);
    if (part_is_preparing(j)) {
        return reply_is(line, "ok") ? REPLY_ACCEPTED : REPLY_UNEXPECTED;
    }
    const bool barren = span_is(reply_field(line, "solutions"), "0");
    if (!barren) { /* a solution, or a refusal of the budget: either way this round is the last */
        q->rounds.budget = 0;
    }
    if (gave_up(data, line) || refused_budget(data, line)) {
        return end_barren_part(q, j, line, false);
    }
    const reply_verdict verdict =
        q->supply.streaming ? receive_stream(q, data, line) : receive_count(q, data, line);
    return barren && verdict == REPLY_ACCEPTED ? end_barren_part(q, j, line, true) : verdict;
}

static status run_round(pool *devices, search *q)
{
    q->starting_over = false;
    supply_start(&q->supply, q->rounds.number);
    const status result = pool_run(devices, &(workload){q, next_job, .on_reply = on_reply});
    supply_stop(&q->supply);
    return result;
}

status search_run(pool *devices, const search_request *request, bigcount *solutions)
{
    const problem *p = request->problem;
    const bool sharing = bigcount_clamped(request->limit) > 2 && request->table == 0;
    const bool streaming = request->counts != NULL || request->on_solution != NULL;
    g_autoptr(cover_checker) checker = streaming ? cover_checker_new(p) : NULL;
    search q = {request,
                {p, sharing ? pool_size(devices) : 1, request->table, .streaming = streaming},
                .checker = checker};
    /* Another order would spoil a tally. */
    if (!supply_is_whole(&q.supply) && request->table == 0 &&
        bigcount_clamped(request->limit) <= HUNT_LIMIT_MAX) {
        q.rounds = rounds_first();
    }
    status result = STATUS_DONE;
    do {
        result = run_round(devices, &q);
    } while (q.starting_over);
    *solutions = q.solutions;
    if (result == STATUS_DONE && bigcount_is_too_many(q.solutions)) {
        report("too many solutions: the most that can be counted is " BIGCOUNT_MAX_TEXT);
        return STATUS_BAD_INPUT;
    }
    return result == STATUS_DONE && !has_enough(&q) ? supply_outcome(&q.supply) : result;
}
