#include "device/device.h"

#include "device/baud.h"
#include "device/port.h"
#include "device/reply.h"
#include "protocol/protocol.h"
#include "report.h"

#define PATIENCE_MS 10000 /* for the greeting, or for some headway */
#define REVIVAL_MS 3000   /* for the greeting of a device that has fallen silent */
#define POLL_INTERVAL_MS 200
#define BACKLOG_MS 4000 /* a greeting is given up to this much longer while bytes still come */
#define BAUD_ANSWER_MS 2000
#define BAUD_TRIAL_MS 2000
#define BAUD_TRIAL_RESENDS_MAX 3U
#define STRAY_LINES_MAX 2U /* any more damaged lines, with no headway, mean noise */
#define SETBACKS_MAX 3U

#define NOISY "the link is too noisy to get a line through"

static void queue_bytes(void *context, span bytes)
{
    wire_queue(&((device *)context)->wire, bytes);
}

static void advance_clock(device *d)
{
    const gint64 now = g_get_monotonic_time();
    d->clock_us += MIN(now - d->serviced_us, G_TIME_SPAN_MILLISECOND * 2 * DEVICE_TICK_MS);
    d->serviced_us = now;
}

static gint64 after(const device *d, gint64 milliseconds)
{
    return d->clock_us + milliseconds * d->wire.slowdown * G_TIME_SPAN_MILLISECOND;
}

static void note_headway(device *d)
{
    d->deadline_us = after(d, PATIENCE_MS);
    d->damaged = 0;
}

device *device_open(const settings *s, unsigned index)
{
    g_autofree device *d = g_new0(device, 1);
    d->engine_off = s->engine_off;
    if (!wire_open(&d->wire, s, index)) {
        return NULL;
    }
    note_headway(d);
    return g_steal_pointer(&d);
}

void device_close(device *d)
{
    if (d->fast) { /* a Ctrl-C at this rate also slows the device down */
        (void)port_set_baud(d->wire.fd, BAUD_FIRST);
    }
    if (d->wire.child == 0) {
        const bool has_been_ours = d->doubt_us != 0;
        wire_interrupt(&d->wire, has_been_ours ? WIRE_INTERRUPT_TRIES : 1);
    }
    wire_close(&d->wire);
    g_free(d);
}

void device_fail(device *d, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    g_autofree char *cause = g_strdup_vprintf(format, arguments);
    va_end(arguments);
    if (d->state != DEVICE_FAILED) {
        report("%s: %s", d->wire.name, cause);
    }
    d->state = DEVICE_FAILED;
}

/* Each greeting has a new nonce: nothing that the device sent before it can be mistaken for new.
 * Each is waited for half as long again as the last. */
static void greet(device *d)
{
    const uint32_t nonce = g_random_int();
    g_autofree char *greeting = g_strdup_printf(WIRE_BACK_TO_PROMPT "checked %08x\n", nonce);
    channel_open(&d->channel, FRAME_FROM_HOST, nonce, queue_bytes, d);
    wire_queue(&d->wire, span_of(greeting));
    gint64 patience = POLL_INTERVAL_MS;
    for (unsigned i = 0; i < d->greetings; i++) {
        patience += patience / 2;
    }
    d->due_us = after(d, patience);
    d->greeted_us = after(d, patience + BACKLOG_MS);
    d->greetings++;
}

static void poll_device(device *d)
{
    channel_signal(&d->channel, FRAME_POLL, span_of(""));
    d->due_us = after(d, POLL_INTERVAL_MS);
}

static void ask_for_baud(device *d)
{
    if (d->wire.wanted_baud == BAUD_FIRST) {
        d->state = DEVICE_READY;
        return;
    }
    g_autofree char *request = g_strdup_printf("baud %u", d->wire.wanted_baud);
    device_send(d, request);
    d->state = DEVICE_ASKING_BAUD;
    d->due_us = after(d, BAUD_ANSWER_MS); /* a poll that came after the change would undo it */
}

