/* Shows the loaded problem's solutions. */
#ifndef DLXFW_SOLUTION_H
#define DLXFW_SOLUTION_H

#include <stdbool.h>
#include <stdint.h>

/* Is a problem loaded? If not, it sends an err. */
bool solution_can_be_sought(void);

/* Sends the one that the solver holds; with its cost, unless that is NULL. */
void solution_show(const uint64_t *cost);

#endif
