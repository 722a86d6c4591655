/* What the RP2350's drivers share. */
#ifndef DLXFW_RP2350_H
#define DLXFW_RP2350_H

#include "riscv/riscv.h"

#define SYSTEM_HZ 150000000U /* of the core, and of the UART */

/* Each register outside the SIO is also at addresses where a write sets or clears bits. */
static inline void register_set(uintptr_t address, uint32_t bits)
{
    register_write(address + 0x2000U, bits);
}

static inline void register_clear(uintptr_t address, uint32_t bits)
{
    register_write(address + 0x3000U, bits);
}

static inline void await_bits(uintptr_t address, uint32_t bits)
{
    while ((register_read(address) & bits) != bits) {
    }
}

/* Takes at least that many cycles. */
static inline void spin(uint32_t cycles)
{
    for (; cycles > 0; cycles--) {
        __asm__ volatile("nop" : : : "memory");
    }
}

/* clocks.c */

typedef enum {
    BLOCK_IO = 1 << 6,
    BLOCK_PADS = 1 << 9,
    BLOCK_PLL_SYS = 1 << 14,
    BLOCK_PLL_USB = 1 << 15,
    BLOCK_UART0 = 1 << 26,
    BLOCK_USB = 1 << 28,
} block;

/* Runs the core and the UART at SYSTEM_HZ, USB at 48 MHz and mtime at 1 MHz, from the crystal. */
void clocks_start(void);

/* Puts a block through reset. Its clock must be running. */
void block_reset(block which);

_Noreturn void chip_reset(void);

/* pins.c */
void pins_start(void);
void led_light(bool lit);

/* uart.c: UART0, as platform.h describes a UART */
void uart_start(void);
int uart_read(void);
bool uart_write(uint8_t byte);
void uart_interrupts(bool enabled);
bool uart_is_drained(void);
void uart_set_baud(uint32_t baud);

/* usb_controller.c, beside usb/controller.h */
void usb_controller_start(void);

/* platform.c: makes platform_interrupt run, as soon as interrupts are on. */
void interrupt_now(void);

#endif
