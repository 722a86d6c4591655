/* A jigsaw Sudoku's regions: a mark for each cell, as a grid or on one line. */
#ifndef DLXCTL_REGIONS_FILE_H
#define DLXCTL_REGIONS_FILE_H

#include "puzzles/grid.h"
#include "report.h"

/* Sets the rules' side and regions, and reports what is wrong. */
status regions_file_read(const char *path, const char *encoding, grid_rules *rules);

#endif
