/* The serial port itself: a packet's worth of bytes each way, and whether anyone is there. */
#include <string.h>

#include "bsp.h"
#include "usb/stack.h"

#define LINE_CODING_BYTES 7U
#define DTR 1U

static struct {
    uint8_t bytes[USB_PACKET];
    size_t length, taken;
    bool listening;
} input;

static struct {
    uint8_t bytes[USB_PACKET];
    size_t length;
    bool unfinished; /* the last packet was full, so the host waits for another */
} output;

/* Hosts raise DTR when a program opens the port, and drop it when the last one closes it. Some
 * programs leave it low, so whoever speaks is taken to listen too. */
static bool configured, dtr, open;

/* It means nothing here, but Windows reads back what it has set. */
static uint8_t line_coding[LINE_CODING_BYTES];
static bool has_line_coding;

/* Old output would be echoed back by the next terminal to be opened, and read as a command. */
static void close_port(void)
{
    open = output.unfinished = false;
    output.length = 0;
    usb_endpoint_cancel(USB_DATA_IN);
}

void acm_restart(bool is_configured)
{
    configured = is_configured;
    dtr = input.listening = false;
    close_port();
}

static void service_input(void)
{
    if (input.listening && !usb_endpoint_is_busy(USB_DATA_OUT)) {
        input.length = usb_endpoint_fetch(USB_DATA_OUT, input.bytes);
        input.taken = 0;
        input.listening = false;
        open = true;
    }
    if (configured && !input.listening && input.taken == input.length) {
        usb_endpoint_listen(USB_DATA_OUT);
        input.listening = true;
    }
}

static void service_output(void)
{
    if ((output.length > 0 || output.unfinished) && !usb_endpoint_is_busy(USB_DATA_IN)) {
        usb_endpoint_send(USB_DATA_IN, output.bytes, output.length);
        output.unfinished = output.length == USB_PACKET;
        output.length = 0;
    }
}

void acm_service(void)
{
    service_input();
    service_output();
}

int usb_serial_read(void)
{
    if (input.taken == input.length) {
        return BSP_SERIAL_EMPTY;
    }
    const uint8_t byte = input.bytes[input.taken++];
    service_input();
    return byte;
}

bool usb_serial_write(uint8_t byte)
{
    if (output.length == USB_PACKET) {
        return false;
    }
    if (open) {
        output.bytes[output.length++] = byte;
        service_output();
    }
    return true;
}

bool usb_serial_is_drained(void)
{
    return output.length == 0 && !output.unfinished && !usb_endpoint_is_busy(USB_DATA_IN);
}

int acm_set_line_coding(usb_request *r)
{
    if (r->length != LINE_CODING_BYTES) {
        return USB_REFUSED;
    }
    memcpy(line_coding, r->data, LINE_CODING_BYTES);
    has_line_coding = true;
    return 0;
}

int acm_get_line_coding(usb_request *r)
{
    static const uint8_t first[LINE_CODING_BYTES] = {0x00, 0xC2, 0x01, 0, 0, 0, 8}; /* 115200 8N1 */
    memcpy(r->data, has_line_coding ? line_coding : first, LINE_CODING_BYTES);
    return LINE_CODING_BYTES;
}

int acm_set_control_lines(usb_request *r)
{
    const bool was = dtr;
    service_input(); /* a packet from before this request must not open the port after it */
    dtr = configured && (r->value & DTR) != 0;
    if (was && !dtr) {
        close_port();
    }
    open = open || dtr;
    return 0;
}
