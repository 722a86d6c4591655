/* A number of solutions, exact up to the most that a device can count: 2^144 - 2. */
#ifndef DLXCTL_BIGCOUNT_H
#define DLXCTL_BIGCOUNT_H

#include "core/dlx_tally.h"
#include "format/span.h"

#define BIGCOUNT_DIGITS 44U /* of 2^144 */
#define BIGCOUNT_MAX_TEXT "2^144 - 2"

typedef struct {
    uint64_t limb[DLX_LIMBS]; /* lowest first, of DLX_LIMB_BITS each */
} bigcount;

/* Stands for every number past the most. No sum gets beyond it, so as a limit it is no limit. */
#define BIGCOUNT_TOO_MANY ((bigcount){{DLX_LIMB_MAX, DLX_LIMB_MAX, DLX_LIMB_MAX}})

typedef struct {
    char text[BIGCOUNT_DIGITS + 1];
} bigcount_digits;

bigcount bigcount_of(uint64_t number);

/* UINT64_MAX if it is that or more. */
uint64_t bigcount_clamped(bigcount n);

bool bigcount_is_too_many(bigcount n);
bool bigcount_equals(bigcount x, bigcount y);
bool bigcount_is_less(bigcount x, bigcount y);

bigcount bigcount_sum(bigcount x, bigcount y);

/* Returns the remainder. The divisor is from 1 to 2^16. */
unsigned bigcount_divide(bigcount *n, unsigned divisor);

/* False unless it is decimal digits, and not too many. */
bool bigcount_read(span digits, bigcount *n);
bigcount_digits bigcount_write(bigcount n);

#endif
