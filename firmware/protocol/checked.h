/* The checked mode: the device's end of a channel, for a program. */
#ifndef DLXFW_CHECKED_H
#define DLXFW_CHECKED_H

#include "link/channel.h"
#include "protocol/line.h"

/* The channel is the mode's until it is closed. */
void checked_open(channel *c, uint32_t nonce);
void checked_close(void);

/* Any of the calls below may find that the host has left the mode, and close it. */
bool checked_is_open(void);

line_event checked_read(span *line);

/* Waits for room in the window. */
void checked_write_line(span line);

line_signals checked_poll(void);

/* Answers the poll that asked for progress. */
void checked_write_status(span line);

#endif
