/* For a platform with no search engine. The firmware then calls none of these functions. */
#include "bsp.h"

const bool bsp_has_engine = false;

void bsp_engine_start(uint32_t primaries)
{
    (void)primaries;
}

bsp_engine_slice bsp_engine_run(uint16_t wanted)
{
    (void)wanted;
    return (bsp_engine_slice){.lost = true};
}

bool bsp_engine_stop(void)
{
    return false;
}

void bsp_engine_publish(void)
{
}
