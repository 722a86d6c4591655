/* The stages of a control transfer (section 8.5.3). */
#include "usb/stack.h"

static usb_request request;

static struct {
    enum {
        IDLE,
        RECEIVING,     /* the request's data */
        REPLYING,      /* with a packet that is not the last */
        ACKNOWLEDGING, /* with an empty packet */
    } stage;
    size_t sent, length;
} transfer;

/* A reply ends with a short packet, unless it is as long as was asked. */
static void send_reply(void)
{
    const size_t left = transfer.length - transfer.sent;
    const size_t length = left < USB_PACKET ? left : USB_PACKET;
    usb_endpoint_send(USB_CONTROL_IN, request.data + transfer.sent, length);
    transfer.sent += length;
    transfer.stage = length < USB_PACKET || transfer.sent == request.length ? IDLE : REPLYING;
}

static void refuse(void)
{
    usb_endpoint_halt(USB_CONTROL_IN, true);
    usb_endpoint_halt(USB_CONTROL_OUT, true);
    transfer.stage = IDLE;
}

static void answer(void)
{
    const int length = usb_answer(&request);
    if (length == USB_REFUSED) {
        refuse();
    } else if ((request.type & USB_IN) != 0 && request.length > 0) {
        transfer.sent = 0;
        transfer.length = length < request.length ? (size_t)length : request.length;
        usb_endpoint_listen(USB_CONTROL_OUT); /* the host may acknowledge before the end */
        send_reply();
    } else {
        usb_endpoint_send(USB_CONTROL_IN, request.data, 0);
        transfer.stage = ACKNOWLEDGING;
    }
}

static uint16_t word_at(const uint8_t *bytes)
{
    return (uint16_t)(bytes[0] | bytes[1] << 8U);
}

static void begin(const uint8_t setup[USB_SETUP_BYTES])
{
    usb_controller_begin_request();
    request.type = setup[0];
    request.code = setup[1];
    request.value = word_at(setup + 2);
    request.index = word_at(setup + 4);
    request.length = word_at(setup + 6);
    if ((request.type & USB_IN) != 0 || request.length == 0) {
        answer();
    } else if (request.length <= USB_PACKET) {
        usb_endpoint_listen(USB_CONTROL_OUT);
        transfer.stage = RECEIVING;
    } else {
        refuse();
    }
}

static void advance(void)
{
    if (transfer.stage == IDLE ||
        usb_endpoint_is_busy(transfer.stage == RECEIVING ? USB_CONTROL_OUT : USB_CONTROL_IN)) {
        return;
    }
    if (transfer.stage == REPLYING) {
        send_reply();
    } else if (transfer.stage == ACKNOWLEDGING) {
        usb_conclude(&request);
        transfer.stage = IDLE;
    } else if (usb_endpoint_fetch(USB_CONTROL_OUT, request.data) == request.length) {
        answer();
    } else {
        refuse();
    }
}

void usb_service(void)
{
    uint8_t setup[USB_SETUP_BYTES];
    usb_event event = USB_NO_EVENT;
    while ((event = usb_controller_poll(setup)) != USB_NO_EVENT) {
        if (event == USB_SETUP) {
            begin(setup);
        } else {
            transfer.stage = IDLE;
            usb_controller_set_address(0);
            usb_deconfigure();
        }
    }
    advance();
    acm_service();
}
