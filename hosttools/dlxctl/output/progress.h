/* A progress bar on standard error, if that is a terminal, once the work has taken a second. */
#ifndef DLXCTL_PROGRESS_H
#define DLXCTL_PROGRESS_H

#include <stdint.h>

/* `done` is from 0 to 1. Call it as often as you like. */
void progress_show(double done, uint64_t nodes);

/* The least cost found so far, which the bar then shows. */
void progress_note_cost(uint64_t cost);

/* Before anything else is written to standard error, or to standard output. */
void progress_hide(void);

/* Words to say once, above the bar, if the work goes on for seconds. */
void progress_advise(const char *words);
void progress_hide_for_output(void);

#endif
