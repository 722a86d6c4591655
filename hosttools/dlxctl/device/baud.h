/* The serial rates that the device can be asked for, and termios's codes for them. */
#ifndef DLXCTL_BAUD_H
#define DLXCTL_BAUD_H

#include <termios.h>

#define BAUD_FIRST 115200U /* the device's rate after a reset */

speed_t baud_to_speed(unsigned baud);    /* B0 if it is none of them */
unsigned baud_at_most(unsigned most);    /* the fastest such; BAUD_FIRST if there is none */
unsigned baud_from_speed(speed_t speed); /* BAUD_FIRST if it is none of them */

#endif
