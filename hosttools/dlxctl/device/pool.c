#include "device/pool.h"

#include <inttypes.h>
#include <stdio.h>
#include <stdio_ext.h>

#include "device/device.h"
#include "device/reply.h"
#include "device/task.h"
#include "interrupt.h"
#include "output/progress.h"
#include "output/streams.h"

/* These bound the host's memory while it waits for the oldest job. */
#define TASKS_PER_DEVICE 64U
#define HELD_REPLIES_MAX 100000U

#define FLUSH_BYTES 1024U

typedef struct {
    device *device;
    GQueue tasks; /* unanswered, oldest first */
} worker;

struct pool {
    GArray *workers;
    unsigned from, to; /* those in use */
    bool wants_stats, unfinished;
    uint64_t instructions, cycles, nodes, updates;
    uint64_t engines, work; /* the most that shared a search; their cycles in such searches */
    bool on_engine, beside_engine; /* some search ran there */
};

typedef struct {
    pool *pool;
    const workload *work;
    GQueue tasks;  /* undelivered, in order */
    unsigned held; /* replies in them */
    bool exhausted, satisfied;
    double done;
} run;

#define EACH_WORKER(p)                                                                             \
    for (worker *w = (worker *)(p)->workers->data + (p)->from;                                     \
         w < (worker *)(p)->workers->data + (p)->to; w++)

pool *pool_open(const settings *s)
{
    return pool_open_some(s, 0, wire_count(s));
}

pool *pool_open_some(const settings *s, unsigned first, unsigned count)
{
    g_autoptr(pool) p = g_new0(pool, 1);
    p->workers = g_array_new(FALSE, FALSE, sizeof(worker));
    for (unsigned i = first; i < first + count; i++) {
        const worker w = {device_open(s, i), G_QUEUE_INIT};
        if (w.device == NULL) {
            return NULL;
        }
        g_array_append_val(p->workers, w);
        p->to++;
        if (w.device->wire.is_qemu && !settings_has(s, FLAG_STATS)) { /* which only QEMU can give */
            progress_advise("this runs in QEMU; with --native it would be several times as fast");
        }
    }
    p->wants_stats = settings_has(s, FLAG_STATS);
    return g_steal_pointer(&p);
}

static void add_stats(pool *p, const char *line)
{
    p->instructions += reply_count(line, "instructions");
    p->cycles += reply_count(line, "cycles");
    p->nodes += reply_count(line, "nodes");
    if (reply_field(line, "nodes").length > 0) {
        p->updates += reply_count(line, "updates");
        p->engines = MAX(p->engines, reply_count(line, "engines"));
        p->work += reply_count(line, "work");
        p->on_engine |= span_is(reply_field(line, "engine"), "on");
        p->beside_engine |= span_is(reply_field(line, "engine"), "off");
    }
}

static void print_stats(const pool *p)
{
    g_autoptr(GString) line = g_string_new(NULL);
    if (p->instructions > 0 || p->nodes == 0) { /* the native firmware cannot count them */
        g_string_printf(line, "instructions=%" PRIu64 " ", p->instructions);
    }
    if (p->cycles > 0) {
        g_string_append_printf(line, "cycles=%" PRIu64 " ", p->cycles);
    }
    g_string_append_printf(line, "nodes=%" PRIu64, p->nodes);
    if (p->on_engine) {
        g_string_append_printf(line, " engine=%s updates=%" PRIu64,
                               p->beside_engine ? "partly" : "on", p->updates);
    } else if (p->beside_engine) {
        g_string_append(line, " engine=off");
    }
    if (p->engines > 0 && p->cycles > 0) {
        g_string_append_printf(line, " engines=%" PRIu64 " busy=%.0f%%", p->engines,
                               100.0 * (double)p->work / (double)p->engines / (double)p->cycles);
    }
    report_line("%s", line->str);
}

void pool_close(pool *p)
{
    pool_use(p, POOL_ALL);
    EACH_WORKER (p) {
        device_close(w->device);
    }
    if (p->wants_stats && !p->unfinished) {
        print_stats(p);
    }
    g_array_unref(p->workers);
    g_free(p);
}

