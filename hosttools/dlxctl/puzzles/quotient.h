/* The tilings that a symmetry leaves as they are, as a problem of their own. An *orbit* is what the
 * symmetry makes of one cell, or one placement, when it is applied again and again. */
#ifndef DLXCTL_QUOTIENT_H
#define DLXCTL_QUOTIENT_H

#include "puzzles/tiling.h"

/* An option is an orbit of placements that do not clash. The items are the pieces, and the first
 * cell of each orbit. The tiling has no bounds. */
problem *quotient_new(const tiling *t, const GArray *option_image, const uint32_t *cell_image);

#endif
