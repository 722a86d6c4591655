/* Prints a tiling. */
#ifndef DLXCTL_TILING_ANSWER_H
#define DLXCTL_TILING_ANSWER_H

#include "output/output.h"
#include "puzzles/tiling.h"

/* The solution is an ascending array of options. */
void tiling_answer(output *o, const tiling *t, const GArray *solution);

#endif
