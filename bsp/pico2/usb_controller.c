/* The RP2350's USB controller, as a device with one buffer to each endpoint. */
#include "pico2/rp2350.h"
#include "usb/controller.h"

#define ADDRESS 0x50110000U
#define MAIN_CTRL 0x50110040U
#define SIE_CTRL 0x5011004CU
#define SIE_STATUS 0x50110050U
#define BUFFERS_DONE 0x50110058U
#define ABORT 0x50110060U
#define ABORT_DONE 0x50110064U
#define STALL_ARM 0x50110068U
#define MUXING 0x50110074U
#define POWER 0x50110078U
#define INTERRUPT_ENABLE 0x50110090U

#define MAIN_DEVICE_ON 1U /* which also ends the PHY's isolation */
#define SIE_PULL_UP 0x00010000U
#define SIE_REPORT_CONTROL_BUFFERS 0x20000000U
#define STATUS_SETUP 0x00020000U
#define STATUS_BUS_RESET 0x00080000U
#define MUXING_OWN_PHY 0x9U
#define POWER_ASSUME_VBUS 0xCU /* the board does not bring it to the controller */
#define INTERRUPT_BUFFER 0x10U
#define INTERRUPT_BUS_RESET 0x1000U
#define INTERRUPT_SETUP 0x10000U

/* The controller's RAM: the setup packet, two words to each endpoint, and the buffers. */
#define RAM 0x50100000U
#define RAM_BYTES 0x1000U
#define ENDPOINT_CONTROL(slot) (RAM + 4U * (slot))
#define BUFFER_CONTROL(slot) (RAM + 0x80U + 4U * (slot))
#define BUFFER_OFFSET(slot) ((slot) < CONTROL_SLOTS ? 0x100U : 0x100U + USB_PACKET * (slot))

#define ENDPOINT_ON 0xA0000000U /* and reporting each buffer */
#define ENDPOINT_BULK 0x08000000U
#define ENDPOINT_INTERRUPT 0x0C000000U
#define BUFFER_LENGTH 0x3FFU
#define BUFFER_AVAILABLE 0x400U
#define BUFFER_STALL 0x800U
#define BUFFER_DATA1 0x2000U
#define BUFFER_FULL 0x8000U

#define SETTLING_CYCLES 12U /* over three of the controller's own */
#define ABORT_POLLS 20000U  /* far longer than a packet takes */

/* An endpoint's slot is its bit in the registers: IN, then OUT, for each number. */
#define SLOTS 6U
#define CONTROL_SLOTS 2U

static struct {
    uint8_t length;
    bool busy, data1, halted;
} slots[SLOTS];

static uint32_t slot_of(usb_endpoint endpoint)
{
    return 2U * (endpoint & ~USB_IN) + ((endpoint & USB_IN) == 0);
}

static volatile uint8_t *ram_at(uint32_t offset)
{
    return (volatile uint8_t *)(RAM + offset);
}

static void note_packets_done(void)
{
    const uint32_t done = register_read(BUFFERS_DONE);
    register_clear(BUFFERS_DONE, done);
    for (uint32_t slot = 0; slot < SLOTS; slot++) {
        if ((done >> slot & 1U) != 0 && slots[slot].busy) {
            const uint32_t length = register_read(BUFFER_CONTROL(slot)) & BUFFER_LENGTH;
            slots[slot].length = (uint8_t)(length < USB_PACKET ? length : USB_PACKET);
            slots[slot].busy = false;
            slots[slot].data1 = !slots[slot].data1;
        }
    }
}

/* Tells the controller of a slot's state. Its clock is slower, and it must not see the buffer
 * available before it sees the rest. */
static void hand_over(uint32_t slot)
{
    const uint32_t control = slots[slot].length | (slots[slot].data1 ? BUFFER_DATA1 : 0) |
                             (slot % 2U == 0 ? BUFFER_FULL : 0);
    if (slots[slot].halted) {
        register_write(BUFFER_CONTROL(slot), BUFFER_STALL);
    } else if (slots[slot].busy) {
        register_write(BUFFER_CONTROL(slot), control);
        spin(SETTLING_CYCLES);
        register_write(BUFFER_CONTROL(slot), control | BUFFER_AVAILABLE);
    }
}

