/* QEMU's `virt` machine: a 16550 UART behind a PLIC, the CLINT's clock, and the test finisher. */
#include "riscv/counters/counters.h"
#include "riscv/mtime.h"

#define FINISHER 0x00100000U
#define FINISHER_RESET 0x7777U

#define MTIME 0x0200BFF8U
#define MTIME_PER_MS 10000U
#define MTIMECMP 0x02004000U
#define MIE_TIMER 0x80U
#define MCAUSE_TIMER 0x80000007U
#define TICK_MS 50U

#define UART_SOURCE 10U
#define PLIC_PRIORITY (0x0C000000U + 4U * UART_SOURCE)
#define PLIC_ENABLE 0x0C002000U /* this and the next two: hart 0, machine mode */
#define PLIC_THRESHOLD 0x0C200000U
#define PLIC_CLAIM 0x0C200004U

#define UART ((volatile uint8_t *)0x10000000U)
enum {
    UART_DATA = 0,
    UART_IER = 1,
    UART_FCR = 2,
    UART_LCR = 3,
    UART_LSR = 5
};
enum {
    UART_DIVISOR_LOW = 0,
    UART_DIVISOR_HIGH = 1
};

#define IER_RECEIVED 0x01U
#define FCR_FIFO_OF_14 0xC1U
#define LCR_8N1 0x03U
#define LCR_DIVISOR 0x80U
#define LSR_READY 0x01U
#define LSR_OVERRUN 0x02U
#define LSR_DAMAGED 0x1CU /* the next byte has a parity or framing error, or is a break */
#define LSR_CAN_SEND 0x20U
#define LSR_ALL_SENT 0x40U

#define DIVISOR_115200 2U /* of a 3.6864 MHz clock */

const char bsp_board_name[] = "qemu-virt";
const bool platform_counts_cycles = false;
const uintptr_t platform_unmapped_address = 0x00080000U;

static volatile bool overrun, damaged;

/* Reading the status clears its error flags, so every reader goes through here. */
static uint32_t line_status(void)
{
    const uint32_t status = UART[UART_LSR];
    if ((status & LSR_OVERRUN) != 0) {
        overrun = true;
    }
    if ((status & LSR_DAMAGED) != 0) {
        damaged = true;
    }
    return status;
}

int platform_uart_read(void)
{
    if ((line_status() & LSR_READY) != 0) {
        const uint8_t byte = UART[UART_DATA];
        if (!damaged) {
            return byte;
        }
        damaged = false;
        return BSP_SERIAL_OVERRUN;
    }
    if (overrun) { /* the lost bytes came after those that the UART held */
        overrun = false;
        return BSP_SERIAL_OVERRUN;
    }
    return BSP_SERIAL_EMPTY;
}

void platform_uart_interrupts(bool enabled)
{
    UART[UART_IER] = enabled ? IER_RECEIVED : 0;
}

void platform_init(void)
{
    UART[UART_LCR] = LCR_DIVISOR;
    UART[UART_DIVISOR_LOW] = DIVISOR_115200;
    UART[UART_DIVISOR_HIGH] = 0;
    UART[UART_LCR] = LCR_8N1;
    register_write(PLIC_PRIORITY, 1);
    register_write(PLIC_THRESHOLD, 0);
    register_write(PLIC_ENABLE, 1U << UART_SOURCE);
    platform_uart_interrupts(true);
    CSR_WRITE(mie, MIE_EXTERNAL);
}

/* QEMU delivers input faster through the FIFO, but turning it on drops any byte that has arrived,
 * as the first of a piped script has by start-up. */
void bsp_serial_favour_speed(void)
{
    UART[UART_FCR] = FCR_FIFO_OF_14;
}

uint32_t bsp_milliseconds(void)
{
    return mtime_to_ms(mtime_read(MTIME), MTIME_PER_MS);
}

/* mtime runs on while the host gives QEMU no CPU, so the watchdog counts timer interrupts instead.
 * They come only for a while after a Ctrl-C. */
static volatile uint32_t ticks;
static uint32_t ticks_to_come;

uint32_t platform_watchdog_ms(void)
{
    return ticks * TICK_MS;
}

static void tick_again(void)
{
    mtime_set_alarm(MTIMECMP, mtime_read(MTIME) + (uint64_t)TICK_MS * MTIME_PER_MS);
    CSR_SET(mie, MIE_TIMER);
}

void platform_interrupt(void)
{
    uint32_t cause = 0;
    CSR_READ(mcause, cause);
    if (cause == MCAUSE_TIMER) {
        ticks++;
        CSR_CLEAR(mie, MIE_TIMER);
        if (--ticks_to_come > 0) {
            tick_again();
        }
        watchdog_check();
        return;
    }
    const uint32_t source = register_read(PLIC_CLAIM);
    if (serial_receive()) {
        if (ticks_to_come == 0) {
            tick_again();
        }
        ticks_to_come = 2U * BSP_STUCK_MS / TICK_MS;
    }
    register_write(PLIC_CLAIM, source);
}

bool platform_uart_write(uint8_t byte)
{
    if ((line_status() & LSR_CAN_SEND) == 0) {
        return false;
    }
    UART[UART_DATA] = byte;
    return true;
}

void bsp_reset(void)
{
    bsp_serial_flush();
    while ((line_status() & LSR_ALL_SENT) == 0) {
    }
    for (;;) {
        register_write(FINISHER, FINISHER_RESET);
    }
}
