/* Prints what was found for one Sudoku. */
#ifndef DLXCTL_SUDOKU_ANSWER_H
#define DLXCTL_SUDOKU_ANSWER_H

#include "input/sudoku/sudoku_entry.h"
#include "output/output.h"

/* `solutions` need only tell none, one and more apart. `values` is one of them, if there is one. */
void sudoku_answer(output *o, const grid_rules *rules, const sudoku_entry *entry,
                   uint64_t solutions, const uint8_t *values);

/* Of a valid entry. */
void sudoku_answer_count(const output *o, const sudoku_entry *entry, bigcount solutions,
                         bigcount limit);

#endif