unsigned pool_size(const pool *p)
{
    return p->to - p->from;
}

void pool_use(pool *p, pool_part part)
{
    const unsigned all = p->workers->len;
    const unsigned half = (all + 1) / 2;
    p->from = part == POOL_SECOND_HALF && all > 1 ? half : 0;
    p->to = part == POOL_FIRST_HALF ? half : all;
}

/* After either, the device has dropped its problem, and its replies may be out of step. */
static bool is_fault(const char *line)
{
    return g_str_has_prefix(line, "err trap") || g_str_has_prefix(line, "err arena_damaged");
}

static void collect(run *r, worker *w)
{
    char line[FRAME_PAYLOAD_MAX + 1];
    for (task *t = NULL; (t = g_queue_peek_head(&w->tasks)) != NULL;) {
        if (w->device->progress[0] != '\0') {
            t->done = (double)reply_count(w->device->progress, "ppm") / 1e6;
            t->nodes = reply_count(w->device->progress, "nodes");
            w->device->progress[0] = '\0';
        }
        const bool is_oldest = t == g_queue_peek_head(&r->tasks);
        if ((r->held >= HELD_REPLIES_MAX && !is_oldest) || !device_take(w->device, line)) {
            return;
        }
        if (is_fault(line)) {
            device_recover(w->device, "the device had a fault (%s)", line);
            return;
        }
        task_receive(t, line);
        r->held++;
        if (task_is_answered(t)) {
            t->done = 1;
            g_queue_pop_head(&w->tasks);
        }
    }
}

static void take_back(run *r, task *t)
{
    r->held -= t->replies.length;
    task_restart(t);
}

/* Takes back the tasks of a device that failed or was reset. */
static void rescue(run *r, worker *w)
{
    while (w->device->state != DEVICE_READY && w->tasks.length > 0) {
        take_back(r, g_queue_pop_head(&w->tasks));
    }
}

/* After a wrong answer, those that the device has given since are not believed either. */
static void distrust(run *r, device *d, reply_verdict verdict, const char *line)
{
    if (verdict == REPLY_OUTDATED) {
        device_fail(d, "its firmware is too old for this command: flash it with the one that came "
                       "with this dlxctl");
    } else {
        device_recover(d, "the device gave a wrong answer (%s)", line);
    }
    EACH_WORKER (r->pool) {
        rescue(r, w);
    }
    for (GList *link = r->tasks.head; link != NULL; link = link->next) {
        if (((task *)link->data)->device == d) {
            take_back(r, link->data);
        }
    }
}

/* The task that has a reply to deliver now, if any. */
static task *next_to_deliver(const run *r)
{
    for (const GList *link = r->tasks.head; link != NULL;
         link = r->work->in_any_order ? link->next : NULL) {
        if (((task *)link->data)->replies.length > 0) {
            return link->data;
        }
    }
    return NULL;
}

/* Output is flushed between replies, and well before its buffer fills, so that giving up does not
 * cut a solution in two. */
static void deliver(run *r)
{
    while (!r->satisfied && (__fpending(stdout) < FLUSH_BYTES || !interrupt_check_output()) &&
           !interrupt_pending()) {
        task *t = next_to_deliver(r);
        if (t == NULL) {
            return;
        }
        g_autofree char *line = g_queue_pop_head(&t->replies);
        r->held--;
        progress_hide_for_output();
        const reply_verdict verdict = r->work->on_reply(r->work->context, t->job, line);
        if (verdict == REPLY_UNEXPECTED || verdict == REPLY_OUTDATED) {
            distrust(r, t->device, verdict, line);
            return;
        }
        r->satisfied = verdict == REPLY_ENOUGH;
        if (reply_is_final(line)) {
            add_stats(r->pool, line);
        }
        if (verdict == REPLY_AGAIN) {
            take_back(r, t);
        } else if (task_is_answered(t) && t->replies.length == 0) {
            if (t->device != NULL) {
                t->device->setbacks = 0;
            }
            r->done += t->job->share;
            g_queue_remove(&r->tasks, t);
            task_free(t);
        }
    }
}

