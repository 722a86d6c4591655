/* Between the RISC-V code that all platforms share, and each platform's own. */
#ifndef DLXFW_RISCV_H
#define DLXFW_RISCV_H

#include "shared/platform.h"

#define CSR_READ(name, variable) __asm__ volatile("csrr %0, " #name : "=r"(variable))
#define CSR_SET(name, bits) __asm__ volatile("csrs " #name ", %0" : : "r"(bits) : "memory")
#define CSR_CLEAR(name, bits) __asm__ volatile("csrc " #name ", %0" : : "r"(bits) : "memory")

#define MSTATUS_MIE 0x8U

static inline uint32_t register_read(uintptr_t address)
{
    return *(volatile uint32_t *)address;
}

static inline void register_write(uintptr_t address, uint32_t value)
{
    *(volatile uint32_t *)address = value;
}

/* What a platform provides, beside platform.h and the parts of bsp.h that cpu.c does not. */
extern const bool platform_counts_cycles;
extern const uintptr_t platform_unmapped_address;

/* Sets up the UART and routes its receive interrupt to the machine external interrupt. */
void platform_init(void);

/* Handles an interrupt: calls serial_receive, and then watchdog_check if that asks for it. */
void platform_interrupt(void);

/* What the shared code provides */

/* Reads a register until `busy` is clear in it. Other hardware works meanwhile, so all the cycles
 * count in bsp_read_counters, and none of the instructions. */
uint32_t register_await(uintptr_t address, uint32_t busy);

#endif
