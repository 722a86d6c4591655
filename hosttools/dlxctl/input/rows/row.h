/* A row of fields: what every reader of a table, a Sudoku or a drawing is given. */
#ifndef DLXCTL_ROW_H
#define DLXCTL_ROW_H

#include "input/rows/fields.h"

/* Each line of a text is in exactly one row, unless it holds only the brackets of a list. */
typedef enum {
    ROW_FIELDS,
    ROW_GAP,     /* an empty line; or the end of a list of lists, if `depth` is not 0 */
    ROW_COMMENT, /* a fence of Markdown's too */
    ROW_RULE,    /* a border. It has fields, since dashes may be blanks or holes */
    ROW_NAME,    /* the start of a list of lists that has a name */
} row_kind;

/* It is good until the next row is read. */
typedef struct {
    row_kind kind;
    unsigned line;
    span text;    /* as typed, up to any comment; it may have several lines */
    span comment; /* the rest of the line */
    GArray *fields;
    char separator;

    /* A list in brackets, as in JSON or Python. */
    unsigned depth; /* the brackets around its fields; 0 for a line of text */
    span name;      /* what it is assigned to, or its key */
    GArray *keys;   /* one for each field if it is an object, and otherwise none */
    bool unclosed;  /* this line of text opens a bracket that is never closed */
} row;

/* A separator that stands for each line's own fields_separator. */
#define BY_OWN_SEPARATOR '?'

/* Where a comment may start. A line that starts with "//" is always one. */
typedef enum {
    HASH_IS_A_MARK,
    HASH_AT_START_OR_ALONE, /* "#REF!,1" and "Item #1" are fields */
    HASH_ANYWHERE,          /* outside a link; and so may "//" */
} comment_style;

typedef struct {
    char separator;
    comment_style comments;
    unsigned line_length;   /* if not 0, a list with a string this long is a list of lines */
    bool tuples_are_fields; /* in a list that is itself in a list */
} row_style;

#endif
