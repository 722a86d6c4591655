/* Between the RISC-V code that all platforms share, and each platform's own. */
#ifndef DLXFW_RISCV_H
#define DLXFW_RISCV_H

#include "shared/platform.h"

#define CSR_READ(name, variable) __asm__ volatile("csrr %0, " #name : "=r"(variable))
#define CSR_WRITE(name, value) __asm__ volatile("csrw " #name ", %0" : : "r"(value) : "memory")
#define CSR_SET(name, bits) __asm__ volatile("csrs " #name ", %0" : : "r"(bits) : "memory")
#define CSR_CLEAR(name, bits) __asm__ volatile("csrc " #name ", %0" : : "r"(bits) : "memory")

#define MSTATUS_MIE 0x8U
#define MIE_EXTERNAL 0x800U /* for a platform whose core has mie */

static inline uint32_t register_read(uintptr_t address)
{
    return *(volatile uint32_t *)address;
}

static inline void register_write(uintptr_t address, uint32_t value)
{
    *(volatile uint32_t *)address = value;
}

/* What a platform provides, beside platform.h and the parts of bsp.h that cpu.c does not. */
extern const uintptr_t platform_unmapped_address;

/* Sets up the clocks and the UART, and enables the interrupts that the platform handles and no
 * other: a reset need not have disabled any. They come to trap_entry once this has returned. */
void platform_init(void);

/* Handles an interrupt: calls serial_receive, and then watchdog_check if that asks for it. */
void platform_interrupt(void);

#endif
