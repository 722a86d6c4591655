#include "search/search.h"

#include <inttypes.h>

#include "audit/cover.h"
#include "audit/ledger.h"
#include "core/cdll.h"
#include "device/pack.h"
#include "device/reply.h"
#include "format/packed.h"
#include "interrupt.h"
#include "search/rounds.h"
#include "search/splitter.h"

/* With several devices, enough parts that none is left long with the last one. */
#define PARTS_PER_DEVICE 12

/* Of a part's solutions. This bounds the host's memory, at some 50 bytes each. */
#define REMEMBERED_MAX 250000U

/* With a greater limit, the whole tree is taken to be wanted, and there is only one round. */
#define HUNT_LIMIT_MAX 0xFFFFU

/* A device takes a greater limit to come from a client whose counts would wrap. */
#define DEVICE_LIMIT_MAX ((uint64_t)INT64_MAX)

typedef struct {
    const search_request *request;
    bool streaming;
    bool sharing;         /* it is cut up for several devices */
    bool whole, finished; /* the problem goes as it is; there are no more jobs */
    splitter splitter;
    splitter_event last_event;
    rounds rounds;
    bool starting_over;
    cover_checker *checker; /* if streaming */
    GArray *solution;       /* being received */
    bigcount solutions;
} search;

/* How far the device has got with a part. */
typedef struct {
    unsigned restarts; /* of the job, before this attempt */
    bool loaded;
    uint64_t solutions;
    uint64_t missing; /* options of the last of them */
} attempt;

typedef struct {
    GArray *origins; /* the user's number for each of the device's options */
    GArray *taken;
    bigcount limit;  /* that the device was given */
    uint64_t budget; /* likewise; or 0 */
    ledger *ledger;
    attempt attempt;
} part;

static void free_part(void *data)
{
    g_array_unref(((part *)data)->origins);
    g_array_unref(((part *)data)->taken);
    ledger_free(((part *)data)->ledger);
    g_free(data);
}

/* The order of a part's solutions can depend on its limit, so that must not depend on how far
 * another device has got. */
static bigcount limit_of_next_part(const search *q)
{
    const uint64_t limit = bigcount_clamped(q->request->limit);
    const uint64_t found = q->sharing && q->streaming ? 0 : bigcount_clamped(q->solutions);
    return q->request->counts != NULL || limit > DEVICE_LIMIT_MAX ? BIGCOUNT_TOO_MANY
                                                                  : bigcount_of(limit - found);
}

static void add_search_command(const search *q, job *j)
{
    part *data = j->data;
    const bigcount_digits limit = bigcount_write(data->limit);
    data->budget = q->rounds.budget;
    g_autofree char *budget =
        data->budget > 0 ? g_strdup_printf(" %" PRIu64, data->budget) : g_strdup("");
    job_add_command(j, "%s %s%s", q->streaming ? "solve" : "count",
                    bigcount_is_too_many(data->limit) ? "all" : limit.text, budget);
}

static job *next_job(void *context)
{
    search *q = context;
    if (q->finished ||
        (!q->whole && (q->last_event = splitter_next(&q->splitter)) != SPLITTER_PART)) {
        return NULL;
    }
    part *data = g_new0(part, 1);
    job *j = job_new(data, free_part);
    if (q->whole) {
        data->origins = pack_problem(q->request->problem, j);
        data->taken = numbers_new();
        q->finished = true;
    } else {
        data->origins = numbers_new();
        data->taken = q->streaming ? g_array_copy((GArray *)residue_taken(q->splitter.residue))
                                   : numbers_new();
        g_autoptr(problem) rest = residue_extract(q->splitter.residue, data->origins);
        g_array_unref(pack_problem(rest, j));
        j->share = q->splitter.share;
    }
    data->ledger = ledger_new(REMEMBERED_MAX);
    data->limit = limit_of_next_part(q);
    add_search_command(q, j);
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
    g_array_sort(q->solution, compare_numbers);
    const ledger_verdict entered = cover_is_exact(q->checker, q->solution)
                                       ? ledger_enter(data->ledger, q->solution)
                                       : LEDGER_WRONG;
    if (entered != LEDGER_NEW) {
        return entered == LEDGER_KNOWN ? REPLY_ACCEPTED : REPLY_UNEXPECTED;
    }
    if (request->counts != NULL && !request->counts(request->context, q->solution)) {
        return REPLY_ACCEPTED;
    }
    if (request->on_solution != NULL) {
        request->on_solution(request->context, q->solution);
    }
    const reply_verdict verdict = add_solutions(q, bigcount_of(1));
    /* A job that ends with this solution is waited for, since its ok has the counters. */
    return data->attempt.solutions == bigcount_clamped(data->limit) ? REPLY_ACCEPTED : verdict;
}

