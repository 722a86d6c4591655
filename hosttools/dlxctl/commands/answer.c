#include "commands/answer.h"

#include "output/dlx_writer.h"
#include "search/count.h"

typedef struct {
    const question *question;
    output output;
} answering;

static bool counts(void *context, const GArray *solution)
{
    const question *q = ((answering *)context)->question;
    return q->counts(q->context, solution);
}

static void show(void *context, const GArray *solution)
{
    answering *a = context;
    a->question->show(a->question->context, &a->output, solution);
}

static status ask(const settings *s, answering *a, pool *devices, bigcount *solutions)
{
    const question *q = a->question;
    const bool verify = settings_has(s, FLAG_VERIFY);
    if (q->counting && q->count_all != NULL && !settings_has(s, FLAG_LIMIT)) {
        return q->count_all(q->context, devices, verify, solutions);
    }
    const bool several = q->counting || settings_has(s, FLAG_ALL | FLAG_LIMIT);
    const search_request request = {
        .problem = q->problem,
        .limit = several ? settings_limit(s) : bigcount_of(1),
        .context = a,
        .counts = q->counts != NULL ? counts : NULL,
        .on_solution = q->counting ? NULL : show,
    };
    return q->counting ? count_run(devices, &request, verify, solutions)
                       : search_run(devices, &request, solutions);
}

void answer_count(const settings *s, bigcount solutions)
{
    if (settings_has(s, FLAG_JSON)) {
        output_json_count(json_object(), solutions,
                          json_boolean(bigcount_is_less(solutions, settings_limit(s))));
    } else {
        puts(bigcount_write(solutions).text);
    }
}

status answer(const settings *s, const question *q)
{
    if (settings_has(s, FLAG_EMIT)) {
        dlx_write(q->problem, stdout);
        return STATUS_DONE;
    }
    answering a = {.question = q};
    if (!output_open(&a.output, s)) {
        return STATUS_BAD_INPUT;
    }
    bigcount solutions = bigcount_of(0);
    g_autoptr(pool) devices = pool_open(s);
    status result = devices != NULL ? ask(s, &a, devices, &solutions) : STATUS_DEVICE;
    if (result == STATUS_DONE && q->counting) {
        answer_count(s, solutions);
    } else if (result == STATUS_DONE && bigcount_clamped(solutions) == 0) {
        report("no solution");
        result = STATUS_NO_SOLUTION;
    }
    return output_close(&a.output, result);
}
