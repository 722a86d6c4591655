/* The serial line. A system call costs as much as a hundred search steps, so bytes move in blocks:
 * when the firmware has nothing to do, and at each tick while it has. */
#include <errno.h>
#include <poll.h>
#include <signal.h>
#include <stdatomic.h>
#include <unistd.h>

#include "native/native.h"

/* Half of the checked mode's window: the host deals with those while the others are worked out. */
#define LINES_A_BLOCK 4U

typedef struct {
    uint8_t bytes[BSP_SERIAL_RING];
    size_t start, end;
} block;

static block input, output;
static unsigned lines_unsent;
static bool input_ended;
static volatile sig_atomic_t busy; /* the blocks are in use, so the tick must leave them alone */

static void set_busy(bool on)
{
    atomic_signal_fence(memory_order_seq_cst);
    busy = on;
    atomic_signal_fence(memory_order_seq_cst);
}

static bool await(int fd, short event, int milliseconds)
{
    return poll(&(struct pollfd){.fd = fd, .events = event}, 1, milliseconds) > 0;
}

static void send_block(void)
{
    while (output.start < output.end) {
        const ssize_t sent =
            write(STDOUT_FILENO, output.bytes + output.start, output.end - output.start);
        if (sent >= 0) {
            output.start += (size_t)sent;
        } else if (errno == EAGAIN || errno == EINTR) {
            (void)await(STDOUT_FILENO, POLLOUT, -1);
        } else {
            _exit(1);
        }
    }
    output.start = output.end = lines_unsent = 0;
}

static void receive_block(bool wait)
{
    if (input.start < input.end || input_ended || (!wait && !await(STDIN_FILENO, POLLIN, 0))) {
        return;
    }
    const ssize_t got = read(STDIN_FILENO, input.bytes, sizeof input.bytes);
    input.start = 0;
    input.end = got > 0 ? (size_t)got : 0;
    if (got < 0 && (errno == EAGAIN || errno == EINTR)) {
        (void)await(STDIN_FILENO, POLLIN, wait ? -1 : 0);
    } else {
        input_ended = got <= 0;
    }
}

int platform_uart_read(void)
{
    return input.start < input.end ? input.bytes[input.start++] : BSP_SERIAL_EMPTY;
}

bool platform_uart_write(uint8_t byte)
{
    set_busy(true);
    output.bytes[output.end++] = byte;
    if (output.end == sizeof output.bytes || (byte == '\n' && ++lines_unsent == LINES_A_BLOCK)) {
        send_block();
    }
    set_busy(false);
    return true;
}

/* What a full ring has left in the block is taken at the next tick or wait. */
void platform_uart_interrupts(bool enabled)
{
    (void)enabled;
}

void bsp_serial_favour_speed(void)
{
}

void line_flush(void)
{
    set_busy(true);
    send_block();
    set_busy(false);
}

bool line_service(void)
{
    if (busy) {
        return false;
    }
    send_block();
    receive_block(false);
    return serial_receive();
}

/* The program ends when its input has ended and been answered. */
void bsp_wait(void)
{
    set_busy(true);
    send_block();
    if (bsp_serial_waiting() == 0) {
        receive_block(true);
        (void)serial_receive();
    }
    if (input_ended && bsp_serial_waiting() == 0) {
        _exit(0);
    }
    set_busy(false);
}
