/* When the platform's engines should share a count, and how finely (docs/engine.md). */
#ifndef DLXFW_SHARING_H
#define DLXFW_SHARING_H

#include "runner/attempt.h"

/* After a slice by engine: the cut with which to begin again, or 0 to go on as it is. */
uint32_t sharing_advice(const attempt *t);

#endif
