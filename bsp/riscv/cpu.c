/* Start-up, traps and sleep, with no more than every RV32 core has. */
#include "riscv/riscv.h"
#include "riscv/stack.h"

/* Shared with start.S */
_Noreturn void riscv_start(void);
_Noreturn void trap_exception(void);
_Noreturn void trap_resume(const char *cause, uint32_t address);

extern const uint32_t stack_bottom[];

void riscv_start(void)
{
    platform_init();
    CSR_SET(mstatus, MSTATUS_MIE);
    firmware_main();
}

void trap_exception(void)
{
    static const char *const names[] = {
        "misaligned_fetch", "fetch_fault", "illegal_instruction", "breakpoint",
        "misaligned_load",  "load_fault",  "misaligned_store",    "store_fault",
    };
    uint32_t cause = 0;
    uint32_t address = 0;
    CSR_READ(mcause, cause);
    CSR_READ(mtval, address);
    trap_abandon(cause < sizeof names / sizeof names[0] ? names[cause] : "other", address);
}

void trap_resume(const char *cause, uint32_t address)
{
    uint32_t pc = 0;
    CSR_READ(mepc, pc);
    bsp_watch(false);
    CSR_SET(mstatus, MSTATUS_MIE);
    firmware_recover(cause, pc, address);
}

void bsp_provoke(bsp_fault fault)
{
    if (fault == BSP_FAULT_INSTRUCTION) {
        __asm__ volatile("unimp");
    }
    for (;;) { /* a platform may report the access a few instructions late */
        (void)register_read(platform_unmapped_address);
    }
}

/* With interrupts off, so that a byte cannot slip in between the test and the sleep. A pending
 * interrupt still ends wfi, and is taken after it. */
void bsp_wait(void)
{
    if (bsp_serial_push()) {
        return;
    }
    CSR_CLEAR(mstatus, MSTATUS_MIE);
    if (bsp_serial_waiting() == 0) {
        __asm__ volatile("wfi");
    }
    CSR_SET(mstatus, MSTATUS_MIE);
}

size_t bsp_stack_headroom(void)
{
    size_t words = 0;
    while (stack_bottom[words] == STACK_PAINT) { /* this function's own callers end it */
        words++;
    }
    return words * sizeof stack_bottom[0];
}
