/* How the device describes itself (section 9.6, and section 5 of CDC 1.2). */
#include <string.h>

#include "usb/stack.h"

#define WORD(value) (uint8_t)((value)&0xFFU), (uint8_t)((value) >> 8U)

enum {
    DEVICE = 1,
    CONFIGURATION = 2,
    STRING = 3,
    INTERFACE = 4,
    ENDPOINT = 5,
    ASSOCIATION = 11,
    OF_CLASS = 0x24,
};

enum {
    LANGUAGES,
    MANUFACTURER,
    PRODUCT,
    SERIAL_NUMBER,
};

#define BULK 2U
#define INTERRUPT 3U
#define ACM 2, 2, 0 /* communications, abstract control model, no AT commands */
#define US_ENGLISH 0x0409U
#define TEXT_MAX 31U /* so that a string fits a packet */
#define CONFIGURATION_BYTES 75U

/* clang-format off */
static const uint8_t configuration[] = {
    9, CONFIGURATION, WORD(CONFIGURATION_BYTES), USB_INTERFACES, USB_CONFIGURATION, 0,
        0x80, 50,              /* powered by the bus, 100 mA */
    8, ASSOCIATION, 0, USB_INTERFACES, ACM, 0,
    9, INTERFACE, 0, 0, 1, ACM, 0,
    5, OF_CLASS, 0, WORD(0x0120U), /* the version of CDC */
    5, OF_CLASS, 1, 0, 1,      /* it manages no calls */
    4, OF_CLASS, 2, 0x02,      /* it has line coding and control lines */
    5, OF_CLASS, 6, 0, 1,      /* interface 0 controls interface 1 */
    7, ENDPOINT, USB_NOTICE_IN, INTERRUPT, WORD(16U), 255,
    9, INTERFACE, 1, 0, 2, 0x0A, 0, 0, 0,
    7, ENDPOINT, USB_DATA_OUT, BULK, WORD(USB_PACKET), 0,
    7, ENDPOINT, USB_DATA_IN, BULK, WORD(USB_PACKET), 0,
};

static int describe_device(uint8_t *out)
{
    const usb_identity self = platform_usb_identity();
    const uint8_t device[] = {
        18, DEVICE, WORD(0x0200U),
        0xEF, 2, 1,            /* the class is that of the association */
        USB_PACKET, WORD(self.vendor_id), WORD(self.product_id), WORD(0x0100U),
        MANUFACTURER, PRODUCT, SERIAL_NUMBER, 1,
    };
    memcpy(out, device, sizeof device);
    return sizeof device;
}
/* clang-format on */

_Static_assert(sizeof configuration == CONFIGURATION_BYTES && CONFIGURATION_BYTES <= USB_REPLY_MAX,
               "the configuration's length is wrong");

static int describe_string(uint8_t index, uint8_t *out)
{
    static const uint8_t languages[] = {4, STRING, WORD(US_ENGLISH)};
    const usb_identity self = platform_usb_identity();
    const char *const texts[] = {
        [MANUFACTURER] = "dlxfw", [PRODUCT] = self.product, [SERIAL_NUMBER] = self.serial_number};
    if (index > SERIAL_NUMBER) {
        return USB_REFUSED;
    }
    if (index == LANGUAGES) {
        memcpy(out, languages, sizeof languages);
        return sizeof languages;
    }
    uint8_t length = 2;
    for (size_t i = 0; i < TEXT_MAX && texts[index][i] != '\0'; i++) {
        out[length++] = (uint8_t)texts[index][i];
        out[length++] = 0;
    }
    out[0] = length;
    out[1] = STRING;
    return length;
}

/* Refusing the device qualifier is how a device says that it has no high speed. */
int usb_describe(usb_request *r)
{
    if (r->value >> 8U == STRING) {
        return describe_string((uint8_t)r->value, r->data);
    }
    if (r->value == DEVICE << 8U) {
        return describe_device(r->data);
    }
    if (r->value == CONFIGURATION << 8U) {
        memcpy(r->data, configuration, sizeof configuration);
        return sizeof configuration;
    }
    return USB_REFUSED;
}
