#include "protocol/intake.h"

#include "protocol/reply.h"

#define OPTIONS_MAX 65536 /* an option's label has 16 bits */

static intake_state intake;

void intake_begin(void)
{
    intake = (intake_state){0};
    dlx_begin(&solver, &arena, 0, 0);
    prices = (workspace_prices){0};
    dlx_costs_begin(&prices.pricer);
}

void intake_next_line(void)
{
    intake.line++;
}

const intake_state *intake_so_far(void)
{
    return &intake;
}

void intake_fail(const char *name, span culprit, const char *words)
{
    reply_begin_error(name);
    reply_number("line", intake.line);
    if (culprit.length > 0) {
        reply_add_quoted(culprit);
    }
    reply_finish(words);
    intake.failed = true;
}

void intake_fail_syntax(syntax_fault fault, span culprit)
{
    intake_fail(syntax_fault_name(fault), culprit, syntax_fault_words(fault));
}

bool intake_begin_option(void)
{
    if (intake.in_option) {
        return true;
    }
    if (intake.options == OPTIONS_MAX) {
        intake_fail(
            "too_many_options", span_of(""),
            "a problem has at most " TEXT_OF(OPTIONS_MAX) " options, ignored ones included");
        return false;
    }
    intake.in_option = dlx_begin_option(&solver, (uint16_t)intake.options++) == DLX_OK;
    return true;
}

bool intake_add_entry(uint32_t item, uint16_t colour, span culprit)
{
    switch (dlx_add_entry(&solver, &arena, item, colour)) {
    case DLX_OK:
        return true;
    case DLX_ITEM_REPEATED:
        intake_fail_syntax(SYNTAX_ITEM_REPEATED, culprit);
        break;
    case DLX_COLOUR_ON_PRIMARY:
        intake_fail_syntax(SYNTAX_COLOUR_ON_PRIMARY, culprit);
        break;
    default:
        intake_fail_syntax(SYNTAX_UNKNOWN_ITEM, culprit);
    }
    return false;
}

void intake_set_cost(uint32_t cost)
{
    intake.cost = cost;
}

void intake_end_option(void)
{
    if (intake.cost > 0) { /* if it does not fit, only `cheapest` is refused */
        (void)dlx_set_cost(&prices.pricer, &solver, &arena, (uint16_t)(intake.options - 1U),
                           intake.cost);
        prices.total += intake.cost;
    }
    intake.cost = 0;
    intake.peak = solver.nodes > intake.peak ? solver.nodes : intake.peak;
    intake.in_option = false;
    if (dlx_end_option(&solver, &arena) == DLX_NO_PRIMARY) {
        reply_begin("warning no_primary");
        reply_number("line", intake.line);
        reply_finish("the option has no primary item, and is ignored");
    }
}
