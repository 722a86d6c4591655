#include "protocol/session.h"

#include "protocol/checked.h"
#include "protocol/plain.h"

/* Stays set after the host has left the checked mode, until the next read: the rest of the
 * abandoned command's output goes nowhere. */
static bool checked;
static bool engine_allowed;

/* Only one mode is open at a time. */
static union {
    char line[LINE_LENGTH_MAX];
    channel host;
} memory;

void session_enter_plain(void)
{
    checked = false;
    engine_allowed = true;
    checked_close();
    plain_open(memory.line);
}

void session_enter_checked(uint32_t nonce)
{
    if (!checked) {
        plain_write_line(span_of("")); /* the first frame starts a line of its own */
    }
    checked = engine_allowed = true;
    checked_open(&memory.host, nonce);
}

void session_allow_engine(bool allowed)
{
    engine_allowed = allowed;
}

bool session_allows_engine(void)
{
    return engine_allowed;
}

line_event session_read(const char *prompt, bool echo, span *line)
{
    if (!checked) {
        return plain_read(prompt, echo, line);
    }
    const line_event event = checked_read(line);
    if (checked_is_open()) {
        return event;
    }
    session_enter_plain();
    return LINE_CANCELLED;
}

void session_write_line(span line)
{
    if (checked) {
        checked_write_line(line);
    } else {
        plain_write_line(line);
    }
}

line_signals session_poll(void)
{
    return checked ? checked_poll() : plain_poll();
}

void session_write_progress(span line)
{
    if (checked) {
        checked_write_status(line);
    } else if (line.length > 0) {
        plain_write_line(line);
    }
}
