/* Taking the device's lines apart. */
#ifndef DLXCTL_REPLY_H
#define DLXCTL_REPLY_H

#include "bigcount.h"

/* Is this its first word? */
bool reply_is(const char *line, const char *word);

/* Does it end a command? */
bool reply_is_final(const char *line);

/* The value after "key="; empty if there is none. */
span reply_field(const char *line, const char *key);

/* The same as a number; 0 if there is none. */
uint64_t reply_count(const char *line, const char *key);

/* Is it the `ok` of a search that ended by itself, or at this limit? If so, gives its count.
 * With a limit of BIGCOUNT_TOO_MANY, which is `all`, `err too_many` is such an end. */
bool reply_ends_search(const char *line, bigcount limit, bigcount *solutions);

#endif
