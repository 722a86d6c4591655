#include "search/count.h"

#include "core/cdll.h"
#include "order/order.h"

/* With a frontier no wider, a tally usually succeeds if it has the arena to itself. */
#define NARROW_WIDTH 16U

/* Each item that is cut off to make room multiplies the parts, so only this many are. */
#define ITEMS_FOR_ROOM 16U

/* Making more room than this costs more, in parts, than the tallies that it saves. */
#define TABLE_MAX (CDLL_SLOTS / 8U)

/* One of the counts. */
typedef struct {
    const search_request *request;
    const order *order;
    bool mirrored; /* the items are in reverse */
} pass;

/* The primary items stay first. */
static uint32_t renumber(const pass *c, uint32_t primaries, uint32_t item)
{
    const uint32_t items = c->request->problem->items->len;
    return c->mirrored ? (item < primaries ? primaries : primaries + items) - 1 - item : item;
}

/* Each option's entries keep their order. Were they reversed too, a symmetric problem would be
 * uploaded twice alike, and a bit that is stuck would spoil both counts alike. */
static problem *rearranged(const pass *c)
{
    const problem *p = c->request->problem;
    problem *copy = problem_new();
    const uint32_t primaries = problem_primaries(p);
    for (uint32_t i = 0; i < p->items->len; i++) {
        const problem_item *item = problem_item_at(p, renumber(c, primaries, i));
        (void)problem_add_item(copy, (syntax_item){span_of(item->name), item->lower, item->upper},
                               item->primary);
    }
    for (uint32_t i = 0; i < p->options->len; i++) {
        const problem_entry *end = NULL;
        const uint32_t option = number_at(c->order->options, i);
        for (const problem_entry *e = problem_entries(p, option, &end); e < end; e++) {
            (void)problem_add_entry(copy, renumber(c, primaries, e->item),
                                    span_of(p->colours->pdata[e->colour]));
        }
        (void)problem_end_option(copy, span_of(""));
    }
    return copy;
}

static bool counts_as_given(void *context, const GArray *solution)
{
    const pass *c = context;
    g_autoptr(GArray) original = numbers_new();
    for (unsigned i = 0; i < solution->len; i++) {
        const uint32_t option = number_at(c->order->options, number_at(solution, i));
        g_array_append_val(original, option);
    }
    g_array_sort(original, compare_numbers);
    return c->request->counts(c->request->context, original);
}

static uint32_t table_for(const problem *p, const order *o)
{
    if (o->width > NARROW_WIDTH) {
        return 0;
    }
    const uint32_t affordable = ITEMS_FOR_ROOM * (1 + p->entries->len / p->items->len);
    return MIN(MIN(1U << o->width, affordable), TABLE_MAX);
}

static status run_pass(pool *devices, pass c, bigcount *solutions)
{
    if (!c.mirrored && c.order->width == ORDER_TOO_WIDE) { /* it is the order given */
        return search_run(devices, c.request, solutions);
    }
    g_autoptr(problem) copy = rearranged(&c);
    const search_request request = {
        .problem = copy,
        .limit = c.request->limit,
        .context = &c,
        .counts = c.request->counts != NULL ? counts_as_given : NULL,
        .table = table_for(copy, c.order),
    };
    return search_run(devices, &request, solutions);
}

static status confirm(pool *devices, const search_request *request, const order *first,
                      bigcount solutions)
{
    g_auto(order) second = order_unlike(request->problem, first);
    bigcount again = bigcount_of(0);
    const status result = run_pass(devices, (pass){request, &second, true}, &again);
    if (result == STATUS_DONE && !bigcount_equals(again, solutions)) {
        report("the two counts differ, %s and %s: a device had a fault",
               bigcount_write(solutions).text, bigcount_write(again).text);
        return STATUS_DEVICE;
    }
    return result;
}

status count_run(pool *devices, const search_request *request, bool verify, bigcount *solutions)
{
    /* Solutions that the host must see one by one are not tallied. */
    g_auto(order) first =
        (request->counts == NULL ? order_for_tally : order_as_given)(request->problem);
    pool_use(devices, verify ? POOL_FIRST_HALF : POOL_ALL);
    status result = run_pass(devices, (pass){request, &first, false}, solutions);
    if (verify && result == STATUS_DONE) {
        pool_use(devices, POOL_SECOND_HALF);
        result = confirm(devices, request, &first, *solutions);
    }
    pool_use(devices, POOL_ALL);
    return result;
}
