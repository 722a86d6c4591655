/* The USB stack, on a controller that is no more than controller.h promises. */
#include "bsp.h"
#include "unit.h"
#include "usb/controller.h"
#include "usb/usb.h"

#define REFUSED (-1)
#define NO_PACKET (-2)

typedef struct {
    uint8_t bytes[USB_PACKET];
    size_t length;
    bool busy, halted;
} buffer;

static buffer buffers[6];
static usb_event event;
static uint8_t setup_packet[USB_SETUP_BYTES], address, reply[256];
static const char *product = "a product";

static buffer *at(usb_endpoint endpoint)
{
    assert_true(endpoint == USB_CONTROL_OUT || endpoint == USB_CONTROL_IN ||
                endpoint == USB_NOTICE_IN || endpoint == USB_DATA_OUT || endpoint == USB_DATA_IN);
    return &buffers[2U * (endpoint & 3U) + (endpoint >> 7U)];
}

usb_identity platform_usb_identity(void)
{
    return (usb_identity){0x1234, 0x5678, product, "42"};
}

usb_event usb_controller_poll(uint8_t setup[USB_SETUP_BYTES])
{
    const usb_event next = event;
    memcpy(setup, setup_packet, USB_SETUP_BYTES);
    event = USB_NO_EVENT;
    return next;
}

void usb_controller_set_address(uint8_t new_address)
{
    address = new_address;
}

void usb_controller_begin_request(void)
{
    memset(buffers, 0, 2 * sizeof buffers[0]);
}

void usb_endpoint_listen(usb_endpoint out)
{
    assert_false(at(out)->busy);
    at(out)->busy = true;
}

void usb_endpoint_send(usb_endpoint in, const uint8_t *bytes, size_t length)
{
    assert_true(length <= USB_PACKET);
    usb_endpoint_listen(in);
    memcpy(at(in)->bytes, bytes, at(in)->length = length);
}

bool usb_endpoint_is_busy(usb_endpoint endpoint)
{
    return at(endpoint)->busy;
}

size_t usb_endpoint_fetch(usb_endpoint out, uint8_t bytes[USB_PACKET])
{
    assert_false(at(out)->busy);
    memcpy(bytes, at(out)->bytes, at(out)->length);
    return at(out)->length;
}

void usb_endpoint_cancel(usb_endpoint endpoint)
{
    at(endpoint)->busy = false;
}

void usb_endpoint_halt(usb_endpoint endpoint, bool halted)
{
    at(endpoint)->halted = halted;
}

bool usb_endpoint_is_halted(usb_endpoint endpoint)
{
    return at(endpoint)->halted;
}

/* One transaction, as the host sees it: gives the packet's length. */
static int transact(usb_endpoint endpoint, uint8_t *bytes, size_t length)
{
    buffer *b = at(endpoint);
    if (b->halted || !b->busy) {
        return b->halted ? REFUSED : NO_PACKET;
    }
    if ((endpoint & USB_IN) != 0) {
        memcpy(bytes, b->bytes, length = b->length);
    } else {
        memcpy(b->bytes, bytes, b->length = length);
    }
    b->busy = false;
    usb_service();
    return (int)length;
}

static void begin(uint32_t type, uint32_t code, uint32_t value, uint32_t index, uint32_t length)
{
    const uint32_t bytes[] = {type,  code,        value,  value >> 8U,
                              index, index >> 8U, length, length >> 8U};
    for (size_t i = 0; i < USB_SETUP_BYTES; i++) {
        setup_packet[i] = (uint8_t)bytes[i];
    }
    event = USB_SETUP;
    usb_service();
}

/* A whole transfer, with its data in `reply`: gives the length of what came back. */
static int request(uint32_t type, uint32_t code, uint32_t value, uint32_t index, uint32_t length)
{
    begin(type, code, value, index, length);
    if ((type & USB_IN) == 0 || length == 0) {
        const size_t first = length < USB_PACKET ? length : USB_PACKET;
        const bool refused = length > 0 && transact(USB_CONTROL_OUT, reply, first) == REFUSED;
        return refused ? REFUSED : transact(USB_CONTROL_IN, reply, 0);
    }
    int total = 0;
    for (int got = USB_PACKET; got == USB_PACKET && total < (int)length; total += got) {
        got = transact(USB_CONTROL_IN, reply + total, 0);
        if (got < 0) {
            return got;
        }
    }
    assert_int_equal(transact(USB_CONTROL_OUT, reply, 0), 0);
    return total;
}

static void reset_bus(void)
{
    event = USB_BUS_RESET;
    usb_service();
}

static void plug_in_and_open(void)
{
    reset_bus();
    assert_int_equal(request(0x00, 9, 1, 0, 0), 0);
    assert_int_equal(request(0x21, 0x22, 3, 0, 0), 0);
    while (usb_serial_read() != BSP_SERIAL_EMPTY) {
    }
}

TEST(the_address_changes_only_after_its_acknowledgement)
{
    reset_bus();
    begin(0x00, 5, 77, 0, 0);
    assert_int_equal(address, 0);
    assert_int_equal(transact(USB_CONTROL_IN, reply, 0), 0);
    assert_int_equal(address, 77);
    assert_int_equal(request(0x00, 5, 128, 0, 0), REFUSED);
    reset_bus();
    assert_int_equal(address, 0);
}

