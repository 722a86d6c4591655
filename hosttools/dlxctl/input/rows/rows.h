/* Turns a text into rows of fields. Only here are separators, quotes, brackets, comments and
 * borders known; a reader says what the fields mean. */
#ifndef DLXCTL_ROWS_H
#define DLXCTL_ROWS_H

#include "input/notes.h"
#include "input/rows/lists.h"
#include "input/text.h"

typedef struct {
    row row;
    line_reader lines;
    list_reader lists;
    bool in_lists;
    size_t patience; /* bytes that may yet be searched in vain for the end of a list */
} row_reader;

row_reader rows_open(const text *t, row_style style);
void rows_close(row_reader *r);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(row_reader, rows_close)

/* Fills in the reader's `row`. False at the end of the text. */
bool rows_next(row_reader *r);

/* The same, past all but ROW_FIELDS. */
bool rows_next_fields(row_reader *r);

/* False, with an error, if the row is too long or its bracket is never closed. */
bool row_check(const row *r, notes *n);

/* Is it a line such as "(0,1)", which may as well be the name of an item? */
bool row_is_tuple(const row *r);

/* The row as typed, on one line. It is good until `scratch` is changed. */
span row_as_typed(const row *r, GString *scratch);

#endif
