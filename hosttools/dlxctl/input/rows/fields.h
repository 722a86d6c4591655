/* Splits a record of a table into fields, and says what a field holds. */
#ifndef DLXCTL_FIELDS_H
#define DLXCTL_FIELDS_H

#include "problem.h"

/* The most columns, with a label and a margin at either side. Splitting stops one field past it. */
#define FIELDS_MAX (PROBLEM_SIZE_MAX + 3U)

/* Separators other than a character that stands between fields. */
#define BY_BLANKS ' '    /* any run of them */
#define BY_CHARACTER '1' /* none: each character is a field */

/* An array of span. */
GArray *fields_new(void);

/* Splits the text up to its first line ending outside double quotes, and returns that much. Fields
 * are trimmed and out of their quotes. */
span fields_split(span text, char separator, GArray *fields);

/* The first of tab, ';', '|' and ',' that stands outside quotes; else BY_BLANKS. */
char fields_separator(span line);

unsigned fields_filled(const GArray *fields);

/* Are there several numbers, each one more than the last, perhaps after a name? */
bool fields_count_up(const GArray *fields);

/* Reads a whole number as programs write them: 7, 7.0, 7,0, 7. or 7.000e+00. */
bool field_whole_number(span field, long *value);

/* Is it empty, or a program's word for that: null, None, nan? */
bool field_is_missing(span field);

/* Is it one of the `words`, which have a space between them? Case does not matter. */
bool field_is_one_of(span field, const char *words);

bool field_consists_of(span field, const char *characters);

static inline span field_at(const GArray *fields, unsigned i)
{
    return g_array_index(fields, span, i);
}

#endif
