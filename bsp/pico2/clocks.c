/* Clocks and resets. */
#include "pico2/rp2350.h"

#define RESETS 0x40020000U
#define RESETS_DONE 0x40020008U

#define CRYSTAL_MHZ 12U
#define XOSC_CTRL 0x40048000U
#define XOSC_STATUS 0x40048004U
#define XOSC_STARTUP 0x4004800CU
#define XOSC_1_TO_15_MHZ 0xAA0U
#define XOSC_ENABLE 0xFAB000U
#define XOSC_STABLE 0x80000000U
#define XOSC_6_MS (6U * 47U) /* in 256 cycles, as long as the SDK waits */

#define PLL_SYS 0x40050000U
#define PLL_USB 0x40058000U
#define PLL_CS 0x0U
#define PLL_POWER 0x4U
#define PLL_FEEDBACK 0x8U
#define PLL_DIVIDERS 0xCU
#define PLL_LOCKED 0x80000000U
#define PLL_VCO_OFF 0x21U
#define PLL_DIVIDERS_OFF 0x08U

#define CLK_REF 0x40010030U
#define CLK_SYS 0x4001003CU
#define CLK_PERI 0x40010048U
#define CLK_USB 0x40010060U
#define CLK_RESUSCITATE 0x40010084U
#define CLK_DIVIDER 0x4U
#define CLK_SELECTED 0x8U
#define CLK_SOURCE 0x3U
#define CLK_AUXILIARY 0xE0U /* 0 is each clock's usual one: its PLL, or clk_sys for clk_peri */
#define CLK_ENABLE 0x800U
#define CLK_UNDIVIDED 0x10000U
#define REF_FROM_CRYSTAL 2U
#define SYS_FROM_REF 0U
#define SYS_FROM_AUXILIARY 1U
#define STOPPING_CYCLES 100U /* a clock takes up to three of its own to stop */

#define TICK_CTRL 0x4010803CU /* the tick of mtime */
#define TICK_CYCLES 0x40108040U
#define TICK_ENABLE 1U

#define PSM_WATCHDOG_RESETS 0x40018008U
#define ALL_BUT_OSCILLATORS 0x01FFFFF3U
#define WATCHDOG_CTRL 0x400D8000U
#define WATCHDOG_BOOT_MAGIC 0x400D801CU /* SCRATCH4: with 0, the boot ROM starts from flash */
#define WATCHDOG_TRIGGER 0x80000000U

void block_reset(block which)
{
    register_set(RESETS, which);
    register_clear(RESETS, which);
    await_bits(RESETS_DONE, which);
}

static void start_crystal(void)
{
    register_write(XOSC_CTRL, XOSC_1_TO_15_MHZ);
    register_write(XOSC_STARTUP, XOSC_6_MS);
    register_set(XOSC_CTRL, XOSC_ENABLE);
    await_bits(XOSC_STATUS, XOSC_STABLE);
}

/* The crystal's rate times `feedback`, which must make 750 to 1600 MHz, over the two dividers. */
static void start_pll(uintptr_t pll, uint32_t feedback, uint32_t first, uint32_t second)
{
    register_write(pll + PLL_CS, 1);
    register_write(pll + PLL_FEEDBACK, feedback);
    register_clear(pll + PLL_POWER, PLL_VCO_OFF);
    await_bits(pll + PLL_CS, PLL_LOCKED);
    register_write(pll + PLL_DIVIDERS, first << 16U | second << 12U);
    register_clear(pll + PLL_POWER, PLL_DIVIDERS_OFF);
}

/* For clk_ref and clk_sys, which change their source without a glitch. */
static void select_source(uintptr_t clock, uint32_t source)
{
    register_write(clock, (register_read(clock) & ~CLK_SOURCE) | source);
    await_bits(clock + CLK_SELECTED, 1U << source);
    register_write(clock + CLK_DIVIDER, CLK_UNDIVIDED);
}

/* For the others, which must be stopped for that. */
static void start_clock(uintptr_t clock)
{
    register_clear(clock, CLK_AUXILIARY);
    register_write(clock + CLK_DIVIDER, CLK_UNDIVIDED);
    register_set(clock, CLK_ENABLE);
}

/* The boot ROM may have left any clock running from a PLL, so all leave them first. */
void clocks_start(void)
{
    register_write(CLK_RESUSCITATE, 0);
    start_crystal();
    select_source(CLK_SYS, SYS_FROM_REF);
    select_source(CLK_REF, REF_FROM_CRYSTAL);
    register_clear(CLK_PERI, CLK_ENABLE);
    register_clear(CLK_USB, CLK_ENABLE);
    spin(STOPPING_CYCLES);

    block_reset(BLOCK_PLL_SYS);
    block_reset(BLOCK_PLL_USB);
    start_pll(PLL_SYS, 125, 5, 2);
    start_pll(PLL_USB, 100, 5, 5);

    register_clear(CLK_SYS, CLK_AUXILIARY);
    select_source(CLK_SYS, SYS_FROM_AUXILIARY);
    start_clock(CLK_PERI);
    start_clock(CLK_USB);
    register_write(TICK_CYCLES, CRYSTAL_MHZ);
    register_write(TICK_CTRL, TICK_ENABLE);
}

void chip_reset(void)
{
    register_write(WATCHDOG_BOOT_MAGIC, 0);
    register_write(PSM_WATCHDOG_RESETS, ALL_BUT_OSCILLATORS);
    for (;;) {
        register_set(WATCHDOG_CTRL, WATCHDOG_TRIGGER);
    }
}
