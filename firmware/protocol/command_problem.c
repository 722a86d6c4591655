/* The commands that load a problem and ask about it. */
#include "format/packed.h"
#include "protocol/commands.h"
#include "protocol/intake.h"
#include "protocol/names.h"
#include "protocol/reply.h"
#include "protocol/search.h"
#include "protocol/upload.h"

/* A line of a solution is broken once it is this long. */
#define SOLUTION_LINE_WIDTH 200U

void command_problem(span arguments)
{
    upload_begin(HOLDS_NAMED);
    if (arguments.length > 0) { /* the file that follows must still be skipped */
        intake_fail("bad_argument", arguments, "is out of place: the file starts on the next line");
    }
}

void command_matrix(span arguments)
{
    uint64_t primaries = 0;
    uint64_t secondaries = 0;
    upload_begin(HOLDS_NUMBERED);
    if (!span_to_u64(span_word(&arguments), &primaries) || primaries > PACKED_VALUE_MAX ||
        !span_to_u64(span_trim(arguments), &secondaries) || secondaries > PACKED_VALUE_MAX) {
        intake_fail("bad_argument", span_of(""), "give the numbers of primary and secondary items");
        return;
    }
    dlx_begin(&solver, &arena, (uint32_t)primaries, (uint32_t)secondaries);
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

static void show_solution(void)
{
    uint32_t size = 0;
    for (uint32_t c = dlx_next_choice(&solver, 0); c != 0; c = dlx_next_choice(&solver, c)) {
        size++;
    }
    reply_begin("solution");
    reply_number("size", size);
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

static void search_problem(span arguments, uint64_t shown)
{
    search_job job = {.limit = SEARCH_ALL, .shown = shown, .on_solution = show_solution};
    if (!workspace_has_problem()) {
        reply_error("no_problem", "no whole problem is loaded: send one with 'problem'");
    } else if (search_read_arguments(arguments, &job) && search_run(&job)) {
        search_begin_reply(&job);
        search_send_reply(&job);
    }
}

void command_count(span arguments)
{
    search_problem(arguments, 0);
}

void command_solve(span arguments)
{
    search_problem(arguments, SEARCH_ALL);
}
