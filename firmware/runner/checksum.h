/* Tells whether an arena is as it was. */
#ifndef DLXFW_CHECKSUM_H
#define DLXFW_CHECKSUM_H

#include "core/cdll.h"

/* Of the first `slots` nodes, their marks, and the list's own fields. A change within one word
 * always changes it. */
uint64_t checksum_arena(const cdll *a, uint32_t slots);

/* Of the nodes from `first` on, and all the marks. */
uint64_t checksum_spare_slots(const cdll *a, uint32_t first);

#endif