static reply_verdict receive_options(search *q, part *data, span words)
{
    for (span word = span_word(&words); word.length > 0; word = span_word(&words)) {
        uint64_t label = 0;
        if (!span_to_u64(word, &label) || label >= data->origins->len ||
            data->attempt.missing-- == 0) {
            return REPLY_UNEXPECTED;
        }
        g_array_append_val(q->solution, g_array_index(data->origins, uint32_t, label));
    }
    return data->attempt.missing > 0 ? REPLY_ACCEPTED : accept_solution(q, data);
}

static reply_verdict receive_stream(search *q, part *data, const char *line)
{
    attempt *a = &data->attempt;
    span words = span_of(line);
    const span kind = span_word(&words);
    if (a->missing > 0) {
        return span_is(kind, "more") && span_trim(words).length > 0
                   ? receive_options(q, data, words)
                   : REPLY_UNEXPECTED;
    }
    if (span_is(kind, "solution") && span_to_u64(reply_field(line, "size"), &a->missing) &&
        a->missing <= data->origins->len) {
        (void)span_word(&words);
        a->solutions++;
        g_array_set_size(q->solution, 0);
        g_array_append_vals(q->solution, data->taken->data, data->taken->len);
        return receive_options(q, data, words);
    }
    bigcount found;
    return reply_ends_search(line, data->limit, &found) &&
                   bigcount_equals(found, bigcount_of(a->solutions)) &&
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
    if (data->attempt.restarts != j->restarts) {
        data->attempt = (attempt){.restarts = j->restarts};
        ledger_begin_attempt(data->ledger);
    }
    if (!data->attempt.loaded) {
        data->attempt.loaded = true;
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
        q->streaming ? receive_stream(q, data, line) : receive_count(q, data, line);
    return barren && verdict == REPLY_ACCEPTED ? end_barren_part(q, j, line, true) : verdict;
}

static status run_round(pool *devices, search *q, double largest_share)
{
    q->starting_over = false;
    if (!q->whole) {
        splitter_init(&q->splitter, q->request->problem, largest_share, q->rounds.number);
        q->splitter.room -= q->request->table;
    }
    const status result = pool_run(devices, &(workload){q, next_job, on_reply});
    splitter_clear(&q->splitter);
    return result;
}

status search_run(pool *devices, const search_request *request, bigcount *solutions)
{
    const problem *p = request->problem;
    const bool sharing =
        pool_size(devices) > 1 && bigcount_clamped(request->limit) > 2 && request->table == 0;
    g_autoptr(GArray) solution = numbers_new();
    search q = {request, request->counts != NULL || request->on_solution != NULL, sharing,
                .solution = solution};
    g_autoptr(cover_checker) checker = q.checker = q.streaming ? cover_checker_new(p) : NULL;
    q.whole = !sharing && pack_nodes(p) + request->table <= CDLL_SLOTS &&
              p->colours->len <= PACKED_VALUE_MAX;
    /* Another order would spoil a tally. */
    if (!q.whole && request->table == 0 && bigcount_clamped(request->limit) <= HUNT_LIMIT_MAX) {
        q.rounds = rounds_first();
    }
    status result = STATUS_DONE;
    do {
        result = run_round(devices, &q, sharing ? 1.0 / PARTS_PER_DEVICE / pool_size(devices) : 1);
    } while (q.starting_over);
    *solutions = q.solutions;
    if (result == STATUS_DONE && bigcount_is_too_many(q.solutions)) {
        report("too many solutions: the most that can be counted is " BIGCOUNT_MAX_TEXT);
        return STATUS_BAD_INPUT;
    }
    if (result == STATUS_DONE && q.last_event == SPLITTER_STUCK && !has_enough(&q)) {
        if (interrupt_pending()) {
            return STATUS_GAVE_UP;
        }
        report("too large: it needs %" PRIu64 " nodes and the arena has %u, and its branches keep "
               "ending before any part fits",
               pack_nodes(p), CDLL_SLOTS);
        return STATUS_BAD_INPUT;
    }
    return result;
}
