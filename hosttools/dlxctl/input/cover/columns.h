/* Makes the items of a format that has no line to declare them: a matrix, or named sets. */
#ifndef DLXCTL_COLUMNS_H
#define DLXCTL_COLUMNS_H

#include "input/notes.h"
#include "problem.h"

typedef struct {
    char *name;
    bool secondary;
    uint32_t item; /* set by columns_add_items */
} column;

/* An array of column. */
GArray *columns_new(void);

/* A column with an empty name is named by its number, from 1. */
void columns_add(GArray *columns, span name);

/* Heeds --secondary, which may be NULL. A number in it that is no name is a column's place if
 * `by_place`, and otherwise an error. */
bool columns_mark_secondary(GArray *columns, const char *wanted, bool by_place, unsigned line,
                            notes *n);

bool columns_add_items(GArray *columns, unsigned line, problem *p, notes *n);

/* Ends the option of a row whose entries have been added. */
bool columns_end_row(problem *p, span text, unsigned line, notes *n);

static inline column *column_at(const GArray *columns, size_t i)
{
    return &g_array_index(columns, column, i);
}

#endif
