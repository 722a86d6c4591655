/* Has the devices find the cheapest solutions of a problem of any size. Each part is searched only
 * for solutions that would get a place among those found before it was sent. */
#ifndef DLXCTL_CHEAPEST_H
#define DLXCTL_CHEAPEST_H

#include "device/pool.h"
#include "search/ranking.h"

/* Whatever the status, all that is entered in `found` is a solution with its true cost. Only for
 * STATUS_DONE is none cheaper left out. */
status cheapest_run(pool *devices, const problem *p, ranking *found);

#endif