/* The oldest task that no device has; a new one if need be, and if there is room. */
static task *next_task(run *r)
{
    for (GList *link = r->tasks.head; link != NULL; link = link->next) {
        if (task_needs_device(link->data)) {
            return link->data;
        }
    }
    while (!r->exhausted && r->tasks.length < TASKS_PER_DEVICE * pool_size(r->pool)) {
        job *j = r->work->next(r->work->context);
        r->exhausted = j == NULL;
        if (j != NULL) {
            task *t = task_new(j);
            r->held += t->replies.length;
            g_queue_push_tail(&r->tasks, t);
            if (task_needs_device(t)) {
                return t;
            }
        }
    }
    return NULL;
}

/* One-line jobs queue up on a device, so that it never waits for the next. A longer job goes to an
 * idle device, so that it never waits behind a long search. */
static bool feed(run *r, worker *w)
{
    task *t = g_queue_peek_tail(&w->tasks);
    if (!device_can_send(w->device)) {
        return false;
    }
    if (t == NULL || t->sent == t->job->lines->len) {
        if ((t != NULL && t->sent > 1) || (t = next_task(r)) == NULL) {
            return false;
        }
        t->device = w->device;
        g_queue_push_tail(&w->tasks, t);
    }
    device_send(w->device, t->job->lines->pdata[t->sent++]);
    return true;
}

/* A redone task must not wait behind later ones that are themselves held up by it. */
static void unblock(run *r)
{
    const task *oldest = g_queue_peek_head(&r->tasks);
    if (r->held < HELD_REPLIES_MAX || oldest == NULL || !task_needs_device(oldest)) {
        return;
    }
    EACH_WORKER (r->pool) {
        if (w->device->state == DEVICE_READY && w->tasks.length > 0) {
            device_restart(w->device);
            rescue(r, w);
        }
    }
}

static void show_progress(const run *r)
{
    double done = r->done;
    uint64_t nodes = r->pool->nodes;
    for (const GList *link = r->tasks.head; link != NULL; link = link->next) {
        const task *t = link->data;
        done += t->done * t->job->share;
        nodes += t->nodes;
    }
    progress_show(done, nodes);
}

/* Waits for any device, unless a reply can be delivered now. False if none is left. */
static bool await_devices(const run *r)
{
    g_autoptr(GArray) requests = g_array_new(FALSE, FALSE, sizeof(struct pollfd));
    EACH_WORKER (r->pool) {
        if (w->device->state != DEVICE_FAILED) {
            const struct pollfd request = wire_poll_request(&w->device->wire);
            g_array_append_val(requests, request);
        }
    }
    const bool busy = next_to_deliver(r) != NULL;
    poll((struct pollfd *)requests->data, requests->len,
         busy || requests->len == 0 ? 0 : DEVICE_TICK_MS);
    return requests->len > 0;
}

static status run_to_the_end(run *r)
{
    for (;;) {
        EACH_WORKER (r->pool) {
            device_service(w->device, w->tasks.length > 0);
            collect(r, w);
            rescue(r, w);
        }
        deliver(r);
        (void)interrupt_check_output();
        if (r->satisfied) {
            return STATUS_DONE;
        }
        unblock(r);
        for (bool fed = true; fed;) {
            fed = false;
            EACH_WORKER (r->pool) {
                fed = feed(r, w) || fed;
            }
        }
        if (r->exhausted && r->tasks.length == 0) {
            return STATUS_DONE;
        }
        streams_check_reader();
        if (interrupt_pending()) {
            return STATUS_GAVE_UP;
        }
        show_progress(r);
        if (!await_devices(r)) {
            return STATUS_DEVICE;
        }
    }
}

status pool_run(pool *p, const workload *work)
{
    run r = {.pool = p, .work = work};
    const status result = run_to_the_end(&r);
    progress_hide();
    EACH_WORKER (p) {
        if (w->tasks.length > 0) {
            device_restart(w->device);
            g_queue_clear(&w->tasks);
        }
    }
    g_queue_clear_full(&r.tasks, (GDestroyNotify)task_free);
    p->unfinished = p->unfinished || result != STATUS_DONE;
    return result;
}
