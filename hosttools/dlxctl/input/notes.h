/* What a reader has to say about a file. It is held back until the reading is known to be the
 * right one, since a file may be tried in several formats. */
#ifndef DLXCTL_NOTES_H
#define DLXCTL_NOTES_H

#include <glib.h>
#include <stdbool.h>

typedef struct {
    GPtrArray *messages; /* "LINE: words" */
    unsigned unshown;    /* warnings past the first few */
    unsigned error_line; /* 0 if there was no error */
} notes;

void notes_warn(notes *n, unsigned line, const char *format, ...) G_GNUC_PRINTF(3, 4);

/* Returns false, for the reader to pass on. */
bool notes_error(notes *n, unsigned line, const char *format, ...) G_GNUC_PRINTF(3, 4);

/* Adds the error of another reading. Both must have one. */
void notes_add_error_of(notes *n, const notes *other);

/* Returns whether there was no error. */
bool notes_report(const notes *n, const char *file);

/* Cuts the middle out of a long message, in place, and returns it. */
char *notes_shorten(char *words);

void notes_clear(notes *n);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(notes, notes_clear)

#endif
