/* For a core without minstret and mcycle. */
#include "bsp.h"

bsp_counters bsp_read_counters(void)
{
    return (bsp_counters){0, 0};
}
