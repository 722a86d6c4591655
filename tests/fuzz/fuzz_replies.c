/* What dlxctl reads from a device. Its real commands run against a scripted one, which stands in
 * for the port and for the clock. They end; a failure is explained; and whatever they print as a
 * solution is one, and is printed once.
 *
 * The device answers greetings while the input lasts. It then sends a line of the input as a reply
 * each time that dlxctl waits, but for the lines that start with one of these:
 *
 *     !TEXT       raw bytes, and a newline
 *     $TEXT       the same line, with a good CRC after it
 *     ^KTEXT      a frame of kind K, with the right numbers
 *     =TEXT       more words for the answer to a greeting
 *     ~           silence for a while
 */
#include <getopt.h>
#include <poll.h>
#include <signal.h>
#include <sys/socket.h>
#include <unistd.h>

#include "commands/commands.h"
#include "device/port.h"
#include "fuzz.h"
#include "link/channel.h"
#include "protocol/protocol.h"

#define PROBLEM "a b | x\na x:1 |2\nb x:1 |3\na b |7\nb x:2\n"
#define PUZZLE "1..4.41.2..3.32."

#define ROUND_TRIP_MS 20

/* Far more than it takes to give up on a silent device. */
#define WAITS_MAX 20000U

typedef struct {
    status (*run)(const settings *s);
    const char *arguments; /* FILE holds PROBLEM */
    const char *output;    /* the lines that it may print, each between newlines; NULL for any */
} scenario;

static const scenario scenarios[] = {
    {command_solve, "solve FILE --all --indices", "\n0 1\n2\n"},
    {command_solve, "solve FILE --json --stats", NULL},
    {command_count, "count FILE --stats --engine off", NULL},
    {command_count, "count FILE --limit 1 --baud 3000000", "\n0\n1\n"},
    {command_sudoku, "sudoku " PUZZLE,
     "\n1234341221434321 unique\n1234341221434321 multiple\n- none\n"},
    {command_queens, "queens 4 --all", "\n2 4 1 3\n3 1 4 2\n"},
    {command_tile, "tile 2x2 FILE --distinct --all", NULL},
    {command_info, "info", NULL},
    {command_info, "info --json", NULL},
    {command_selftest, "selftest", NULL},
    {command_cheapest, "cheapest FILE --all --indices", "\n5: 0 1\n7: 2\n"},
    {command_cheapest, "cheapest FILE --json --stats", NULL},
};

static struct {
    span script;
    int fd;
    channel channel;
    bool greeted, unplugs;
    unsigned waits;
} fake;

static gint64 now_us = G_USEC_PER_SEC;

gint64 g_get_monotonic_time(void)
{
    return now_us;
}

int port_open(const char *path)
{
    (void)path;
    int ends[2];
    REQUIRE(socketpair(AF_UNIX, SOCK_STREAM | SOCK_NONBLOCK, 0, ends) == 0);
    fake.fd = ends[1];
    return ends[0];
}

bool port_set_baud(int fd, unsigned baud)
{
    (void)fd;
    (void)baud;
    return true;
}

void port_close(int fd)
{
    close(fd);
}

static void transmit(void *context, span bytes)
{
    (void)context;
    (void)send(fake.fd, bytes.at, bytes.length, MSG_NOSIGNAL); /* a full line drops them */
}

static void hear(char byte)
{
    frame f;
    uint32_t nonce = 0;
    char line[FRAME_PAYLOAD_MAX + 1];
    size_t length = 0;
    if (byte == '\3') {
        transmit(NULL, span_of("\ndlx> \n"));
    }
    if (channel_feed(&fake.channel, byte, &f) == CHANNEL_NOISE && fake.script.length > 0 &&
        span_is(span_word(&f.payload), "checked") && span_from_hex(span_trim(f.payload), &nonce)) {
        channel_open(&fake.channel, FRAME_FROM_DEVICE, nonce, transmit, NULL);
        span rest = span_of("");
        if (fake.script.at[0] == '=') {
            (void)span_split(span_after(fake.script, 1), '\n', &rest, &fake.script);
        }
        g_snprintf(line, sizeof line, "ok %.*s nonce=%08x protocol=%u", SPAN_ARGS(rest), nonce,
                   PROTOCOL_VERSION);
        channel_send(&fake.channel, span_of(line));
        fake.greeted = true;
    }
    (void)channel_take(&fake.channel, line, &length);
}

