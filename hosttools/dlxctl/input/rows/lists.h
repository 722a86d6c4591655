/* Turns lists in brackets into rows: each innermost list is one, however the text is laid out. */
#ifndef DLXCTL_LISTS_H
#define DLXCTL_LISTS_H

#include "input/rows/row.h"
#include "input/rows/tokens.h"

/* Far more than any table is wrapped in. */
#define LISTS_DEPTH_MAX 32U

typedef struct {
    span name;
    const char *start;
    bool is_wrapper; /* it is the call around a list, as in array([...], dtype=int) */
    bool has_rows;   /* some have been given out from within it */
    bool is_lines;   /* each of its strings is a row */
} open_list;

typedef struct {
    row_style style;
    scanner scanner;
    const char *end; /* of the last bracket */
    span key;        /* of the next value; `at` is NULL if it has none */
    const char *key_start;
    open_list open[LISTS_DEPTH_MAX];
    unsigned count;        /* of those open */
    GStringChunk *decoded; /* strings that had escapes */
} list_reader;

typedef enum {
    LISTS_NONE,
    LISTS_FOUND,
    LISTS_UNCLOSED,
} lists_verdict;

/* Does the text start with a list, or several with commas between them, and is there nothing else
 * on the last line? If so, lists_next will give the rows. Either way, the reader's `end` says how
 * far it looked. The text runs to the end of the file. */
lists_verdict lists_begin(list_reader *r, span text, unsigned line, span name);

/* False after the last row. */
bool lists_next(list_reader *r, row *result);

#endif
