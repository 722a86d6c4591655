/* The commands that ask about the loaded problem's costs. */
#include "protocol/commands.h"
#include "protocol/reply.h"
#include "protocol/search.h"
#include "protocol/solution.h"
#include "protocol/workspace.h"

/* Otherwise it sends an err. */
static bool has_costs(void)
{
    if (!solution_can_be_sought()) {
        return false;
    }
    if (prices.nodes > CDLL_SLOTS) {
        reply_too_large(prices.nodes);
    }
    return prices.nodes <= CDLL_SLOTS;
}

void command_taxes(span arguments)
{
    if (!has_costs() || !search_check_arena()) {
        return;
    }
    if (!prices.taxed) {
        (void)dlx_costs_finish(&prices.pricer, &solver, &arena);
    }
    uint64_t item = 0;
    bool good = span_to_u64(span_word(&arguments), &item) && item < solver.items;
    for (span word = span_word(&arguments); good && word.length > 0; word = span_word(&arguments)) {
        int64_t tax = 0;
        good = span_to_i64(word, &tax) &&
               dlx_set_tax(&prices.pricer, &solver, &arena, (uint32_t)item++, tax) == DLX_OK;
    }
    prices.taxed = good;
    workspace_seal_spare_slots();
    if (good) {
        reply_begin("ok");
        reply_send();
    } else {
        reply_error("bad_argument", "give an item's number, then taxes from that item on");
    }
}

static uint64_t least;

static void show_with_cost(void)
{
    least = prices.pricer.cost < least ? prices.pricer.cost : least;
    solution_show(&prices.pricer.cost);
}

void command_cheapest(span arguments)
{
    search_job job = {.limit = SEARCH_ALL, .shown = SEARCH_ALL, .on_solution = show_with_cost};
    pricing_request request = {
        .pricer = &prices.pricer, .taxed = prices.taxed, .ceiling = UINT64_MAX};
    uint64_t k = 1;
    if (!has_costs() || !search_read_limit(span_word(&arguments), &k) ||
        !search_read_number(span_word(&arguments), &request.ceiling) ||
        !search_read_number(span_trim(arguments), &request.bound)) {
        return;
    }
    request.k = k < UINT32_MAX ? (uint32_t)k : UINT32_MAX;
    request.ceiling = request.ceiling <= prices.total ? request.ceiling : prices.total + 1U;
    request.bound = request.bound < request.ceiling ? request.bound : 0U;
    job.prices = &request;
    prices.taxed = false;
    least = UINT64_MAX;
    if (search_run(&job)) {
        search_begin_reply(&job);
        if (least < UINT64_MAX) {
            reply_number("cost", least);
        }
        search_send_reply(&job);
    }
}
