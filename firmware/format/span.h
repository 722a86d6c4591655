/* A view of some bytes, and the few ways that the protocol takes text apart. */
#ifndef DLXFW_SPAN_H
#define DLXFW_SPAN_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

/* A limit that is defined as plain digits, as a string for its message. */
#define TEXT_OF(limit) QUOTED(limit)
#define QUOTED(digits) #digits

typedef struct {
    const char *at;
    size_t length;
} span;

span span_of(const char *string);
span span_after(span text, size_t skipped); /* skipped <= text.length */
span span_trim(span text);
bool span_is(span text, const char *string);

/* Takes the next run of non-blanks off the front of `text`. Empty when there is none. */
span span_word(span *text);

/* Splits at the first `separator`. Without one, returns false and sets nothing. */
bool span_split(span text, char separator, span *before, span *after);

/* Decimal digits alone; false for anything else, or on overflow. */
bool span_to_u64(span text, uint64_t *value);
bool span_to_i64(span text, int64_t *value); /* the same, after an optional '-' */

/* Up to 8 lower-case hexadecimal digits. */
bool span_from_hex(span text, uint32_t *value);

#endif
