/* The commands that load a problem and ask about it. */
#include "format/packed.h"
#include "protocol/commands.h"
#include "protocol/intake.h"
#include "protocol/reply.h"
#include "protocol/search.h"
#include "protocol/solution.h"
#include "protocol/upload.h"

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

static void show_solution(void)
{
    solution_show(NULL);
}

static void search_problem(span arguments, uint64_t shown)
{
    search_job job = {.limit = SEARCH_ALL, .shown = shown, .on_solution = show_solution};
    if (solution_can_be_sought() && search_read_arguments(arguments, &job) && search_run(&job)) {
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