TEST(a_descriptor_is_cut_to_the_length_asked_for)
{
    for (int length = 1; length < 100; length++) {
        assert_int_equal(request(0x80, 6, 0x200, 0, (uint32_t)length), length < 75 ? length : 75);
        assert_false(at(USB_CONTROL_IN)->busy);
    }
    int end = 0;
    for (; end < 75; end += reply[end]) {
        assert_in_range(reply[end], 4, 9);
    }
    assert_int_equal(end, reply[2]);
}

TEST(a_reply_of_one_full_packet_ends_with_an_empty_one)
{
    product = "a name that is longer than any string can be";
    assert_int_equal(request(0x80, 6, 0x302, 0x409, 255), USB_PACKET);
    assert_memory_equal(reply, "\x40\3a\0 \0n", 7);
}

TEST(endpoints_exist_only_while_it_is_configured)
{
    plug_in_and_open();
    assert_int_equal(request(0x02, 3, 0, USB_DATA_IN, 0), 0);
    assert_int_equal(request(0x82, 0, 0, USB_DATA_IN, 2), 2);
    assert_int_equal(reply[0], 1);
    assert_int_equal(request(0x01, 11, 0, 1, 0), 0);
    assert_false(at(USB_DATA_IN)->halted);
    assert_int_equal(request(0x82, 0, 0, 0x83, 2), REFUSED);
    assert_int_equal(request(0x00, 9, 0, 0, 0), 0);
    assert_int_equal(request(0x82, 0, 0, USB_DATA_IN, 2), REFUSED);
    assert_int_equal(transact(USB_DATA_OUT, reply, 1), NO_PACKET);
}

TEST(output_is_dropped_only_while_the_port_is_closed)
{
    plug_in_and_open();
    int room = 0;
    while (usb_serial_write('x')) {
        room++;
    }
    assert_int_equal(room, 1 + USB_PACKET);
    assert_int_equal(request(0x21, 0x22, 0, 0, 0), 0);
    assert_true(usb_serial_write('y') && usb_serial_is_drained());
    assert_int_equal(request(0x21, 0x22, 1, 0, 0), 0);
    assert_true(usb_serial_write('z'));
    assert_int_equal(transact(USB_DATA_IN, reply, 0), 1);
    assert_int_equal(reply[0], 'z');
}

TEST(streams_arrive_whole_at_any_pace_and_end_with_a_short_packet)
{
    uint8_t packet[USB_PACKET];
    uint32_t sent = 0;
    uint32_t read = 0;
    uint32_t written = 0;
    uint32_t fetched = 0;
    int last = 0;
    plug_in_and_open();
    for (int round = 0; round < 5000; round++) {
        for (uint32_t i = 0; i < USB_PACKET; i++) {
            packet[i] = (uint8_t)((sent + i) % 251);
        }
        const int taken = transact(USB_DATA_OUT, packet, random_below(USB_PACKET + 1));
        sent += taken > 0 ? (uint32_t)taken : 0;
        for (uint32_t n = random_below(80); n > 0 && read < sent; n--) {
            assert_int_equal(usb_serial_read(), read++ % 251);
        }
        for (uint32_t n = random_below(150); n > 0; n--) {
            written += usb_serial_write((uint8_t)(written % 251));
        }
        for (uint32_t n = random_below(4); n > 0 && !usb_serial_is_drained(); n--) {
            last = transact(USB_DATA_IN, packet, 0);
            for (int i = 0; i < last; i++) {
                assert_int_equal(packet[i], fetched++ % 251);
            }
        }
        assert_true(!usb_serial_is_drained() || (fetched == written && last < (int)USB_PACKET));
    }
    assert_true(read > 50000 && fetched > 50000);
}

TEST(any_request_is_answered_or_refused)
{
    static const uint32_t words[] = {0,    1,     2,     7,     64,    65,    0x80,
                                     0x82, 0x100, 0x200, 0x303, 0x304, 0x600, 0xFFFF};
    int answered = 0;
    for (int i = 0; i < 200000; i++) {
        const uint32_t type = random_below(256) & (i % 2 == 0 ? 0xA3U : 0xFFU);
        const uint32_t code = random_below(0x24);
        const uint32_t value = words[random_below(14)];
        const uint32_t index = words[random_below(14)];
        const uint32_t length = words[random_below(14)];
        if (i % 7 == 0) {
            begin(type, code, value, index, length); /* and is abandoned */
            continue;
        }
        const int result = request(type, code, value, index, length);
        assert_true(result >= REFUSED && result <= (int)length);
        answered += result >= 0;
    }
    assert_true(answered > 1000);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_address_changes_only_after_its_acknowledgement),
        cmocka_unit_test(a_descriptor_is_cut_to_the_length_asked_for),
        cmocka_unit_test(a_reply_of_one_full_packet_ends_with_an_empty_one),
        cmocka_unit_test(endpoints_exist_only_while_it_is_configured),
        cmocka_unit_test(output_is_dropped_only_while_the_port_is_closed),
        cmocka_unit_test(streams_arrive_whole_at_any_pace_and_end_with_a_short_packet),
        cmocka_unit_test(any_request_is_answered_or_refused),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
