/* Writes a problem as the device's `matrix` command. */
#ifndef DLXCTL_PACK_H
#define DLXCTL_PACK_H

#include "device/job.h"
#include "problem.h"

/* A line is ended once it is this long. Short lines survive noise better, and long ones spend less
 * on framing. */
#define PACK_LINE_WIDTH 200U

/* The arena nodes that the problem needs, and the further slots that its costs and taxes do. */
uint64_t pack_nodes(const problem *p);
uint32_t pack_price_slots(const problem *p);

/* The problem fits the arena. Returns the problem's number for each of the device's options. */
GArray *pack_problem(const problem *p, bool with_costs, job *j);

#endif
