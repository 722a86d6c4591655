/* The firmware's queens as a problem on the host, to split it or to write it out. */
#ifndef DLXCTL_ENCODE_H
#define DLXCTL_ENCODE_H

#include "problem.h"

/* The options are numbered as in queens.h. */
problem *encode_queens(uint32_t n);

#endif
