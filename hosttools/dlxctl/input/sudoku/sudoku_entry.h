/* The puzzles of a Sudoku file: each with its cells read in their alphabet, or why they cannot be.
 */
#ifndef DLXCTL_SUDOKU_ENTRY_H
#define DLXCTL_SUDOKU_ENTRY_H

#include "input/notes.h"
#include "input/sudoku/sudoku_symbol.h"
#include "puzzles/grid.h"

typedef struct {
    unsigned line;
    char *fault; /* NULL if the puzzle is valid */
    grid grid;
    const char *alphabet; /* the user's characters for the values from 1 */
    bool drawn;           /* as a grid, and not on one line */
    bool called_solution;
} sudoku_entry;

/* What the readers of a file's parts add to. */
typedef struct {
    const grid_rules *rules;
    const char *format, *alphabet; /* the flags, or NULL */
    GArray *entries;
    notes *notes;
} sudoku_list;

/* An array of sudoku_entry. */
GArray *sudoku_entries_new(void);

/* Each adds one entry. The result is good until the next is added. */
sudoku_entry *sudoku_list_add(sudoku_list *list, symbols cells, unsigned line);
void sudoku_list_add_fault(sudoku_list *list, unsigned line, const char *format, ...)
    G_GNUC_PRINTF(3, 4);

/* Is it a name for --alphabet? */
bool sudoku_is_alphabet(const char *name);

#endif
