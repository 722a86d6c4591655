/* Pieces: a set by its name, or drawn in a file. */
#ifndef DLXCTL_PIECES_FILE_H
#define DLXCTL_PIECES_FILE_H

#include "puzzles/tiling.h"
#include "report.h"

/* Appends to an array of piece, and reports what is wrong. */
status pieces_file_read(const char *operand, const char *encoding, GArray *pieces);

#endif
