/* UART0, an Arm PL011. */
#include "pico2/rp2350.h"

#define DATA 0x40070000U
#define FLAGS 0x40070018U
#define DIVISOR 0x40070024U
#define DIVISOR_64THS 0x40070028U
#define LINE 0x4007002CU
#define CONTROL 0x40070030U
#define INTERRUPT_MASK 0x40070038U
#define INTERRUPT_RAW 0x4007003CU
#define INTERRUPT_CLEAR 0x40070044U

#define DATA_DAMAGED 0x700U /* a framing or parity error, or a break */
#define DATA_BREAK 0x400U
#define FLAG_SENDING 0x08U
#define FLAG_NONE_RECEIVED 0x10U
#define FLAG_NO_ROOM 0x20U
#define LINE_8N1_FIFOS 0x70U
#define CONTROL_ON 0x301U
#define INTERRUPT_RECEIVED 0x50U /* the FIFO is half full, or has had a byte for a while */
#define INTERRUPT_OVERRUN 0x400U

#define FIFO_BYTES 32U
#define BAUD_FIRST 115200U

static bool fast;

/* The write to LINE is what makes a divisor count. */
void uart_set_baud(uint32_t baud)
{
    const uint32_t divisor = (4U * SYSTEM_HZ + baud / 2U) / baud;
    register_write(CONTROL, 0);
    register_write(DIVISOR, divisor / 64U);
    register_write(DIVISOR_64THS, divisor % 64U);
    register_write(LINE, LINE_8N1_FIFOS);
    register_write(CONTROL, CONTROL_ON);
    fast = baud != BAUD_FIRST;
}

void uart_start(void)
{
    block_reset(BLOCK_UART0);
    uart_set_baud(BAUD_FIRST);
    uart_interrupts(true);
}

static bool has_received(void)
{
    return (register_read(FLAGS) & FLAG_NONE_RECEIVED) == 0;
}

int uart_read(void)
{
    if ((register_read(INTERRUPT_RAW) & INTERRUPT_OVERRUN) != 0) {
        /* The gap may lie before the FIFO's last byte or after it, so all go into the gap. */
        for (uint32_t i = 0; i < FIFO_BYTES && has_received(); i++) {
            (void)register_read(DATA);
        }
        register_write(INTERRUPT_CLEAR, INTERRUPT_OVERRUN);
        return BSP_SERIAL_OVERRUN;
    }
    if (!has_received()) {
        return BSP_SERIAL_EMPTY;
    }
    const uint32_t data = register_read(DATA);
    if ((data & DATA_BREAK) != 0 && fast) { /* what a Ctrl-C at the first rate looks like */
        uart_set_baud(BAUD_FIRST);
    }
    return (data & DATA_DAMAGED) != 0 ? BSP_SERIAL_OVERRUN : (int)(data & 0xFFU);
}

bool uart_write(uint8_t byte)
{
    if ((register_read(FLAGS) & FLAG_NO_ROOM) != 0) {
        return false;
    }
    register_write(DATA, byte);
    return true;
}

void uart_interrupts(bool enabled)
{
    register_write(INTERRUPT_MASK, enabled ? INTERRUPT_RECEIVED : 0);
}

bool uart_is_drained(void)
{
    return (register_read(FLAGS) & FLAG_SENDING) == 0;
}
