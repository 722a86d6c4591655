/* The moves of a search that makes its own forks, and leaves the other steps to dlx_search. It
 * takes or leaves any option that it likes, which is Algorithm M's way to branch, so its features
 * are COUNTED. Private to the seeker and the search for cheap solutions. */
#ifndef DLXFW_DLX_FORK_H
#define DLXFW_DLX_FORK_H

#include "dlx.h"

/* Is a step down the tree free to choose? Drops the hints that no longer hold. */
bool dlx_is_at_fork(dlx *s, const cdll *a);

/* The step that takes an option, of an item that can do without it. */
void dlx_fork_at(dlx *restrict s, cdll *restrict a, uint32_t entry);

/* Does without an option that has not been tried. */
void dlx_exclude(dlx *restrict s, cdll *restrict a, uint32_t entry);

#endif
