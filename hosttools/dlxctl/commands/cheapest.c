/* cheapest. */
#include "search/cheapest.h"

#include <inttypes.h>

#include "commands/commands.h"
#include "input/cover/cover_file.h"
#include "output/cover_answer.h"

typedef struct {
    output output;
    listing listing;
    bool complete;
} printer;

static void show(void *context, const GArray *solution, uint64_t cost)
{
    printer *p = context;
    cover_answer_priced(&p->output, &p->listing, solution, cost, p->complete);
}

static uint64_t places_wanted(const settings *s)
{
    return settings_has(s, FLAG_ALL | FLAG_LIMIT) ? bigcount_clamped(settings_limit(s)) : 1;
}

/* The devices are stopped before anything is printed, which may take long. */
static status find(const settings *s, const problem *p, ranking *found)
{
    g_autoptr(pool) devices = pool_open(s);
    return devices != NULL ? cheapest_run(devices, p, found) : STATUS_DEVICE;
}

status command_cheapest(const settings *s)
{
    g_autoptr(problem) p = NULL;
    status result = cover_file_read(s, settings_operand(s, 0), &p);
    if (result != STATUS_DONE) {
        return result;
    }
    printer out = {.listing = {p, settings_has(s, FLAG_INDICES)}};
    if (!output_open(&out.output, s)) {
        return STATUS_BAD_INPUT;
    }
    g_autoptr(ranking) found = ranking_new(places_wanted(s));
    result = find(s, p, found);
    out.complete = result == STATUS_DONE;
    ranking_visit(found, show, &out);
    fflush(stdout);
    if (out.complete && ranking_size(found) == 0) {
        report("no solution");
        result = STATUS_NO_SOLUTION;
    } else if (!out.complete && ranking_size(found) > 0) {
        report("the best cover so far costs %" PRIu64 ", and is not known to be the cheapest",
               ranking_best(found));
    }
    return output_close(&out.output, result);
}