static void accept_greeting(device *d, const char *line)
{
    uint32_t nonce = 0;
    d->due_us = after(d, POLL_INTERVAL_MS);
    if (!span_from_hex(reply_field(line, "nonce"), &nonce) || nonce != d->channel.nonce) {
        device_fail(d, "unexpected greeting: %s", line);
    } else if (reply_count(line, "protocol") != PROTOCOL_VERSION) {
        device_fail(d, "its protocol is version %.*s, and this dlxctl speaks version %u",
                    SPAN_ARGS(reply_field(line, "protocol")), PROTOCOL_VERSION);
    } else if (d->engine_off) {
        device_send(d, "engine off");
        d->state = DEVICE_SETTING_ENGINE;
    } else {
        ask_for_baud(d);
    }
}

/* The greeting, at the first rate, brings the device back to that too. */
void device_restart(device *d)
{
    if (d->state != DEVICE_FAILED) {
        d->state = DEVICE_GREETING;
    }
    d->heard = d->wire.prompted = false;
    d->greetings = 0;
    d->due_us = 0;
    note_headway(d);
    d->progress[0] = '\0';
    g_byte_array_set_size(d->wire.unsent, 0);
    if (d->fast && !port_set_baud(d->wire.fd, BAUD_FIRST)) {
        device_fail(d, "the port cannot go back to %u baud", BAUD_FIRST);
    }
    d->fast = false;
}

static void fall_back(device *d)
{
    report("%s: warning: %u baud does not work here; staying at %u", d->wire.name,
           d->wire.wanted_baud, BAUD_FIRST);
    d->wire.wanted_baud = BAUD_FIRST;
    device_restart(d);
}

void device_recover(device *d, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    g_autofree char *cause = g_strdup_vprintf(format, arguments);
    va_end(arguments);
    if (d->state == DEVICE_FAILED || ++d->setbacks > SETBACKS_MAX) {
        device_fail(d, "%s, time after time", cause);
    } else {
        report("%s: warning: %s; its work will be redone", d->wire.name, cause);
        device_restart(d);
    }
}

/* Takes the replies that come before the device is ready for the caller. */
static void set_up(device *d)
{
    char line[FRAME_PAYLOAD_MAX + 1];
    size_t length = 0;
    const bool abandoned = d->due_us == 0; /* the channel may still hold lines from before */
    if (d->state >= DEVICE_READY || abandoned || !channel_take(&d->channel, line, &length)) {
        return;
    }
    note_headway(d);
    const uint64_t most = reply_count(line, "most");
    if (d->state == DEVICE_GREETING) {
        accept_greeting(d, line);
    } else if (d->state == DEVICE_SETTING_ENGINE) {
        ask_for_baud(d);
    } else if (d->state == DEVICE_TRYING_BAUD) {
        d->state = DEVICE_READY;
    } else if (reply_is(line, "ok") && port_set_baud(d->wire.fd, d->wire.wanted_baud)) {
        d->fast = true;
        d->state = DEVICE_TRYING_BAUD;
        wire_queue(&d->wire, span_of("\n"));
        device_send(d, "info");
        d->due_us = after(d, POLL_INTERVAL_MS);
        d->deadline_us = after(d, BAUD_TRIAL_MS);
    } else if (most > 0 && most < d->wire.wanted_baud) {
        d->wire.wanted_baud = baud_at_most((unsigned)most);
        report("%s: warning: this board's serial port is slower; trying %u baud", d->wire.name,
               d->wire.wanted_baud);
        ask_for_baud(d);
    } else {
        fall_back(d);
    }
}

static void hear_frame(device *d, const frame *f, bool moved)
{
    d->doubt_us = after(d, PATIENCE_MS / 2);
    if (f->kind == FRAME_STATUS && f->payload.length > 0) {
        g_snprintf(d->progress, sizeof d->progress, "%.*s", SPAN_ARGS(f->payload));
        const uint64_t nodes = reply_count(d->progress, "nodes");
        moved = moved || nodes != d->nodes;
        d->nodes = nodes;
    }
    if (moved && d->state == DEVICE_READY) {
        note_headway(d);
    }
}

