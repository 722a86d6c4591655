/* Counts a problem's solutions in an order that suits the devices; and twice if asked, so that a
 * fault in a device's memory does not go unnoticed. */
#ifndef DLXCTL_COUNT_H
#define DLXCTL_COUNT_H

#include "search/search.h"

/* As search_run, for a request with no on_solution. To `verify`, a second count has the items in
 * reverse, the options in another order, and other devices if there are several. Counts that differ
 * are reported, and give STATUS_DEVICE. */
status count_run(pool *devices, const search_request *request, bool verify, bigcount *solutions);

#endif
