/* A conversation with one device in the checked mode. Only device_close ever waits. */
#ifndef DLXCTL_DEVICE_H
#define DLXCTL_DEVICE_H

#include "device/wire.h"
#include "link/channel.h"

/* The caller calls device_service at least this often. */
#define DEVICE_TICK_MS 100

typedef enum {
    DEVICE_GREETING,
    DEVICE_SETTING_ENGINE,
    DEVICE_ASKING_BAUD,
    DEVICE_TRYING_BAUD, /* both ends have changed; a long reply must now get through */
    DEVICE_READY,
    DEVICE_FAILED, /* the cause has been reported */
} device_state;

typedef struct {
    wire wire;
    channel channel;
    device_state state;
    gint64 clock_us;    /* leaves out the time that dlxctl itself was blocked or suspended */
    gint64 serviced_us; /* real time */
    gint64 due_us;      /* of the next greeting or poll; 0 before the first greeting */
    gint64 deadline_us; /* for the greeting, or for some headway */
    gint64 greeted_us;  /* the latest that the next greeting may be put off to */
    gint64 doubt_us;    /* when, with no further good frame, the device counts as silent */
    unsigned greetings;
    bool heard;        /* any byte, while greeting */
    unsigned damaged;  /* lines, since the last headway */
    uint64_t nodes;    /* in the last progress line */
    unsigned setbacks; /* since the caller last cleared this, on getting a job done */
    bool engine_off;
    bool fast;                            /* the port is at wanted_baud */
    char progress[FRAME_PAYLOAD_MAX + 1]; /* the last progress line of the running search */
} device;

/* NULL if it cannot be opened, which has been reported. */
device *device_open(const settings *s, unsigned index);

/* Stops whatever the device is doing, and leaves it in the plain mode. */
void device_close(device *d);

/* Moves bytes both ways, and keeps the timers. If a reply is `awaited`, answering polls is not
 * enough: lines must get through, or a search must advance. */
void device_service(device *d, bool awaited);

bool device_can_send(const device *d);
void device_send(device *d, const char *line);
bool device_take(device *d, char line[FRAME_PAYLOAD_MAX + 1]);

/* Abandons what was sent, and greets the device anew. */
void device_restart(device *d);

/* The same with a warning; but after too many setbacks, the device has failed. */
void device_recover(device *d, const char *format, ...) G_GNUC_PRINTF(2, 3);

/* Reports the cause, and gives the device up. */
void device_fail(device *d, const char *format, ...) G_GNUC_PRINTF(2, 3);

#endif
