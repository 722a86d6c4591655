#include "protocol/solution.h"

#include "protocol/names.h"
#include "protocol/reply.h"
#include "protocol/workspace.h"

/* A line of a solution is broken once it is this long. */
#define SOLUTION_LINE_WIDTH 200U

bool solution_can_be_sought(void)
{
    if (!workspace_has_problem()) {
        reply_error("no_problem", "no whole problem is loaded: send one with 'problem'");
    }
    return workspace_has_problem();
}

static void break_long_line(const char *continuation)
{
    if (reply_line().length >= SOLUTION_LINE_WIDTH) {
        reply_send();
        reply_begin(continuation);
    }
}

static void show_by_name(uint32_t choice)
{
    reply_begin("  ");
    reply_add_number(dlx_label(&solver, &arena, choice));
    reply_add(":");
    for (uint32_t entry = dlx_first_entry(&solver, &arena, choice); entry != 0;
         entry = dlx_next_entry(&arena, entry)) {
        const char colour[] = {':', (char)dlx_entry_colour(&solver, &arena, entry)};
        break_long_line("    ");
        reply_add(" ");
        reply_add_span(names_get(dlx_entry_item(&arena, entry)));
        reply_add_span((span){colour, colour[1] == DLX_NO_COLOUR ? 0 : sizeof colour});
    }
    reply_send();
}

void solution_show(const uint64_t *cost)
{
    uint32_t size = 0;
    for (uint32_t c = dlx_next_choice(&solver, 0); c != 0; c = dlx_next_choice(&solver, c)) {
        size++;
    }
    reply_begin("solution");
    reply_number("size", size);
    if (cost != NULL) {
        reply_number("cost", *cost);
    }
    for (uint32_t c = dlx_next_choice(&solver, 0); c != 0; c = dlx_next_choice(&solver, c)) {
        break_long_line("more");
        reply_add(" ");
        reply_add_number(dlx_label(&solver, &arena, c));
    }
    reply_send();
    if (arena_content == HOLDS_NAMED) {
        for (uint32_t c = dlx_next_choice(&solver, 0); c != 0; c = dlx_next_choice(&solver, c)) {
            show_by_name(c);
        }
    }
}
