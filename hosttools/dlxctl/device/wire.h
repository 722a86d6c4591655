/* The byte stream to one device: a port, or an emulator started for the purpose. */
#ifndef DLXCTL_WIRE_H
#define DLXCTL_WIRE_H

#include <poll.h>
#include <sys/types.h>

#include "format/span.h"
#include "settings.h"

/* Three Ctrl-Cs stop a search or an upload, and leave the checked mode. */
#define WIRE_BACK_TO_PROMPT "\3\3\3\n"

typedef struct {
    const char *name;
    int fd;
    pid_t child; /* 0 for a port */
    bool is_qemu;
    unsigned wanted_baud;
    unsigned slowdown; /* how much longer than a board it may take to answer */
    GByteArray *unsent;
    char tail[4];  /* the last bytes that arrived: one fewer than the prompt has */
    bool prompted; /* "dlx> " has been among them since this was cleared */
} wire;

/* How many devices the settings ask for. */
unsigned wire_count(const settings *s);

/* Opens one of them, or reports why not. */
bool wire_open(wire *w, const settings *s, unsigned index);
void wire_close(wire *w);

#define WIRE_INTERRUPT_TRIES 8U

/* Drops what is unsent, and stops whatever the device is doing. Noise can spoil the request, so it
 * is repeated until the prompt comes, `tries` times at most. */
void wire_interrupt(wire *w, unsigned tries);

void wire_queue(wire *w, span bytes);
struct pollfd wire_poll_request(const wire *w);

/* Sends what it can of the queue, and reads what has arrived, without waiting.
 * Returns the number of bytes read, or -1 if the other end is gone. */
ssize_t wire_exchange(wire *w, char *buffer, size_t size);

#endif
