/* For a platform whose serial line has no rate, and which has no LED. */
#include "bsp.h"

bsp_rates bsp_serial_rates(void)
{
    return (bsp_rates){0, 0};
}

void bsp_serial_set_baud(uint32_t baud)
{
    (void)baud;
}

void bsp_show(bsp_activity activity)
{
    (void)activity;
}
