/* The problem that is arriving: its options go into the matrix, and its first fault is reported. */
#ifndef DLXFW_INTAKE_H
#define DLXFW_INTAKE_H

#include "format/syntax.h"
#include "protocol/workspace.h"

typedef struct {
    uint32_t line;    /* from 1, after the command */
    uint32_t options; /* begun so far, ignored ones too */
    uint32_t cost;    /* of the open option */
    uint32_t peak;    /* the most nodes that the matrix has had, with an ignored option's */
    bool in_option;
    bool failed;
} intake_state;

void intake_begin(void);
void intake_next_line(void);
const intake_state *intake_so_far(void);

/* Each gives the command's one err. */
void intake_fail(const char *name, span culprit, const char *words);
void intake_fail_syntax(syntax_fault fault, span culprit);

/* False after a fault. */
bool intake_begin_option(void);
bool intake_add_entry(uint32_t item, uint16_t colour, span culprit);

void intake_set_cost(uint32_t cost);
void intake_end_option(void);

#endif
