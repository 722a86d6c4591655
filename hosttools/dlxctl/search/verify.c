#include "search/verify.h"

/* The primary items stay first. */
static uint32_t mirror_item(const problem *p, uint32_t primaries, uint32_t item)
{
    return (item < primaries ? primaries : primaries + p->items->len) - 1 - item;
}

/* No node keeps its neighbours, yet items that were near each other still are. */
static problem *reversed(const problem *p)
{
    problem *mirror = problem_new();
    const uint32_t primaries = problem_primaries(p);
    for (uint32_t i = 0; i < p->items->len; i++) {
        const problem_item *item = problem_item_at(p, mirror_item(p, primaries, i));
        (void)problem_add_item(mirror, (syntax_item){span_of(item->name), item->lower, item->upper},
                               item->primary);
    }
    for (uint32_t option = p->options->len; option-- > 0;) {
        const problem_entry *e = NULL;
        for (const problem_entry *first = problem_entries(p, option, &e); e != first; e--) {
            (void)problem_add_entry(mirror, mirror_item(p, primaries, e[-1].item),
                                    span_of(p->colours->pdata[e[-1].colour]));
        }
        (void)problem_end_option(mirror, span_of(""));
    }
    return mirror;
}

static bool counts_unreversed(void *context, const GArray *solution)
{
    const search_request *request = context;
    g_autoptr(GArray) original = numbers_new();
    for (unsigned i = solution->len; i-- > 0;) {
        const uint32_t option = request->problem->options->len - 1 - number_at(solution, i);
        g_array_append_val(original, option);
    }
    return request->counts(request->context, original);
}

status verify_count(pool *devices, const search_request *request, bigcount *solutions)
{
    pool_use(devices, POOL_FIRST_HALF);
    status result = search_run(devices, request, solutions);
    bigcount again = bigcount_of(0);
    if (result == STATUS_DONE) {
        g_autoptr(problem) mirror = reversed(request->problem);
        const search_request second = {mirror, request->limit, (void *)request,
                                       request->counts != NULL ? counts_unreversed : NULL, NULL};
        pool_use(devices, POOL_SECOND_HALF);
        result = search_run(devices, &second, &again);
    }
    pool_use(devices, POOL_ALL);
    if (result == STATUS_DONE && !bigcount_equals(again, *solutions)) {
        report("the two counts differ, %s and %s: a device had a fault",
               bigcount_write(*solutions).text, bigcount_write(again).text);
        return STATUS_DEVICE;
    }
    return result;
}
