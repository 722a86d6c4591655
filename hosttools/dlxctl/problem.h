/* An exact-cover problem as the user wrote it: long names, and every option numbered. */
#ifndef DLXCTL_PROBLEM_H
#define DLXCTL_PROBLEM_H

#include <glib.h>

#include "format/syntax.h"
#include "input/notes.h"

#define PROBLEM_NO_ITEM UINT32_MAX

/* The most items, the most options, and the most entries. It bounds the host's memory. */
#define PROBLEM_SIZE_MAX 4000000
#define PROBLEM_TOO_LARGE                                                                          \
    "too large: the limit is " TEXT_OF(PROBLEM_SIZE_MAX) " each of items, options and entries"

/* More than any solution costs: all options together cost less than 2^54. */
#define PROBLEM_NO_CEILING UINT64_MAX

/* In bytes. Longer than anybody means a name to be: such a file is not a problem at all. */
#define PROBLEM_NAME_MAX 65536
#define PROBLEM_NAME_TOO_LONG                                                                      \
    "too large: an item's name may have " TEXT_OF(PROBLEM_NAME_MAX) " bytes"

typedef struct {
    const char *name;
    bool primary;
    uint32_t lower, upper;
    uint32_t last_option; /* 1 + the number of the last option that has it; 0 if none has */
} problem_item;

typedef struct {
    uint32_t item;
    uint32_t colour; /* 0 for none */
} problem_entry;

typedef struct {
    uint32_t first, length; /* its entries; none if it has no primary item and is ignored */
    const char *text;       /* as typed */
    uint32_t cost;
} problem_option;

/* The primary items come first. */
typedef struct {
    GArray *items, *options, *entries;
    GPtrArray *colours;  /* their names, by number */
    uint32_t open_first; /* the first entry of the option being added */
    uint32_t open_cost;  /* and its cost */
    GHashTable *item_numbers, *colour_numbers;
    GStringChunk *strings;
} problem;

problem *problem_new(void);
void problem_free(problem *p);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(problem, problem_free)

syntax_fault problem_add_item(problem *p, syntax_item item, bool primary);
uint32_t problem_find_item(const problem *p, span name);

/* Adds to the open option. The colour is empty if there is none. */
syntax_fault problem_add_entry(problem *p, uint32_t item, span colour);

/* Gives the open option its cost, which is otherwise 0. */
void problem_set_cost(problem *p, uint32_t cost);

/* False if the option has no primary item: it then keeps its number, but no entries. */
bool problem_end_option(problem *p, span text);

/* For encoders, whose names are distinct and whose options are sound. */
void problem_add_named(problem *p, bool primary, const char *format, ...) G_GNUC_PRINTF(3, 4);
void problem_add_option(problem *p, const uint32_t *items, size_t count);

uint32_t problem_primaries(const problem *p);
bool problem_has_bounds(const problem *p);
bool problem_has_costs(const problem *p); /* other than 0, in options that are not ignored */
bool problem_is_too_large(const problem *p);
void problem_warn_of_unused_items(const problem *p, unsigned line, notes *n);

/* Arrays of uint32_t, such as a solution's option numbers. */
GArray *numbers_new(void);
int compare_numbers(const void *x, const void *y);

static inline uint32_t number_at(const GArray *numbers, size_t i)
{
    return g_array_index(numbers, uint32_t, i);
}

static inline problem_item *problem_item_at(const problem *p, uint32_t item)
{
    return &g_array_index(p->items, problem_item, item);
}

static inline const problem_option *problem_option_at(const problem *p, uint32_t option)
{
    return &g_array_index(p->options, problem_option, option);
}

/* The option's entries, and through `end` the place after them. */
static inline const problem_entry *problem_entries(const problem *p, uint32_t option,
                                                   const problem_entry **end)
{
    const problem_option *o = problem_option_at(p, option);
    const problem_entry *first = &g_array_index(p->entries, problem_entry, o->first);
    *end = first + o->length;
    return first;
}

#endif
