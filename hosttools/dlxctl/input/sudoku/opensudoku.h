/* Reads OpenSudoku's XML. */
#ifndef DLXCTL_OPENSUDOKU_H
#define DLXCTL_OPENSUDOKU_H

#include "input/sudoku/sudoku_entry.h"
#include "input/text.h"

bool opensudoku_is_likely(const text *t);

/* Adds an entry for each game, and one for a fault in the XML. */
void opensudoku_read(const text *t, sudoku_list *list);

#endif
