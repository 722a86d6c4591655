/* solve and count. */
#include "commands/answer.h"
#include "commands/commands.h"
#include "input/cover/cover_file.h"

typedef struct {
    const problem *problem;
    bool indices;
} listing;

static const char *text_of(const listing *l, const GArray *solution, unsigned i)
{
    return problem_option_at(l->problem, number_at(solution, i))->text;
}

static void show(void *context, output *o, const GArray *solution)
{
    const listing *l = context;
    if (o->svg_file != NULL) {
        g_autoptr(picture) p = picture_new(solution->len, 1);
        for (unsigned i = 0; i < solution->len; i++) {
            picture_set(p, i, 0, (picture_cell){text_of(l, solution, i), 1, NO_FILL, false});
        }
        svg_add(&o->svg, p);
    }
    if (o->audience == FOR_JSON) {
        json_t *indices = json_array();
        json_t *options = json_array();
        for (unsigned i = 0; i < solution->len; i++) {
            json_array_append_new(indices, json_integer(number_at(solution, i)));
            json_array_append_new(options, json_string(text_of(l, solution, i)));
        }
        output_json(json_pack("{soso}", "indices", indices, "options", options));
        return;
    }
    for (unsigned i = 0; i < solution->len; i++) {
        if (l->indices) {
            printf(i == 0 ? "%u" : " %u", number_at(solution, i));
        } else {
            output_user_text(o, text_of(l, solution, i));
        }
    }
    putchar('\n');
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
