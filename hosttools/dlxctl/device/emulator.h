/* The firmware in QEMU, on the simulated SoC or built for this computer, as a child process that
 * cannot outlive dlxctl. */
#ifndef DLXCTL_EMULATOR_H
#define DLXCTL_EMULATOR_H

#include <stdbool.h>
#include <sys/types.h>

/* Returns the non-blocking end of its serial line; or reports why not, and returns -1.
 * `exact` makes the instruction counter exact, at some cost in speed. */
int emulator_start_qemu(bool exact, pid_t *pid);
int emulator_start_sim(pid_t *pid);
int emulator_start_native(pid_t *pid);

void emulator_stop(pid_t pid);

#endif
