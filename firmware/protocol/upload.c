#include "protocol/upload.h"

#include "protocol/intake.h"
#include "protocol/names.h"
#include "protocol/reply.h"
#include "protocol/upload_readers.h"

static struct {
    bool under_way;
    workspace_content format;
} upload;

upload_phase upload_current_phase(void)
{
    if (!upload.under_way) {
        return UPLOAD_IDLE;
    }
    return intake_so_far()->failed ? UPLOAD_SKIPPING : UPLOAD_READING;
}

void upload_begin(workspace_content format)
{
    upload.under_way = true;
    upload.format = format;
    arena_content = HOLDS_SCRATCH;
    names_clear();
    intake_begin();
}

void upload_abandon(void)
{
    upload.under_way = false;
}

static void fail(const char *name, const char *words)
{
    intake_fail(name, span_of(""), words);
}

static void warn_of_unused_items(void)
{
    for (uint32_t item = 0; item < solver.primaries && item < names_count(); item++) {
        if (dlx_item_is_unused(&solver, &arena, item)) {
            reply_begin("warning unused_item");
            reply_add_quoted(names_get(item));
            reply_finish("is in no option");
        }
    }
}

static uint32_t nodes_with_costs(void)
{
    const uint32_t with_costs = intake_so_far()->peak + prices.pricer.labels;
    const uint32_t with_taxes = solver.nodes + solver.items;
    return with_costs > with_taxes ? with_costs : with_taxes;
}

static void finish(void)
{
    if (intake_so_far()->in_option) {
        fail("bad_packing", "the last option has no end");
    } else if (solver.items == 0 && upload.format == HOLDS_NAMED) {
        fail("no_items", "the problem has no items");
    } else if (dlx_finish(&solver, &arena) != DLX_OK) {
        reply_too_large(solver.nodes);
    } else {
        arena_content = upload.format;
        prices.nodes = nodes_with_costs();
        workspace_seal();
        workspace_seal_spare_slots();
        warn_of_unused_items();
        reply_begin("ok");
        reply_number("items", solver.items);
        reply_number("options", solver.options);
        reply_number("ignored", intake_so_far()->options - solver.options);
        reply_number("used", solver.nodes);
        reply_send();
    }
}

static void read_line(line_event event, span line, bool last)
{
    if (last) {
        finish();
    } else if (event == LINE_TOO_LONG) {
        fail("line_too_long", LINE_TOO_LONG_WORDS);
    } else if (event == LINE_OVERRUN) {
        fail("overrun", "input was lost");
    } else if (event == LINE_CANCELLED) {
        fail("interrupted", "the problem is discarded");
    } else if (upload.format == HOLDS_NAMED) {
        upload_text_line(line);
    } else {
        upload_packed_line(line);
    }
}

void upload_accept(line_event event, span line)
{
    const bool last = event == LINE_READY && span_is(span_trim(line), ".");
    intake_next_line();
    if (upload_current_phase() == UPLOAD_READING) {
        read_line(event, line, last);
    }
    if (last || event == LINE_CANCELLED) {
        upload.under_way = false;
    }
}