/* A packet that is on the bus is let through, and the slot is then no longer busy. */
static void take_back(uint32_t slot)
{
    const uint32_t bit = 1U << slot;
    const bool offered = (register_read(BUFFER_CONTROL(slot)) & BUFFER_AVAILABLE) != 0;
    if (offered) {
        register_set(ABORT, bit);
        for (uint32_t i = 0; i < ABORT_POLLS && (register_read(ABORT_DONE) & bit) == 0; i++) {
        }
    }
    note_packets_done();
    register_write(BUFFER_CONTROL(slot), 0);
    if (offered) {
        register_clear(ABORT_DONE, bit);
        register_clear(ABORT, bit);
    }
}

static void enable(usb_endpoint endpoint, uint32_t type)
{
    const uint32_t slot = slot_of(endpoint);
    register_write(ENDPOINT_CONTROL(slot), ENDPOINT_ON | type | BUFFER_OFFSET(slot));
}

void usb_controller_start(void)
{
    block_reset(BLOCK_USB);
    for (uint32_t offset = 0; offset < RAM_BYTES; offset += 4U) {
        register_write(RAM + offset, 0);
    }
    enable(USB_NOTICE_IN, ENDPOINT_INTERRUPT);
    enable(USB_DATA_OUT, ENDPOINT_BULK);
    enable(USB_DATA_IN, ENDPOINT_BULK);
    register_write(MUXING, MUXING_OWN_PHY);
    register_write(POWER, POWER_ASSUME_VBUS);
    register_write(MAIN_CTRL, MAIN_DEVICE_ON);
    register_write(SIE_CTRL, SIE_REPORT_CONTROL_BUFFERS);
    register_write(INTERRUPT_ENABLE, INTERRUPT_BUFFER | INTERRUPT_BUS_RESET | INTERRUPT_SETUP);
    register_set(SIE_CTRL, SIE_PULL_UP);
}

usb_event usb_controller_poll(uint8_t setup[USB_SETUP_BYTES])
{
    const uint32_t status = register_read(SIE_STATUS);
    note_packets_done();
    if ((status & STATUS_BUS_RESET) != 0) {
        register_clear(SIE_STATUS, STATUS_BUS_RESET);
        return USB_BUS_RESET;
    }
    if ((status & STATUS_SETUP) == 0) {
        return USB_NO_EVENT;
    }
    register_clear(SIE_STATUS, STATUS_SETUP); /* first, so that a newer one is not missed */
    for (uint32_t i = 0; i < USB_SETUP_BYTES; i++) {
        setup[i] = *ram_at(i);
    }
    return USB_SETUP;
}

void usb_controller_set_address(uint8_t address)
{
    register_write(ADDRESS, address);
}

void usb_controller_begin_request(void)
{
    for (uint32_t slot = 0; slot < CONTROL_SLOTS; slot++) {
        take_back(slot);
        slots[slot].busy = slots[slot].halted = false;
        slots[slot].data1 = true;
    }
}

static void offer(uint32_t slot, size_t length)
{
    slots[slot].length = (uint8_t)length;
    slots[slot].busy = true;
    hand_over(slot);
}

void usb_endpoint_send(usb_endpoint in, const uint8_t *bytes, size_t length)
{
    const uint32_t slot = slot_of(in);
    for (uint32_t i = 0; i < length; i++) {
        *ram_at(BUFFER_OFFSET(slot) + i) = bytes[i];
    }
    offer(slot, length);
}

void usb_endpoint_listen(usb_endpoint out)
{
    offer(slot_of(out), USB_PACKET);
}

bool usb_endpoint_is_busy(usb_endpoint endpoint)
{
    return slots[slot_of(endpoint)].busy;
}

size_t usb_endpoint_fetch(usb_endpoint out, uint8_t bytes[USB_PACKET])
{
    const uint32_t slot = slot_of(out);
    for (uint32_t i = 0; i < slots[slot].length; i++) {
        bytes[i] = *ram_at(BUFFER_OFFSET(slot) + i);
    }
    return slots[slot].length;
}

void usb_endpoint_cancel(usb_endpoint endpoint)
{
    const uint32_t slot = slot_of(endpoint);
    take_back(slot);
    slots[slot].busy = false;
    hand_over(slot);
}

void usb_endpoint_halt(usb_endpoint endpoint, bool halted)
{
    const uint32_t slot = slot_of(endpoint);
    take_back(slot);
    slots[slot].halted = halted;
    slots[slot].data1 = false;
    if (slot < CONTROL_SLOTS) { /* the next setup packet disarms it */
        register_set(STALL_ARM, 1U << slot);
    }
    hand_over(slot);
}

bool usb_endpoint_is_halted(usb_endpoint endpoint)
{
    return slots[slot_of(endpoint)].halted;
}
