/* Lets a Ctrl-C end work that no longer looks at the serial line. It acts only when asked, since it
 * cannot tell an endless loop from a long one. */
#include "shared/platform.h"

static volatile bool watching;
static volatile uint32_t since;

void bsp_watch(bool on)
{
    watching = false;
    if (on) {
        since = platform_watchdog_ms();
        watching = true;
    }
}

void watchdog_check(void)
{
    if (watching && platform_watchdog_ms() - since >= BSP_STUCK_MS) {
        trap_abandon("stuck", 0);
    }
}
