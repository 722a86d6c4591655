/* Finds the serial ports that look like our boards. It reads sysfs, and opens none of them. */
#ifndef DLXCTL_CENSUS_H
#define DLXCTL_CENSUS_H

#include <glib.h>

typedef struct {
    char *path;
    const char *board;      /* as BOARD= names it */
    char *serial, *product; /* as the USB device gives them, made printable; they may be empty */
} board_port;

/* Of board_port, in the order of their paths. */
GArray *census_take(void);

#endif
