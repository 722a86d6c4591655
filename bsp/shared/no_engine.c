/* For a platform with no search engine. Nothing that these functions do matters. */
#include "bsp.h"

const bool bsp_has_engine = false;

uint32_t bsp_engine_helpers(uint32_t nodes)
{
    (void)nodes;
    return 0;
}

void bsp_engine_start(uint32_t primaries, uint32_t nodes, uint32_t cut)
{
    (void)primaries, (void)nodes, (void)cut;
}

void bsp_engine_link_items(uint32_t last)
{
    (void)last;
}

void bsp_engine_link_cell(uint32_t first, uint32_t cell, uint32_t row, uint32_t column,
                          uint32_t box)
{
    (void)first, (void)cell, (void)row, (void)column, (void)box;
}

bsp_engine_slice bsp_engine_run(uint16_t wanted, bool brief)
{
    (void)wanted, (void)brief;
    return (bsp_engine_slice){.lost = true};
}

bool bsp_engine_stop(void)
{
    return false;
}

void bsp_engine_publish(void)
{
}
