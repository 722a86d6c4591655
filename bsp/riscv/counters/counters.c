/* The core's counters, less the interrupts. */
#include "riscv/counters/counters.h"

/* entry.S adds to this with each interrupt, and bsp_read_counters drains it. */
volatile struct {
    uint32_t instructions, cycles;
} interrupt_cost;

/* Reads a 64-bit counter without a branch, so that the reading itself always costs the same. If
 * the high half changed meanwhile, the low half's top bit says which one it belongs to. */
#define READ_COUNTER(name, result)                                                                 \
    do {                                                                                           \
        uint32_t before = 0;                                                                       \
        uint32_t low = 0;                                                                          \
        uint32_t after = 0;                                                                        \
        CSR_READ(name##h, before);                                                                 \
        CSR_READ(name, low);                                                                       \
        CSR_READ(name##h, after);                                                                  \
        (result) = (uint64_t)(after - (after - before) * (low >> 31U)) << 32U | low;               \
    } while (0)

bsp_counters bsp_read_counters(void)
{
    static bsp_counters in_interrupts;
    bsp_counters now = {0, 0};
    CSR_CLEAR(mstatus, MSTATUS_MIE);
    in_interrupts.instructions += interrupt_cost.instructions;
    in_interrupts.cycles += interrupt_cost.cycles;
    interrupt_cost.instructions = interrupt_cost.cycles = 0;
    READ_COUNTER(minstret, now.instructions);
    now.instructions -= in_interrupts.instructions;
    if (platform_counts_cycles) {
        READ_COUNTER(mcycle, now.cycles);
        now.cycles -= in_interrupts.cycles;
    }
    CSR_SET(mstatus, MSTATUS_MIE);
    return now;
}

uint32_t register_await(uintptr_t address, uint32_t busy)
{
    const uint32_t instructions = interrupt_cost.instructions;
    const uint32_t cycles = interrupt_cost.cycles;
    uint32_t before = 0;
    uint32_t after = 0;
    uint32_t value = 0;
    CSR_READ(minstret, before);
    while (((value = register_read(address)) & busy) != 0) {
        (void)bsp_serial_push();
    }
    CSR_READ(minstret, after);
    interrupt_cost.instructions = instructions + after - before;
    interrupt_cost.cycles = cycles;
    return value;
}
