/* Memory that a command needs only while it runs, and so can share. */
#ifndef DLXFW_SCRATCH_H
#define DLXFW_SCRATCH_H

#include "runner/attempt.h"

typedef union {
    uint16_t name_buckets[2048]; /* during an upload */
    attempt_memory search;       /* during a search, or the self-test */
} scratch_memory;

extern scratch_memory scratch;

#endif
