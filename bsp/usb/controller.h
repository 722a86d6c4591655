/* All that the USB stack asks of a full-speed device controller. An endpoint goes by its address,
 * and holds one packet at a time. The driver keeps the data toggles. */
#ifndef DLXFW_USB_CONTROLLER_H
#define DLXFW_USB_CONTROLLER_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#define USB_PACKET 64U
#define USB_SETUP_BYTES 8U

#define USB_IN 0x80U /* in an address: towards the host */

typedef enum {
    USB_CONTROL_OUT = 0,
    USB_CONTROL_IN = USB_IN,
    USB_NOTICE_IN =
        USB_IN | 1U,  /* an interrupt endpoint, which the class demands and we leave idle */
    USB_DATA_OUT = 2, /* these two are bulk */
    USB_DATA_IN = USB_IN | 2U,
} usb_endpoint;

typedef enum {
    USB_NO_EVENT,
    USB_BUS_RESET,
    USB_SETUP,
} usb_event;

/* Brings usb_endpoint_is_busy up to date, and gives the next event. */
usb_event usb_controller_poll(uint8_t setup[USB_SETUP_BYTES]);

void usb_controller_set_address(uint8_t address);

/* Drops what the control endpoints hold, and makes the next packet of each DATA1. */
void usb_controller_begin_request(void);

/* Each makes an idle endpoint busy until the packet has crossed the bus. */
void usb_endpoint_send(usb_endpoint in, const uint8_t *bytes, size_t length);
void usb_endpoint_listen(usb_endpoint out);

bool usb_endpoint_is_busy(usb_endpoint endpoint);

/* Copies the packet that ended the listening, and gives its length. */
size_t usb_endpoint_fetch(usb_endpoint out, uint8_t bytes[USB_PACKET]);

/* Makes it idle, whether or not its packet has crossed. */
void usb_endpoint_cancel(usb_endpoint endpoint);

/* While it is halted, it answers STALL and keeps its packet; for a control endpoint, until the next
 * request. Ending a halt, even where there was none, makes the next packet DATA0. */
void usb_endpoint_halt(usb_endpoint endpoint, bool halted);
bool usb_endpoint_is_halted(usb_endpoint endpoint);

#endif
