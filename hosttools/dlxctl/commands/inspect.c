/* selftest and info: the commands that ask about each device itself. */
#include <inttypes.h>

#include "commands/commands.h"
#include "device/pool.h"
#include "device/reply.h"
#include "device/wire.h"
#include "output/output.h"

/* Far more than the self-test has cases. */
#define REPLIES_MAX 1000U

typedef struct {
    const char *command;
    void (*print)(const char *line);
    bool json, asked, failed;
    GPtrArray *replies; /* shown only when the last has come, since the job may be redone */
    unsigned restarts;
} inquiry;

static job *next_job(void *context)
{
    inquiry *q = context;
    if (q->asked) {
        return NULL;
    }
    job *j = job_new(NULL, NULL);
    job_add_command(j, "%s", q->command);
    q->asked = true;
    return j;
}

static void print_json(const char *line)
{
    json_t *object = json_object();
    span words = span_of(line);
    for (span word = span_word(&words); word.length > 0; word = span_word(&words)) {
        span key;
        span value;
        uint64_t number = 0;
        if (span_split(word, '=', &key, &value)) {
            json_object_setn_new(object, key.at, key.length,
                                 span_to_u64(value, &number)
                                     ? json_integer((json_int_t)number)
                                     : json_stringn(value.at, value.length));
        }
    }
    output_json(object);
}

static reply_verdict on_reply(void *context, job *j, const char *line)
{
    inquiry *q = context;
    if (q->restarts != j->restarts) {
        q->restarts = j->restarts;
        g_ptr_array_set_size(q->replies, 0);
    }
    q->failed = g_str_has_prefix(line, "err selftest_failed");
    if (!q->failed && !reply_is(line, "ok") &&
        (!reply_is(line, "case") || q->replies->len == REPLIES_MAX)) {
        return REPLY_UNEXPECTED;
    }
    g_ptr_array_add(q->replies, printable(line));
    for (unsigned i = 0; reply_is_final(line) && i < q->replies->len; i++) {
        (q->json ? print_json : q->print)(q->replies->pdata[i]);
    }
    return REPLY_ACCEPTED;
}

static status ask_each(const settings *s, const char *command, void (*print)(const char *line))
{
    status worst = STATUS_DONE;
    for (unsigned i = 0; i < wire_count(s) && worst != STATUS_GAVE_UP; i++) {
        g_autoptr(GPtrArray) replies = g_ptr_array_new_with_free_func(g_free);
        inquiry q = {command, print, settings_has(s, FLAG_JSON), .replies = replies};
        g_autoptr(pool) one = pool_open_some(s, i, 1);
        const status result = one != NULL
                                  ? pool_run(one, &(workload){&q, next_job, .on_reply = on_reply})
                                  : STATUS_DEVICE;
        worst = MAX(worst, result == STATUS_DONE && q.failed ? STATUS_NO_SOLUTION : result);
    }
    return worst;
}

static void print_selftest(const char *line)
{
    const span failed_line = reply_field(line, "line");
    if (reply_is(line, "case")) {
        printf("%.*s %.*s%s%.*s\n", SPAN_ARGS(reply_field(line, "result")),
               SPAN_ARGS(reply_field(line, "name")), failed_line.length > 0 ? " at line " : "",
               SPAN_ARGS(failed_line));
    } else {
        printf("%" PRIu64 " passed, %" PRIu64 " failed\n", reply_count(line, "passed"),
               reply_count(line, "failed"));
    }
}

status command_selftest(const settings *s)
{
    return ask_each(s, "selftest", print_selftest);
}

static void print_info(const char *line)
{
    span words = span_of(line);
    (void)span_word(&words);
    for (span word = span_word(&words); word.length > 0; word = span_word(&words)) {
        printf("%.*s\n", SPAN_ARGS(word));
    }
}

status command_info(const settings *s)
{
    return ask_each(s, "info", print_info);
}
