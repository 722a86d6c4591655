/* The plain mode: a line editor, with prompt and echo, for a person at a terminal. */
#ifndef DLXFW_PLAIN_H
#define DLXFW_PLAIN_H

#include "protocol/line.h"

/* The buffer is the mode's until the other is opened. */
void plain_open(char line[LINE_LENGTH_MAX]);

/* The line is valid until the next call. With `echo` off, the prompt is not repeated either. */
line_event plain_read(const char *prompt, bool echo, span *line);

void plain_write_line(span line);
line_signals plain_poll(void);

#endif
