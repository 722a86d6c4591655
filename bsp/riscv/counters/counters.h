/* For a platform whose core has minstret and mcycle. It starts them, if reset does not. */
#ifndef DLXFW_COUNTERS_H
#define DLXFW_COUNTERS_H

#include "riscv/riscv.h"

/* The platform says whether mcycle is a true count. */
extern const bool platform_counts_cycles;

/* Reads a register until `busy` is clear in it. Other hardware works meanwhile, so all the cycles
 * count in bsp_read_counters, and none of the instructions. */
uint32_t register_await(uintptr_t address, uint32_t busy);

#endif
