/* The firmware as a Linux program. Its serial line is standard input and output, its one interrupt
 * is a tick of its own CPU time, and its traps are signals. */
#ifndef DLXFW_NATIVE_H
#define DLXFW_NATIVE_H

#include "shared/platform.h"

/* The kernel may round it up to its own tick. */
#define NATIVE_TICK_MS 4U

/* From the tick: sends what has been written, and receives what has come. True as serial_receive
 * is. It does nothing if the tick has interrupted the line's own code. */
bool line_service(void);

/* Sends what has been written. */
void line_flush(void);

#endif
