/* Reads a 0/1 matrix in the Matrix Market format, by its coordinates or as an array. */
#ifndef DLXCTL_MARKET_FILE_H
#define DLXCTL_MARKET_FILE_H

#include "input/notes.h"
#include "input/text.h"
#include "problem.h"
#include "settings.h"

bool market_file_has_banner(const text *t);

/* Adds a text with the banner to an empty problem. Heeds --secondary. */
bool market_file_read(const text *t, const settings *s, problem *p, notes *n);

#endif
