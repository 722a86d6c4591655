/* The search engine's registers (docs/engine.md). */
#include "riscv/counters/counters.h"

#define START 0x80000020U /* these are written */
#define RUN 0x80000024U
#define STOP 0x80000028U
#define SHARE 0x8000002CU
#define FIRST 0x80000030U
#define UNIT 0x80000034U
#define CELL 0x80000038U
#define ITEMS 0x8000003CU
#define STATUS 0x80000020U /* and these read */
#define COUNTS 0x80000024U
#define UPDATES 0x80000028U
#define TEAM 0x8000002CU
#define HELPERS_SOLUTIONS 0x80000030U
#define HELPERS_TRIED 0x80000034U
#define HELPERS_UPDATES 0x80000038U
#define WORK 0x8000003CU

#define TEAM_PRESENT(team) ((team) % 32U)
#define TEAM_JOINED(team) ((team) / 32U % 32U)
#define TEAM_SEARCHING(team) ((team) / 1024U % 32U)
#define TEAM_MOST_NODES(team) ((team) >> 16U)

#define STATUS_BUSY 1U
#define STATUS_OVER 2U
#define STATUS_LOST 4U

const bool bsp_has_engine = true;

uint32_t bsp_engine_helpers(uint32_t nodes)
{
    const uint32_t team = register_read(TEAM);
    return nodes <= TEAM_MOST_NODES(team) ? TEAM_PRESENT(team) : 0;
}

/* A trap may have left it in the middle of a slice. */
void bsp_engine_start(uint32_t primaries, uint32_t nodes, uint32_t cut)
{
    (void)register_await(STATUS, STATUS_BUSY);
    __asm__ volatile("" : : : "memory"); /* the cache writes through, in order */
    register_write(START, primaries);
    if (cut > 0) {
        register_write(SHARE, cut << 16U | nodes);
        (void)register_await(STATUS, STATUS_BUSY);
    }
}

void bsp_engine_link_items(uint32_t last)
{
    register_write(ITEMS, last);
}

void bsp_engine_link_cell(uint32_t first, uint32_t cell, uint32_t row, uint32_t column,
                          uint32_t box)
{
    register_write(FIRST, first);
    register_write(UNIT, row);
    register_write(UNIT, column);
    register_write(UNIT, box);
    register_write(CELL, cell);
}

bsp_engine_slice bsp_engine_run(uint16_t wanted, bool brief)
{
    register_write(RUN, (uint32_t)brief << 16U | wanted);
    const uint32_t status = register_await(STATUS, STATUS_BUSY);
    const uint32_t counts = register_read(COUNTS);
    const uint32_t team = register_read(TEAM);
    return (bsp_engine_slice){.solutions = (counts & 0xFFFFU) + register_read(HELPERS_SOLUTIONS),
                              .tried = (counts >> 16U) + register_read(HELPERS_TRIED),
                              .updates = register_read(UPDATES) + register_read(HELPERS_UPDATES),
                              .work = register_read(WORK),
                              .helpers = TEAM_JOINED(team),
                              .searching = TEAM_SEARCHING(team),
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