static void play(span line)
{
    const char mark = *(line.length > 0 ? line.at : "");
    char crc[sizeof "*12345678\n"];
    if (mark == '!') {
        transmit(NULL, span_after(line, 1));
        transmit(NULL, span_of("\n"));
    } else if (mark == FRAME_FROM_DEVICE) {
        g_snprintf(crc, sizeof crc, "*%08x\n", frame_crc(fake.channel.nonce, line));
        transmit(NULL, line);
        transmit(NULL, span_of(crc));
    } else if (mark == '~') {
        now_us += G_USEC_PER_SEC;
    } else if (line.length > FRAME_PAYLOAD_MAX) {
        transmit(NULL, line);
    } else if (mark == '^' && line.length > 1) {
        channel_signal(&fake.channel, line.at[1], span_after(line, 2));
    } else if (channel_can_send(&fake.channel)) {
        channel_send(&fake.channel, line);
    }
}

/* The device has its turn whenever dlxctl waits. */
int poll(struct pollfd *requests, nfds_t count, int timeout)
{
    (void)requests;
    REQUIRE(fake.waits++ < WAITS_MAX);
    const bool greeted = fake.greeted;
    char bytes[4096];
    const ssize_t got = read(fake.fd, bytes, sizeof bytes);
    for (ssize_t i = 0; i < got; i++) {
        hear(bytes[i]);
    }
    span line;
    if (greeted && span_split(fake.script, '\n', &line, &fake.script)) {
        play(line);
    } else if (greeted && fake.unplugs) {
        shutdown(fake.fd, SHUT_RDWR);
    } else {
        now_us += (got > 0 ? ROUND_TRIP_MS : timeout) * G_TIME_SPAN_MILLISECOND;
    }
    return (int)count;
}

static status run(const scenario *chosen)
{
    g_autoptr(GString) line = g_string_new(NULL);
    g_string_printf(line, "dlxctl --port fake %s", chosen->arguments);
    const char *file = chosen->run == command_tile ? "any\n##\n" : PROBLEM;
    g_string_replace(line, "FILE", fuzz_file(span_of(file)), 1);
    g_auto(GStrv) arguments = g_strsplit(line->str, " ", -1);
    settings s;
    optind = 0;
    REQUIRE(settings_parse(&s, (int)g_strv_length(arguments), arguments));
    const status result = chosen->run(&s);
    settings_clear(&s);
    return result;
}

static void check_output(const char *allowed)
{
    span line;
    for (span rest = span_of(fuzz_output()); span_split(rest, '\n', &line, &rest);) {
        g_autofree char *whole = g_strdup_printf("\n%.*s\n", SPAN_ARGS(line));
        REQUIRE(strstr(allowed, whole) != NULL);
        REQUIRE(strstr(rest.at - 1, whole) == NULL);
    }
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    span input = {(const char *)data, size};
    const scenario *chosen = &FUZZ_CHOOSE(&input, scenarios);
    memset(&fake, 0, sizeof fake);
    fake.unplugs = fuzz_choose(&input, 2) == 0;
    fake.script = input;
    channel_open(&fake.channel, FRAME_FROM_DEVICE, 0, transmit, NULL);
    g_random_set_seed(1);
    signal(SIGPIPE, SIG_IGN); /* as dlxctl does */
    fuzz_capture();

    const status result = run(chosen);
    close(fake.fd);
    REQUIRE(result == STATUS_DONE || result == STATUS_NO_SOLUTION || result == STATUS_DEVICE ||
            (result == STATUS_BAD_INPUT && strstr(fuzz_messages(), "too many solutions") != NULL));
    REQUIRE(result != STATUS_DEVICE || fuzz_messages()[0] != '\0');
    REQUIRE(chosen->run != command_count || (result == STATUS_DONE) == (fuzz_output()[0] != '\0'));
    REQUIRE(fuzz_is_printable(fuzz_output()) && fuzz_is_printable(fuzz_messages()));
    if (chosen->output != NULL) {
        check_output(chosen->output);
    }
    return 0;
}