/* The banner, or what the plain mode says to a frame. */
static bool shows_reset(span line)
{
    const span first = span_word(&line);
    return span_is(first, "dlxfw") ||
           (span_is(first, "err") && span_is(span_word(&line), "not_checked"));
}

static void receive_byte(device *d, char byte)
{
    frame f;
    const uint8_t acked = d->channel.acked;
    const uint8_t received = d->channel.received;
    const channel_event event = channel_feed(&d->channel, byte, &f);
    if (event == CHANNEL_FRAME) {
        hear_frame(d, &f, acked != d->channel.acked || received != d->channel.received);
    } else if (d->state == DEVICE_GREETING) {
        d->heard = true;
        d->due_us = MAX(d->due_us, MIN(after(d, POLL_INTERVAL_MS), d->greeted_us));
    } else if (event == CHANNEL_NOISE && shows_reset(f.payload)) {
        device_recover(d, "the device was reset");
    } else {
        d->damaged += event == CHANNEL_NOISE;
    }
    set_up(d);
}

/* A silent device may be at another rate, or stuck in a loop. A greeting mends either. */
static void lose_patience(device *d)
{
    const bool silent = d->clock_us >= d->doubt_us;
    const bool noisy = d->damaged > STRAY_LINES_MAX || (!silent && d->channel.resends > 0);
    if (d->state == DEVICE_GREETING) {
        device_fail(d, d->wire.prompted ? NOISY
                       : d->heard       ? "it answers, but not as dlxfw does. Is it the right port?"
                                        : "no answer. Is the firmware loaded and running?");
    } else if (d->state == DEVICE_ASKING_BAUD || d->state == DEVICE_TRYING_BAUD ||
               (d->fast && noisy)) {
        fall_back(d);
    } else if (noisy) {
        device_fail(d, NOISY);
    } else if (silent) {
        device_recover(d, "the device has stopped answering");
        d->deadline_us = after(d, REVIVAL_MS);
    } else {
        device_fail(d, "the device answers, but its work does not advance");
    }
}

void device_service(device *d, bool awaited)
{
    char bytes[4096];
    if (d->state == DEVICE_FAILED) {
        return;
    }
    advance_clock(d);
    if (d->clock_us >= d->due_us) {
        (d->state == DEVICE_GREETING ? greet : poll_device)(d);
    }
    const ssize_t count = wire_exchange(&d->wire, bytes, sizeof bytes);
    if (count < 0) {
        device_fail(d,
                    d->wire.child != 0 ? "it has exited" : "the port is gone. Was it unplugged?");
    }
    /* After a restart, the rest is from the abandoned conversation. */
    for (ssize_t i = 0; i < count && d->due_us != 0 && d->state != DEVICE_FAILED; i++) {
        receive_byte(d, bytes[i]);
    }
    if (d->state == DEVICE_READY && (!awaited || d->channel.taken != d->channel.received)) {
        note_headway(d); /* the next move is the caller's */
    }
    if (d->state == DEVICE_TRYING_BAUD && d->channel.resends > BAUD_TRIAL_RESENDS_MAX) {
        fall_back(d);
    } else if (d->state != DEVICE_FAILED && d->clock_us >= d->deadline_us) {
        lose_patience(d);
    }
}

bool device_can_send(const device *d)
{
    return d->state == DEVICE_READY && channel_can_send(&d->channel);
}

void device_send(device *d, const char *line)
{
    channel_send(&d->channel, span_of(line));
}

bool device_take(device *d, char line[FRAME_PAYLOAD_MAX + 1])
{
    size_t length = 0;
    return d->state == DEVICE_READY && channel_take(&d->channel, line, &length);
}
