/* The names of the items of a problem that was sent as text. */
#ifndef DLXFW_NAMES_H
#define DLXFW_NAMES_H

#include "format/span.h"

#define NAME_LENGTH_MAX 8 /* as in Knuth's programs */
#define NAMES_MAX 1024    /* about what one line holds; `matrix` has no such limit */
#define NAME_UNKNOWN UINT32_MAX

void names_clear(void);
uint32_t names_count(void);

/* The name is new and has no NUL. There are at most NAMES_MAX, all words of one line. */
void names_add(span name);

/* The item's number, or NAME_UNKNOWN. Only during the upload. */
uint32_t names_find(span name);

span names_get(uint32_t item);

#endif
