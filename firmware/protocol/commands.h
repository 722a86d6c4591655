/* The commands. Each takes the rest of its line, and ends in one ok or err line: `problem` and
 * `matrix` when their upload does. */
#ifndef DLXFW_COMMANDS_H
#define DLXFW_COMMANDS_H

#include "format/span.h"

/* command_problem.c */
void command_problem(span arguments);
void command_matrix(span arguments);
void command_count(span arguments);
void command_solve(span arguments);

/* command_costs.c */
void command_cheapest(span arguments);
void command_taxes(span arguments);

/* command_puzzles.c */
void command_sudoku(span arguments);
void command_queens(span arguments);

/* command_list.c */
void command_list(span arguments);

/* command_device.c */
void command_info(span arguments);
void command_selftest(span arguments);
void command_engine(span arguments);
void command_checked(span arguments);
void command_baud(span arguments);
void command_fault(span arguments);
void command_reset(span arguments);

#endif
