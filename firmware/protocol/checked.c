#include "protocol/checked.h"

#include "bsp.h"

/* Noise can make one Ctrl-C, but hardly this many in a row. */
#define CTRL_CS_TO_LEAVE 3U

_Static_assert(CHANNEL_WINDOW *FRAME_MAX < BSP_SERIAL_RING, "a window must fit the ring");

static channel *host;
static char current[FRAME_PAYLOAD_MAX + 1];

static struct {
    bool open;
    bool polled;
    bool stopping; /* the lines numbered below stop_before are to be cut short */
    uint8_t stop_before;
    uint32_t ctrl_cs;
} mode;

static void write_bytes(void *context, span bytes)
{
    (void)context;
    bsp_serial_write(bytes.at, bytes.length);
}

void checked_open(channel *c, uint32_t nonce)
{
    host = c;
    channel_open(host, FRAME_FROM_DEVICE, nonce, write_bytes, NULL);
    bsp_serial_favour_speed();
    mode.open = true;
    mode.polled = mode.stopping = false;
}

void checked_close(void)
{
    mode.open = false;
    mode.ctrl_cs = 0;
}

bool checked_is_open(void)
{
    return mode.open;
}

static void receive_byte(int byte)
{
    frame f;
    mode.ctrl_cs = byte == BSP_CTRL_C ? mode.ctrl_cs + 1 : 0;
    if (mode.ctrl_cs == CTRL_CS_TO_LEAVE) {
        checked_close();
    } else if (channel_feed(host, (char)byte, &f) == CHANNEL_FRAME) {
        if (f.kind == FRAME_STOP) {
            mode.stopping = true;
            mode.stop_before = f.seq;
        }
        mode.polled = mode.polled || f.kind == FRAME_POLL || f.kind == FRAME_STOP;
    }
}

/* An overrun needs no care here: it spoils a frame, which is then resent. */
static void pump(void)
{
    (void)bsp_serial_push();
    for (size_t left = bsp_serial_waiting(); left > 0 && mode.open; left--) {
        receive_byte(bsp_serial_read());
    }
}

void checked_write_status(span line)
{
    if (mode.open && mode.polled) {
        mode.polled = false;
        channel_signal(host, FRAME_STATUS, line);
        bsp_serial_flush(); /* the command may not poll again for a while */
    }
}

static void pump_and_answer(void)
{
    pump();
    checked_write_status(span_of(""));
}

line_event checked_read(span *line)
{
    pump_and_answer();
    const uint8_t number = host->taken;
    line->at = current;
    if (!mode.open || !channel_take(host, current, &line->length)) {
        return LINE_NONE;
    }
    if (number == mode.stop_before) {
        mode.stopping = false;
    }
    return LINE_READY;
}

void checked_write_line(span line)
{
    while (mode.open && !channel_can_send(host)) {
        bsp_wait();
        pump_and_answer();
    }
    if (mode.open) {
        channel_send(host, line);
    }
}

line_signals checked_poll(void)
{
    pump();
    return (line_signals){.stop = mode.stopping || !mode.open, .progress_wanted = mode.polled};
}
