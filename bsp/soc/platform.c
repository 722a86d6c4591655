/* The project's own SoC (docs/soc.md), on a board or in the simulator. */
#include "riscv/counters/counters.h"

#define UART_DATA 0x80000000U
#define UART_STATUS 0x80000004U
#define UART_BAUD 0x80000008U
#define MILLISECONDS 0x8000000CU
#define LED 0x80000010U
#define FAULT 0x80000014U
#define RESET 0x80000018U

#define DATA_VALID 0x100U
#define DATA_LOST 0x200U
#define STATUS_CAN_SEND 1U
#define STATUS_ALL_SENT 2U
#define FAULT_WAS_WRITE 1U

/* Bits of VexRiscv's own CSRs for external interrupts: 0xBC0 is the mask, 0xFC0 those pending. */
#define INTERRUPT_UART 1U
#define INTERRUPT_FAULT 2U

/* The least at which a Ctrl-C at 115200 is a break. */
#define BAUD_MIN 230400U

/* Its address is the limit of the board's USB chip, which the link gives. */
extern const char soc_baud_max[];

const char bsp_board_name[] = "vexriscv-soc";
const bool platform_counts_cycles = true;
const uintptr_t platform_unmapped_address = 0x90000000U;

int platform_uart_read(void)
{
    const uint32_t data = register_read(UART_DATA);
    if ((data & DATA_VALID) != 0) {
        return (int)(data & 0xFFU);
    }
    return (data & DATA_LOST) != 0 ? BSP_SERIAL_OVERRUN : BSP_SERIAL_EMPTY;
}

void platform_uart_interrupts(bool enabled)
{
    if (enabled) {
        CSR_SET(0xBC0, INTERRUPT_UART);
    } else {
        CSR_CLEAR(0xBC0, INTERRUPT_UART);
    }
}

void platform_init(void)
{
    (void)register_read(FAULT); /* a debugger may have left one */
    CSR_SET(0xBC0, INTERRUPT_UART | INTERRUPT_FAULT);
    CSR_WRITE(mie, MIE_EXTERNAL);
}

void platform_interrupt(void)
{
    uint32_t pending = 0;
    CSR_READ(0xFC0, pending);
    if ((pending & INTERRUPT_FAULT) != 0) {
        const uint32_t fault = register_read(FAULT);
        trap_abandon((fault & FAULT_WAS_WRITE) != 0 ? "store_fault" : "load_fault",
                     fault & ~FAULT_WAS_WRITE);
    }
    if (serial_receive()) {
        watchdog_check();
    }
}

uint32_t platform_watchdog_ms(void)
{
    return bsp_milliseconds();
}

bool platform_uart_write(uint8_t byte)
{
    if ((register_read(UART_STATUS) & STATUS_CAN_SEND) == 0) {
        return false;
    }
    register_write(UART_DATA, byte);
    return true;
}

static void await_all_sent(void)
{
    bsp_serial_flush();
    while ((register_read(UART_STATUS) & STATUS_ALL_SENT) == 0) {
    }
}

void bsp_serial_favour_speed(void)
{
    /* The FIFOs are always on. */
}

bsp_rates bsp_serial_rates(void)
{
    return (bsp_rates){BAUD_MIN, (uint32_t)(uintptr_t)soc_baud_max};
}

void bsp_serial_set_baud(uint32_t baud)
{
    await_all_sent();
    register_write(UART_BAUD, baud);
}

uint32_t bsp_milliseconds(void)
{
    return register_read(MILLISECONDS);
}

void bsp_show(bsp_activity activity)
{
    register_write(LED, activity);
}

void bsp_reset(void)
{
    await_all_sent();
    for (;;) {
        register_write(RESET, 1);
    }
}
