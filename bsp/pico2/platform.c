/* The Raspberry Pi Pico 2, on the first of its Hazard3 cores: start-up, interrupts and time. */
#include "pico2/rp2350.h"
#include "riscv/counters/counters.h"
#include "riscv/mtime.h"
#include "usb/usb.h"

#define MTIME_CTRL 0xD00001A4U
#define MTIME 0xD00001B0U
#define MTIMECMP 0xD00001B8U
#define MTIME_ON 0xDU /* at its tick's rate, and paused by a debugger */
#define MTIME_PER_MS 1000U
#define TICK_MS 16U

#define IRQ_USB 14U
#define IRQ_TIMER 29U
#define IRQ_UART0 33U
#define IRQ_WINDOWS 4U

/* Hazard3's CSRs for interrupts are meiea (0xBE0), which enables, meifa (0xBE2), which forces, and
 * meicontext (0xBE5). The low bits of a write to the first two pick a window of 16 interrupts. */
#define IN_WINDOW(irq) (0x10000U << (irq) % 16U | (irq) / 16U)

const char bsp_board_name[] = "pico2";
const bool platform_counts_cycles = true;
const uintptr_t platform_unmapped_address = 0x30000000U;

static volatile bsp_activity shown;

void platform_init(void)
{
    CSR_WRITE(0x320, 0); /* mcountinhibit: a reset stops both counters */
    clocks_start();
    register_write(MTIME_CTRL, MTIME_ON);
    uart_start();
    pins_start();
    usb_controller_start();
    for (uint32_t window = 0; window < IRQ_WINDOWS; window++) {
        CSR_WRITE(0xBE0, window);
    }
    CSR_SET(0xBE0, IN_WINDOW(IRQ_USB));
    CSR_SET(0xBE0, IN_WINDOW(IRQ_TIMER));
    CSR_SET(0xBE0, IN_WINDOW(IRQ_UART0));
    CSR_WRITE(mie, MIE_EXTERNAL);
    interrupt_now();
}

void interrupt_now(void)
{
    CSR_SET(0xBE2, IN_WINDOW(IRQ_TIMER));
}

uint32_t bsp_milliseconds(void)
{
    return mtime_to_ms(mtime_read(MTIME), MTIME_PER_MS);
}

uint32_t platform_watchdog_ms(void)
{
    return bsp_milliseconds();
}

void bsp_show(bsp_activity activity)
{
    if (activity != shown) {
        shown = activity;
        interrupt_now();
    }
}

/* The same patterns as the SoC's. */
static bool is_lit(uint32_t ms)
{
    return shown == BSP_SEARCHING ? (ms & 0x80U) != 0 : shown == BSP_IDLE || (ms & 0x2C0U) == 0;
}

/* Serves every source, whichever has asked. The timer runs only while the LED blinks, and for a
 * while after a Ctrl-C, since that may come before the work counts as stuck. */
void platform_interrupt(void)
{
    static bool alarmed;
    static uint32_t alarmed_at;
    /* Or the core would stay at this interrupt's priority after trap_abandon, which has no mret. */
    CSR_WRITE(0xBE5, 0);
    CSR_CLEAR(0xBE2, IN_WINDOW(IRQ_TIMER));
    const uint64_t time = mtime_read(MTIME);
    const uint32_t ms = mtime_to_ms(time, MTIME_PER_MS);
    usb_service();
    if (serial_receive()) {
        alarmed = true;
        alarmed_at = ms;
    }
    alarmed = alarmed && ms - alarmed_at < 2U * BSP_STUCK_MS;
    led_light(is_lit(ms));
    const bool ticking = alarmed || shown != BSP_IDLE;
    mtime_set_alarm(MTIMECMP, ticking ? time + (uint64_t)TICK_MS * MTIME_PER_MS : UINT64_MAX);
    if (alarmed) {
        watchdog_check();
    }
}
