#include <setjmp.h>
#include <string.h>

#include "host/host.h"
#include "protocol/protocol.h"
#include "shared/platform.h"

#define FIFO_DEPTH 16U
#define OUTPUT_KEPT ((size_t)1 << 16U)

typedef enum {
    RUNNING,
    STUCK,
    RESET,
    TRAPPED
} run_event;

const char bsp_board_name[] = "host";

static struct {
    const host_peer *peer;
    span input;
    size_t arrived, lost_at, losses;
    bool losing;
    int fifo[FIFO_DEPTH + 1]; /* the extra place is for an overrun */
    size_t fifo_count;
    uint32_t milliseconds, quiet_ms;
    size_t output_length;
    char output[2 * OUTPUT_KEPT + 1];
    jmp_buf escape;
} host;

static void arrive(int byte)
{
    host.losses += host.fifo_count >= FIFO_DEPTH;
    if (host.fifo_count <= FIFO_DEPTH) {
        host.fifo[host.fifo_count] = host.fifo_count < FIFO_DEPTH ? byte : BSP_SERIAL_OVERRUN;
        host.fifo_count++;
    }
    serial_receive();
}

/* One byte's time on the line. */
static bool pass_time(void)
{
    if (host.arrived == host.input.length) {
        serial_receive();
        return false;
    }
    const bool lost = host.losing && host.arrived == host.lost_at;
    arrive(lost ? BSP_SERIAL_OVERRUN : (unsigned char)host.input.at[host.arrived]);
    host.arrived++;
    host.quiet_ms = 0;
    return true;
}

static span heard(void)
{
    host.output[host.output_length] = '\0';
    return (span){host.output, host.output_length};
}

static bool ask_peer(bool waiting)
{
    host.input = host.peer->next(heard(), waiting);
    host.arrived = host.quiet_ms = 0;
    return pass_time();
}

int platform_uart_read(void)
{
    if (host.fifo_count == 0) {
        return BSP_SERIAL_EMPTY;
    }
    const int byte = host.fifo[0];
    memmove(host.fifo, host.fifo + 1, --host.fifo_count * sizeof host.fifo[0]);
    return byte;
}

void platform_uart_interrupts(bool enabled)
{
    if (enabled) {
        serial_receive();
    }
}

void bsp_serial_favour_speed(void)
{
}

bool platform_uart_write(uint8_t byte)
{
    if (host.output_length == 2 * OUTPUT_KEPT) {
        memcpy(host.output, host.output + OUTPUT_KEPT, OUTPUT_KEPT);
        host.output_length = OUTPUT_KEPT;
    }
    host.output[host.output_length++] = (char)byte;
    (void)pass_time();
    return true;
}

void bsp_wait(void)
{
    if (bsp_serial_waiting() == 0 && !pass_time() && !ask_peer(true)) {
        longjmp(host.escape, STUCK);
    }
}

bsp_counters bsp_read_counters(void)
{
    for (uint32_t tick = 0; tick < host.peer->pace; tick++, host.milliseconds++) {
        if (!pass_time() && ++host.quiet_ms > host.peer->patience_ms) {
            (void)ask_peer(false);
        }
    }
    return (bsp_counters){0, 0};
}

uint32_t bsp_milliseconds(void)
{
    return host.milliseconds;
}

size_t bsp_stack_headroom(void)
{
    return UINT16_MAX; /* the host's stack is not the one in question */
}

void bsp_provoke(bsp_fault fault)
{
    (void)fault;
    longjmp(host.escape, TRAPPED);
}

void bsp_reset(void)
{
    longjmp(host.escape, RESET);
}

void host_boot(void)
{
    host.arrived = host.input.length = host.fifo_count = 0;
    while (bsp_serial_read() != BSP_SERIAL_EMPTY) {
    }
    protocol_start();
}

void host_lose_byte(size_t offset)
{
    host.losing = true;
    host.lost_at = offset;
}

size_t host_losses(void)
{
    return host.losses;
}

static const char *converse(const host_peer *peer, span first)
{
    host.peer = peer;
    host.input = first;
    host.arrived = host.output_length = host.quiet_ms = 0;
    switch (setjmp(host.escape)) {
    case STUCK:
        host.losing = false;
        return heard().at;
    case RESET:
        protocol_start();
        break;
    case TRAPPED:
        protocol_report_trap("provoked", 0, 0);
        break;
    default:
        break;
    }
    for (;;) {
        if (!protocol_serve_line()) {
            bsp_wait();
        }
    }
}

void bsp_watch(bool on)
{
    (void)on;
}

const char *host_serve(const host_peer *peer)
{
    return converse(peer, span_of(""));
}

static span interrupt_search(span output, bool waiting)
{
    (void)output;
    return span_of(waiting ? "" : "\3");
}

const char *host_converse(const char *bytes, size_t length)
{
    static const host_peer person = {interrupt_search, .pace = 1, .patience_ms = 20000};
    return converse(&person, (span){bytes, length});
}
