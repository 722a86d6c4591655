/* A drawing of the board with the names of the pieces that already lie on it. */
#ifndef DLXCTL_PLACED_FILE_H
#define DLXCTL_PLACED_FILE_H

#include "puzzles/tiling.h"
#include "report.h"

/* Sets `placed` in a tiling that has its board and pieces, and reports what is wrong. */
status placed_file_read(const char *path, const char *encoding, tiling *t);

#endif
