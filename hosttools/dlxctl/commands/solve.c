/* solve and count. */
#include "commands/answer.h"
#include "commands/commands.h"
#include "input/cover/cover_file.h"
#include "output/cover_answer.h"

static void show(void *context, output *o, const GArray *solution)
{
    cover_answer(o, context, solution);
}

static status answer_file(const settings *s, bool counting)
{
    g_autoptr(problem) p = NULL;
    const status result = cover_file_read(s, settings_operand(s, 0), &p);
    listing l = {p, settings_has(s, FLAG_INDICES)};
    return result != STATUS_DONE ? result : answer(s, &(question){p, counting, &l, .show = show});
}

status command_solve(const settings *s)
{
    return answer_file(s, false);
}

status command_count(const settings *s)
{
    return answer_file(s, true);
}
