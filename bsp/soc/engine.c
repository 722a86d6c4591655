/* The search engine's registers (docs/engine.md). */
#include "riscv/counters/counters.h"

#define START 0x80000020U /* these are written */
#define RUN 0x80000024U
#define STOP 0x80000028U
#define STATUS 0x80000020U /* and these read */
#define COUNTS 0x80000024U
#define UPDATES 0x80000028U

#define STATUS_BUSY 1U
#define STATUS_OVER 2U
#define STATUS_LOST 4U

const bool bsp_has_engine = true;

/* A trap may have left it in the middle of a slice. */
void bsp_engine_start(uint32_t primaries)
{
    (void)register_await(STATUS, STATUS_BUSY);
    __asm__ volatile("" : : : "memory"); /* the cache writes through, in order */
    register_write(START, primaries);
}

bsp_engine_slice bsp_engine_run(uint16_t wanted)
{
    register_write(RUN, wanted);
    const uint32_t status = register_await(STATUS, STATUS_BUSY);
    const uint32_t counts = register_read(COUNTS);
    return (bsp_engine_slice){.solutions = counts & 0xFFFFU,
                              .tried = counts >> 16U,
                              .updates = register_read(UPDATES),
                              .top = status >> 16U,
                              .over = (status & STATUS_OVER) != 0,
                              .lost = (status & STATUS_LOST) != 0};
}

bool bsp_engine_stop(void)
{
    register_write(STOP, 0);
    const uint32_t status = register_await(STATUS, STATUS_BUSY);
    bsp_engine_publish();
    return (status & STATUS_LOST) == 0;
}

/* VexRiscv's own instruction, which empties the data cache. */
void bsp_engine_publish(void)
{
    __asm__ volatile(".word 0x500F" : : : "memory");
}
