/* Counts the families of tilings without listing any, by Burnside's lemma: their number is the
 * mean, over the board's symmetries, of the number of tilings that each leaves as they are. */
#ifndef DLXCTL_FAMILIES_H
#define DLXCTL_FAMILIES_H

#include "device/pool.h"
#include "puzzles/symmetry.h"

/* Can they be counted so, and may they be too many to list? */
bool families_suit(const tiling *t);

/* As count_run, with no limit. The tilings themselves must not be too many to count. */
status families_count(pool *devices, const tiling *t, const symmetries *s, bool verify,
                      bigcount *families);

#endif
