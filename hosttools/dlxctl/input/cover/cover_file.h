/* Reads an exact-cover file in whichever format it is in. */
#ifndef DLXCTL_COVER_FILE_H
#define DLXCTL_COVER_FILE_H

#include "input/text.h"
#include "problem.h"
#include "report.h"
#include "settings.h"

/* Reports warnings and errors. Sets the problem, which the caller frees, only for STATUS_DONE. */
status cover_file_read(const settings *s, const char *path, problem **result);

/* The same for a text that has been read, and a --format that is known. NULL after an error. */
problem *cover_file_parse(const settings *s, const text *t);

#endif
