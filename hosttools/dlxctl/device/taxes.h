/* Works out a problem's taxes with the firmware's own code, and writes them as `taxes` commands.
 * They only spare the device that work: its search is right whatever they are. */
#ifndef DLXCTL_TAXES_H
#define DLXCTL_TAXES_H

#include "device/job.h"
#include "problem.h"

/* The problem fits the arena, with its costs. Returns the bound that the taxes give. */
uint64_t taxes_add_commands(const problem *p, job *j);

#endif
