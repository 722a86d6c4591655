/* The serial rings. For input, the interrupt handler alone advances `stored`, the firmware alone
 * `taken`.
 *
 * A full ring drops nothing: bytes stay in the UART until there is room. A link with flow control
 * then waits, and on one without, it is the UART that reports the overrun.
 */
#include "shared/platform.h"

#define OUTPUT_RING 512U /* holds the longest frame */

static volatile uint8_t bytes[BSP_SERIAL_RING];
static volatile uint8_t overruns[BSP_SERIAL_RING / 8]; /* a bit a place: it holds no byte */
static volatile uint32_t stored, taken;
static volatile bool paused;

bool serial_receive(void)
{
    bool urgent = false;
    while (stored - taken < BSP_SERIAL_RING) {
        const int byte = platform_uart_read();
        if (byte == BSP_SERIAL_EMPTY) {
            return urgent;
        }
        urgent = urgent || byte == BSP_CTRL_C;
        const uint32_t place = stored % BSP_SERIAL_RING;
        const uint32_t bit = 1U << (place % 8);
        const uint32_t others = overruns[place / 8] & ~bit;
        bytes[place] = (uint8_t)byte;
        overruns[place / 8] = (uint8_t)(byte == BSP_SERIAL_OVERRUN ? others | bit : others);
        stored++;
    }
    paused = true;
    platform_uart_interrupts(false);
    return true;
}

size_t bsp_serial_waiting(void)
{
    return stored - taken;
}

int bsp_serial_peek(size_t offset)
{
    if (offset >= bsp_serial_waiting()) {
        return BSP_SERIAL_EMPTY;
    }
    const uint32_t place = (taken + offset) % BSP_SERIAL_RING;
    return (overruns[place / 8] >> (place % 8) & 1) != 0 ? BSP_SERIAL_OVERRUN : bytes[place];
}

int bsp_serial_read(void)
{
    const int byte = bsp_serial_peek(0);
    if (byte != BSP_SERIAL_EMPTY) {
        taken++;
    }
    if (paused) {
        paused = false;
        platform_uart_interrupts(true);
    }
    return byte;
}

static uint8_t output[OUTPUT_RING];
static uint32_t written, pushed;

bool bsp_serial_push(void)
{
    while (pushed != written && platform_uart_write(output[pushed % OUTPUT_RING])) {
        pushed++;
    }
    return pushed != written;
}

void bsp_serial_write(const char *text, size_t length)
{
    for (size_t i = 0; i < length; i++) {
        while (written - pushed == OUTPUT_RING) {
            (void)bsp_serial_push();
        }
        output[written++ % OUTPUT_RING] = (uint8_t)text[i];
    }
    (void)bsp_serial_push();
}
