/* For a platform with the standard 64-bit timer, at whatever address. */
#ifndef DLXFW_MTIME_H
#define DLXFW_MTIME_H

#include "riscv/riscv.h"

static inline uint64_t mtime_read(uintptr_t mtime)
{
    uint32_t high = 0;
    uint32_t low = 0;
    do {
        high = register_read(mtime + 4U);
        low = register_read(mtime);
    } while (high != register_read(mtime + 4U));
    return (uint64_t)high << 32U | low;
}

/* Call it with interrupts off: between the two writes, the timer may seem to be due. */
static inline void mtime_set_alarm(uintptr_t mtimecmp, uint64_t due)
{
    register_write(mtimecmp, (uint32_t)due);
    register_write(mtimecmp + 4U, (uint32_t)(due >> 32U));
}

/* Long division in pieces of 16 bits, since the library's would take a kilobyte. */
static inline uint32_t mtime_to_ms(uint64_t time, uint16_t per_ms)
{
    const uint32_t upper = (uint32_t)(time >> 32U) % per_ms << 16U | (uint32_t)time >> 16U;
    const uint32_t lower = upper % per_ms << 16U | ((uint32_t)time & 0xFFFFU);
    return upper / per_ms << 16U | lower / per_ms;
}

#endif
