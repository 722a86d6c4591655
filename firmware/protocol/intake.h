/* The problem that is arriving: its options go into the matrix, and its first fault is reported. */
#ifndef DLXFW_INTAKE_H
#define DLXFW_INTAKE_H

#include "format/syntax.h"
#include "protocol/workspace.h"

typedef struct {
    uint32_t line;    /* from 1, after the command */
    uint32_t options; /* begun so far, ignored ones too */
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

void intake_end_option(void);

#endif
