/* Reads OR-Library's set-partitioning format: the numbers of items and of options; then each
 * option's cost, its number of items, and those items, from 1. Lines mean nothing. */
#ifndef DLXCTL_ORLIB_FILE_H
#define DLXCTL_ORLIB_FILE_H

#include "input/notes.h"
#include "input/text.h"
#include "problem.h"
#include "settings.h"

/* What a file showed up to its first error. Other formats can be whole numbers too, and this tells
 * them apart. */
typedef struct {
    uint32_t items;     /* 0 unless it starts with two sizes */
    uint32_t promised;  /* options */
    uint32_t options;   /* those that are sound, and have items */
    bool titled;        /* words come before the sizes */
    bool starts_tidily; /* the sizes have a line to themselves, and so has the first option */
    bool is_tidy;       /* so has every option, and the one fault may be that some are missing */
    bool passes_one;    /* an option has a number above 1 */
} orlib_shape;

orlib_shape orlib_file_shape(const text *t);

/* Adds the text to an empty problem. Heeds --secondary. */
bool orlib_file_read(const text *t, const settings *s, problem *p, notes *n);

#endif
