/* Reads a 0/1 matrix: a column is an item, and a row an option. */
#ifndef DLXCTL_MATRIX_FILE_H
#define DLXCTL_MATRIX_FILE_H

#include "input/notes.h"
#include "input/text.h"
#include "problem.h"
#include "settings.h"

/* Adds the text to an empty problem. Heeds --header and --secondary. */
bool matrix_file_read(const text *t, const settings *s, problem *p, notes *n);

#endif
