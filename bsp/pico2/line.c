/* One serial line made of two: it hears both USB and UART0, and answers where it last heard. */
#include "pico2/rp2350.h"
#include "usb/usb.h"

/* The least at which a Ctrl-C at 115200 is a break, and the most that is a usual rate. */
#define BAUD_MIN 230400U
#define BAUD_MAX 3000000U

#define DRAIN_MS 500U /* for a host that has the port open, and does not read */

#define OTP_CHIP_ID 0x40130000U /* 64 bits */
#define CHIP_ID_DIGITS 16U

static volatile bool on_usb;

/* Raspberry Pi lets any standard serial port on its chips have these ids, with its own strings. */
usb_identity platform_usb_identity(void)
{
    static char serial_number[CHIP_ID_DIGITS + 1];
    for (uint32_t i = 0; i < CHIP_ID_DIGITS; i++) {
        const uint32_t word = register_read(OTP_CHIP_ID + i / 8U * 4U);
        serial_number[CHIP_ID_DIGITS - 1U - i] = "0123456789ABCDEF"[word >> i % 8U * 4U & 0xFU];
    }
    return (usb_identity){0x2E8A, 0x0009, "dlxfw on Pico 2", serial_number};
}

/* Noise on the UART's pin, as when a probe is plugged in, is not a word to it. */
int platform_uart_read(void)
{
    int byte = uart_read();
    if (byte >= 0) {
        on_usb = false;
    } else if (on_usb || byte == BSP_SERIAL_EMPTY) {
        byte = usb_serial_read();
        on_usb = on_usb || byte >= 0;
    }
    return byte;
}

bool platform_uart_write(uint8_t byte)
{
    CSR_CLEAR(mstatus, MSTATUS_MIE);
    const bool taken = on_usb ? usb_serial_write(byte) : uart_write(byte);
    CSR_SET(mstatus, MSTATUS_MIE);
    return taken;
}

/* USB goes on serving its host meanwhile, and no interrupt of its own tells of a half-read packet.
 */
void platform_uart_interrupts(bool enabled)
{
    uart_interrupts(enabled);
    if (enabled) {
        interrupt_now();
    }
}

void bsp_serial_favour_speed(void)
{
    /* The FIFOs are always on. */
}

static bool is_drained(void)
{
    CSR_CLEAR(mstatus, MSTATUS_MIE);
    const bool drained = uart_is_drained() && (!on_usb || usb_serial_is_drained());
    CSR_SET(mstatus, MSTATUS_MIE);
    return drained;
}

static void await_all_sent(void)
{
    bsp_serial_flush();
    const uint32_t start = bsp_milliseconds();
    while (!is_drained() && bsp_milliseconds() - start < DRAIN_MS) {
    }
}

bsp_rates bsp_serial_rates(void)
{
    return (bsp_rates){BAUD_MIN, BAUD_MAX};
}

/* USB has one speed, whatever rate the two ends name. */
void bsp_serial_set_baud(uint32_t baud)
{
    if (!on_usb) {
        await_all_sent();
        uart_set_baud(baud);
    }
}

void bsp_reset(void)
{
    await_all_sent();
    chip_reset();
}
