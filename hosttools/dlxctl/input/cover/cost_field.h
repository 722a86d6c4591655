/* A cost in a table, as programs and spreadsheets write it: 1200, 1200.0, 1,200 or $1,200.00. */
#ifndef DLXCTL_COST_FIELD_H
#define DLXCTL_COST_FIELD_H

#include "input/rows/row.h"

/* Is it meant as a number, though perhaps not as one that a cost may be? */
bool cost_field_is_number(span field);

/* Reads a field of the row. "1,000" has two readings, and gets a warning unless `*warned`. */
bool cost_field_read(span field, const row *r, uint32_t *cost, bool *warned, notes *n);

#endif
