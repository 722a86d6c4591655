/* Counts twice, so that a fault in the device's memory does not go unnoticed. */
#ifndef DLXCTL_VERIFY_H
#define DLXCTL_VERIFY_H

#include "search/search.h"

/* As search_run, for a request with no on_solution. The second count has the items and options in
 * reverse, and other devices if there are several. Counts that differ are reported, and give
 * STATUS_DEVICE. */
status verify_count(pool *devices, const search_request *request, bigcount *solutions);

#endif
