/* The words of Knuth's DLX format, and its faults. The firmware and dlxctl both read by these. */
#ifndef DLXFW_SYNTAX_H
#define DLXFW_SYNTAX_H

#include "format/span.h"

/* The most that one option may cost: 32 bits, so that any cover's total fits in 64. */
#define SYNTAX_COST_MAX 4294967295

typedef enum {
    SYNTAX_OK,
    SYNTAX_BAD_NAME,
    SYNTAX_BAD_COLOUR,
    SYNTAX_BAD_BOUNDS,
    SYNTAX_REVERSED_BOUNDS,
    SYNTAX_BOUNDS_ON_SECONDARY,
    SYNTAX_SECOND_BAR,
    SYNTAX_ITEM_DECLARED_TWICE,
    SYNTAX_UNKNOWN_ITEM,
    SYNTAX_ITEM_REPEATED,
    SYNTAX_COLOUR_ON_PRIMARY,
    SYNTAX_BAD_COST,
    SYNTAX_COST_TOO_LARGE,
} syntax_fault;

typedef struct {
    span name;
    uint32_t lower, upper; /* saturated at UINT32_MAX */
} syntax_item;

bool syntax_is_comment(span line);

/* Reads "v" or "u:v" into the item's bounds. */
syntax_fault syntax_read_bounds(span text, syntax_item *item);

/* Reads a word of the item line, other than the bar that starts the secondary items. */
syntax_fault syntax_read_item(span word, bool secondary, syntax_item *item);

/* Reads a word of an option. The colour is empty if there is none. */
syntax_fault syntax_read_entry(span word, span *name, span *colour);

/* Is this word of an option meant as a cost, |N, and not as an entry? */
bool syntax_is_cost(span word);

/* Adds such a word's N to the option's cost so far, which a fault leaves as it was. */
syntax_fault syntax_add_cost(span word, uint32_t *cost);

/* The fault's stable name, and the words that follow the quoted culprit in a message. */
const char *syntax_fault_name(syntax_fault fault);
const char *syntax_fault_words(syntax_fault fault);

#endif
