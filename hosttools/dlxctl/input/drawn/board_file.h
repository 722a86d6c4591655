/* A board: by its size, or drawn in a file. */
#ifndef DLXCTL_BOARD_FILE_H
#define DLXCTL_BOARD_FILE_H

#include "puzzles/tiling.h"
#include "report.h"
#include "settings.h"

/* Sets the tiling's board and corner. Heeds --cells and --encoding, and reports what is wrong. */
status board_file_read(const char *operand, const settings *s, tiling *t);

#endif
