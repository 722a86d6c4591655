#include "device/wire.h"

#include <errno.h>
#include <unistd.h>

#include "device/baud.h"
#include "device/emulator.h"
#include "device/port.h"

/* The simulator takes seconds over the longest stretch in which the firmware does not listen. */
#define SIM_SLOWDOWN 10U

#define PROMPT "dlx> "
#define PROMPT_PATIENCE_MS 200

unsigned wire_count(const settings *s)
{
    return s->ports->len +
           MAX((unsigned)s->jobs, s->ports->len == 0 || settings_has(s, FLAG_SIM | FLAG_NATIVE));
}

/* For a device that runs that much slower than real time. */
static unsigned users_slowdown(void)
{
    const char *text = g_getenv("DLX_SLOWDOWN");
    const gint64 factor = text != NULL ? g_ascii_strtoll(text, NULL, 10) : 1;
    return (unsigned)CLAMP(factor, 1, 1000);
}

bool wire_open(wire *w, const settings *s, unsigned index)
{
    *w = (wire){.name = "QEMU", .wanted_baud = BAUD_FIRST, .slowdown = users_slowdown()};
    if (index < s->ports->len) {
        const port_setting *port = &g_array_index(s->ports, port_setting, index);
        w->name = port->path;
        w->wanted_baud = port->baud;
        w->fd = port_open(port->path);
    } else if (settings_has(s, FLAG_SIM)) {
        w->name = "the simulator";
        w->slowdown *= SIM_SLOWDOWN;
        w->fd = emulator_start_sim(&w->child);
    } else if (settings_has(s, FLAG_NATIVE)) {
        w->name = "the native firmware";
        w->fd = emulator_start_native(&w->child);
    } else {
        w->is_qemu = true;
        w->fd = emulator_start_qemu(settings_has(s, FLAG_STATS), &w->child);
    }
    w->unsent = w->fd >= 0 ? g_byte_array_new() : NULL;
    return w->fd >= 0;
}

void wire_close(wire *w)
{
    if (w->child != 0) {
        emulator_stop(w->child);
        close(w->fd);
    } else {
        port_close(w->fd);
    }
    g_byte_array_unref(w->unsent);
}

void wire_interrupt(wire *w, unsigned tries)
{
    char ignored[4096];
    g_byte_array_set_size(w->unsent, 0);
    w->prompted = false;
    for (; tries > 0 && !w->prompted; tries--) {
        const gint64 end_us = g_get_monotonic_time() + G_TIME_SPAN_MILLISECOND * PROMPT_PATIENCE_MS;
        wire_queue(w, span_of("\3" WIRE_BACK_TO_PROMPT)); /* one may only undo a higher rate */
        while (!w->prompted && g_get_monotonic_time() < end_us) {
            struct pollfd request = wire_poll_request(w);
            poll(&request, 1, PROMPT_PATIENCE_MS / 4);
            if (wire_exchange(w, ignored, sizeof ignored) < 0) {
                return;
            }
        }
    }
}

void wire_queue(wire *w, span bytes)
{
    g_byte_array_append(w->unsent, (const guint8 *)bytes.at, (guint)bytes.length);
}

struct pollfd wire_poll_request(const wire *w)
{
    return (struct pollfd){.fd = w->fd, .events = w->unsent->len > 0 ? POLLIN | POLLOUT : POLLIN};
}

static bool is_transient(int error)
{
    return error == EAGAIN || error == EINTR;
}

/* The prompt may straddle two reads. */
static void watch_for_prompt(wire *w, const char *bytes, size_t count)
{
    char seam[2 * sizeof w->tail];
    const size_t first = MIN(count, sizeof w->tail);
    memcpy(seam, w->tail, sizeof w->tail);
    memcpy(seam + sizeof w->tail, bytes, first);
    w->prompted = w->prompted || memmem(bytes, count, PROMPT, strlen(PROMPT)) != NULL ||
                  memmem(seam, sizeof w->tail + first, PROMPT, strlen(PROMPT)) != NULL;
    memcpy(w->tail, count > first ? bytes + count - first : seam + first, sizeof w->tail);
}

ssize_t wire_exchange(wire *w, char *buffer, size_t size)
{
    const ssize_t sent = w->unsent->len > 0 ? write(w->fd, w->unsent->data, w->unsent->len) : 0;
    if (sent < 0 && !is_transient(errno)) {
        return -1;
    }
    if (sent > 0) {
        g_byte_array_remove_range(w->unsent, 0, (guint)sent);
    }
    const ssize_t got = read(w->fd, buffer, size);
    if (got < 0 && is_transient(errno)) {
        return 0;
    }
    watch_for_prompt(w, buffer, (size_t)MAX(got, 0));
    return got > 0 ? got : -1;
}
