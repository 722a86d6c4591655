/* The Pico 2's pins. */
#include "pico2/rp2350.h"

#define PIN_TX 0U
#define PIN_RX 1U
#define PIN_LED 25U

#define FUNCTION(pin) (0x40028004U + 8U * (pin))
#define FUNCTION_UART 2U
#define FUNCTION_SIO 5U

#define PAD(pin) (0x40038004U + 4U * (pin))
#define PAD_USUAL 0x52U /* input enabled, 4 mA, Schmitt trigger */
#define PAD_PULL_UP 0x08U
#define PAD_ISOLATED 0x100U

#define SIO_OUT_SET 0xD0000018U
#define SIO_OUT_CLEAR 0xD0000020U
#define SIO_DRIVE_SET 0xD0000038U

/* A pad keeps its old state for as long as it is isolated, which it is after a reset. */
static void connect(uint32_t pin, uint32_t function, uint32_t pull)
{
    register_write(PAD(pin), PAD_ISOLATED | PAD_USUAL | pull);
    register_write(FUNCTION(pin), function);
    register_clear(PAD(pin), PAD_ISOLATED);
}

void pins_start(void)
{
    block_reset(BLOCK_IO);
    block_reset(BLOCK_PADS);
    connect(PIN_TX, FUNCTION_UART, 0);
    connect(PIN_RX, FUNCTION_UART, PAD_PULL_UP); /* with no probe, it must not read as a break */
    register_write(SIO_DRIVE_SET, 1U << PIN_LED);
    connect(PIN_LED, FUNCTION_SIO, 0);
}

void led_light(bool lit)
{
    register_write(lit ? SIO_OUT_SET : SIO_OUT_CLEAR, 1U << PIN_LED);
}
