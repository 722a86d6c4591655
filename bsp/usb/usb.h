/* A serial port over USB (CDC-ACM). No two of these calls may overlap. */
#ifndef DLXFW_USB_H
#define DLXFW_USB_H

#include <stdbool.h>
#include <stdint.h>

/* The platform says who the device is. The texts are ASCII, and are cut at 31 characters. */
typedef struct {
    uint16_t vendor_id, product_id;
    const char *product, *serial_number;
} usb_identity;

usb_identity platform_usb_identity(void);

/* Call it on each interrupt from the controller. */
void usb_service(void);

/* The next byte, or BSP_SERIAL_EMPTY. The host is held back until a whole packet has been read. */
int usb_serial_read(void);

/* False if there is no room. While no program has the port open, the byte is dropped. */
bool usb_serial_write(uint8_t byte);

/* Has the host fetched all that was written? */
bool usb_serial_is_drained(void);

#endif
