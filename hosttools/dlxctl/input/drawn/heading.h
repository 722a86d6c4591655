/* The line above a drawn piece, which gives its name and its number of copies. */
#ifndef DLXCTL_HEADING_H
#define DLXCTL_HEADING_H

#include "input/drawn/drawing.h"

typedef struct {
    char *name;      /* owned; NULL if it gives none */
    unsigned copies; /* any number past the limit is the first such */
    bool is_marked;  /* by copies or a colon, so that it is hardly a row of the drawing */
    bool is_bare;    /* the copies are a number alone, which may be part of the name */
} heading;

heading heading_read(const char *line);

typedef enum {
    HEADING_NO,
    HEADING_PERHAPS, /* a letter above a drawing in that letter */
    HEADING_YES,
} heading_verdict;

/* Is this row a heading, and not a row of cells? */
heading_verdict heading_judge(const drawing *d, unsigned row);

#endif
