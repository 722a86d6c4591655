/* What each request does (section 9.4). */
#include "usb/stack.h"

/* Of a request's type */
#define TO_DEVICE 0x00U
#define TO_INTERFACE 0x01U
#define TO_ENDPOINT 0x02U
#define RECIPIENT 0x1FU
#define OF_CLASS 0x20U

#define ADDRESS_MAX 127U
#define ENDPOINT_HALT 0U

enum {
    GET_STATUS = 0,
    CLEAR_FEATURE = 1,
    SET_FEATURE = 3,
    SET_ADDRESS = 5,
    GET_DESCRIPTOR = 6,
    GET_CONFIGURATION = 8,
    SET_CONFIGURATION = 9,
    GET_INTERFACE = 10,
    SET_INTERFACE = 11,
    SET_LINE_CODING = 0x20,
    GET_LINE_CODING = 0x21,
    SET_CONTROL_LINE_STATE = 0x22,
};

static const struct {
    usb_endpoint address;
    uint8_t interface;
} endpoints[] = {{USB_NOTICE_IN, 0}, {USB_DATA_OUT, 1}, {USB_DATA_IN, 1}};

#define ENDPOINTS (sizeof endpoints / sizeof endpoints[0])

static bool configured;

static bool is_control(const usb_request *r)
{
    return (r->index & ~USB_IN) == 0;
}

static bool recipient_exists(const usb_request *r)
{
    bool exists = false;
    switch (r->type & RECIPIENT) {
    case TO_INTERFACE:
        return configured && r->index < USB_INTERFACES;
    case TO_ENDPOINT:
        for (size_t i = 0; i < ENDPOINTS; i++) {
            exists = exists || r->index == endpoints[i].address;
        }
        return is_control(r) || (configured && exists);
    default:
        return true;
    }
}

static int get_status(usb_request *r)
{
    r->data[0] = (r->type & RECIPIENT) == TO_ENDPOINT && !is_control(r) &&
                 usb_endpoint_is_halted((usb_endpoint)r->index);
    r->data[1] = 0;
    return 2;
}

static int change_halt(usb_request *r)
{
    if (r->value != ENDPOINT_HALT || (is_control(r) && r->code == SET_FEATURE)) {
        return USB_REFUSED;
    }
    if (!is_control(r)) {
        usb_endpoint_halt((usb_endpoint)r->index, r->code == SET_FEATURE);
    }
    return 0;
}

static int check_address(usb_request *r)
{
    return r->value <= ADDRESS_MAX ? 0 : USB_REFUSED;
}

/* The acknowledgement still goes out under the old address. */
void usb_conclude(const usb_request *r)
{
    if (r->type == TO_DEVICE && r->code == SET_ADDRESS) {
        usb_controller_set_address((uint8_t)r->value);
    }
}

static int get_configuration(usb_request *r)
{
    r->data[0] = configured ? USB_CONFIGURATION : 0;
    return 1;
}

static void configure(bool on)
{
    configured = on;
    for (size_t i = 0; i < ENDPOINTS; i++) {
        usb_endpoint_cancel(endpoints[i].address);
        usb_endpoint_halt(endpoints[i].address, false);
    }
    acm_restart(on);
}

void usb_deconfigure(void)
{
    configure(false);
}

static int set_configuration(usb_request *r)
{
    if (r->value > USB_CONFIGURATION) {
        return USB_REFUSED;
    }
    configure(r->value == USB_CONFIGURATION);
    return 0;
}

static int get_interface(usb_request *r)
{
    r->data[0] = 0;
    return 1;
}

static int set_interface(usb_request *r)
{
    if (r->value != 0) {
        return USB_REFUSED;
    }
    for (size_t i = 0; i < ENDPOINTS; i++) {
        if (endpoints[i].interface == r->index) {
            usb_endpoint_halt(endpoints[i].address, false);
        }
    }
    return 0;
}

static const struct {
    uint8_t type, code;
    int (*answer)(usb_request *r);
} handlers[] = {
    {USB_IN | TO_DEVICE, GET_STATUS, get_status},
    {USB_IN | TO_INTERFACE, GET_STATUS, get_status},
    {USB_IN | TO_ENDPOINT, GET_STATUS, get_status},
    {TO_ENDPOINT, CLEAR_FEATURE, change_halt},
    {TO_ENDPOINT, SET_FEATURE, change_halt},
    {TO_DEVICE, SET_ADDRESS, check_address},
    {USB_IN | TO_DEVICE, GET_DESCRIPTOR, usb_describe},
    {USB_IN | TO_DEVICE, GET_CONFIGURATION, get_configuration},
    {TO_DEVICE, SET_CONFIGURATION, set_configuration},
    {USB_IN | TO_INTERFACE, GET_INTERFACE, get_interface},
    {TO_INTERFACE, SET_INTERFACE, set_interface},
    {OF_CLASS, SET_LINE_CODING, acm_set_line_coding},
    {USB_IN | OF_CLASS, GET_LINE_CODING, acm_get_line_coding},
    {OF_CLASS, SET_CONTROL_LINE_STATE, acm_set_control_lines},
};

/* There is one function, so a request of its class is for that, whatever recipient it names. */
int usb_answer(usb_request *r)
{
    const uint32_t type = (r->type & OF_CLASS) != 0 ? r->type & ~RECIPIENT : r->type;
    for (size_t i = 0; i < sizeof handlers / sizeof handlers[0]; i++) {
        if (handlers[i].type == type && handlers[i].code == r->code && recipient_exists(r)) {
            return handlers[i].answer(r);
        }
    }
    return USB_REFUSED;
}
