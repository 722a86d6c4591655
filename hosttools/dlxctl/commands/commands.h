/* dlxctl's commands. Each has its number of operands and only flags that it takes. */
#ifndef DLXCTL_COMMANDS_H
#define DLXCTL_COMMANDS_H

#include "report.h"
#include "settings.h"

status command_solve(const settings *s);
status command_count(const settings *s);
status command_cheapest(const settings *s);
status command_sudoku(const settings *s);
status command_queens(const settings *s);
status command_tile(const settings *s);
status command_split(const settings *s);
status command_selftest(const settings *s);
status command_info(const settings *s);
status command_ports(const settings *s);
status command_console(const settings *s);

#endif
