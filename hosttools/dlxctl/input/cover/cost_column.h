/* Finds a matrix's column of costs, and takes it out of the rows: what is left is a 0/1 matrix. */
#ifndef DLXCTL_COST_COLUMN_H
#define DLXCTL_COST_COLUMN_H

#include "input/rows/rows.h"

/* In bytes. A longer heading is a sentence. */
#define COST_NAME_MAX 47U

/* What a column is taken for whose name suggests costs. Each outranks those before it. */
typedef enum {
    COSTS_ABSENT,
    COSTS_ARE_LABELS, /* it holds words */
    COSTS_ARE_CELLS,  /* it holds only 0 and 1 */
    COSTS_DOUBTFUL,   /* the same, but its name is just "cost" */
    COSTS_PRESENT,
} cost_verdict;

typedef struct {
    cost_verdict verdict;
    const char *header; /* where the row that names it starts, in the file's text */
    unsigned line, place;
    bool shifted; /* nothing stands over the labels, so the rows have it one place later */
    char name[COST_NAME_MAX + 1];
    char rival[COST_NAME_MAX + 1]; /* a second column of costs, if there is one */
} cost_column;

/* Such as "Cost", "unit_price" or "Weight (kg)". */
bool cost_column_is_name(span name);

cost_column cost_column_find(const text *t, char separator);

bool cost_column_is_read(const cost_column *c);
bool cost_column_is_named_in(const cost_column *c, const row *r);

/* Removes the column's field from the row, and returns it. It is empty if there is none. */
span cost_column_take(const cost_column *c, row *r);

/* Says which reading was taken, if there are two. False, with an error, if it has a rival. */
bool cost_column_explain(const cost_column *c, notes *n);

#endif
