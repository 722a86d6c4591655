/* Reads options that are written as sets of items: a Python dict, a JSON object, or lines such as
 * "A: 1 2". */
#ifndef DLXCTL_SETS_FILE_H
#define DLXCTL_SETS_FILE_H

#include "input/notes.h"
#include "input/text.h"
#include "problem.h"
#include "settings.h"

bool sets_file_is_likely(const text *t);

/* Adds the text to an empty problem. Heeds --secondary. */
bool sets_file_read(const text *t, const settings *s, problem *p, notes *n);

#endif
