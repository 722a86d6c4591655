/* Reads Knuth's DLX format, and the dialect that adds // comments, \ continuation and name[u:v]. */
#ifndef DLXCTL_DLX_FILE_H
#define DLXCTL_DLX_FILE_H

#include "input/notes.h"
#include "input/text.h"
#include "problem.h"

/* Adds the text to an empty problem. */
bool dlx_file_read(const text *t, bool dialect, problem *p, notes *n);

/* Would the dialect read this word as something other than a name? */
bool dlx_file_is_dialect_mark(span word);
bool dlx_file_has_dialect_marks(const text *t);

/* Does one of the first options start with an item and go on to a cost? Then this is no table with
 * bars between its fields, whatever else is wrong with it. */
bool dlx_file_has_costs(const text *t);

/* Could this word start a '#' comment, which the format does not have but people write? */
bool dlx_file_is_hash(span word);

/* Returns the line of the first such comment, and a copy of the text without any; or 0. */
unsigned dlx_file_strip_hash_comments(const text *t, GString **stripped);

#endif
