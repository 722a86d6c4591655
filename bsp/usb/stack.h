/* Between the parts of the USB stack. Chapter and table numbers are those of USB 2.0. */
#ifndef DLXFW_USB_STACK_H
#define DLXFW_USB_STACK_H

#include "usb/controller.h"
#include "usb/usb.h"

#define USB_CONFIGURATION 1U /* the only one */
#define USB_INTERFACES 2U
#define USB_REPLY_MAX 80U /* holds the longest descriptor */

/* A setup packet (table 9-2), with what its data stage brought or is to take back. */
typedef struct {
    uint8_t type, code;
    uint16_t value, index, length;
    uint8_t data[USB_REPLY_MAX];
} usb_request;

/* A handler gives the length of the reply that it has put in `data`, or this. */
#define USB_REFUSED (-1)

/* requests.c */
int usb_answer(usb_request *r);
void usb_conclude(const usb_request *r); /* once the host has had the acknowledgement */
void usb_deconfigure(void);

/* descriptors.c */
int usb_describe(usb_request *r);

/* acm.c */
void acm_restart(bool configured);
void acm_service(void);
int acm_set_line_coding(usb_request *r);
int acm_get_line_coding(usb_request *r);
int acm_set_control_lines(usb_request *r);

#endif
