/* Writes a problem in Knuth's DLX format. */
#ifndef DLXCTL_DLX_WRITER_H
#define DLXCTL_DLX_WRITER_H

#include <stdio.h>

#include "problem.h"

/* If any name could be misread, all items are numbered instead. The same goes for colours. */
void dlx_write(const problem *p, FILE *file);

/* The same, but every solution costs `paid` more. Items of their own carry that, each with one
 * option, and those options come last. */
void dlx_write_with_cost(const problem *p, uint64_t paid, FILE *file);

#endif
