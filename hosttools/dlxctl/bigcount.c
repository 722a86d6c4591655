#include "bigcount.h"

#include <string.h>

_Static_assert(DLX_LIMBS == 3U && DLX_LIMB_BITS == 48U, "the header's figures are for 144 bits");

bigcount bigcount_of(uint64_t number)
{
    return (bigcount){{number & DLX_LIMB_MAX, number >> DLX_LIMB_BITS, 0}};
}

uint64_t bigcount_clamped(bigcount n)
{
    return bigcount_is_less(n, bigcount_of(UINT64_MAX)) ? n.limb[1] << DLX_LIMB_BITS | n.limb[0]
                                                        : UINT64_MAX;
}

bool bigcount_is_too_many(bigcount n)
{
    return bigcount_equals(n, BIGCOUNT_TOO_MANY);
}

bool bigcount_equals(bigcount x, bigcount y)
{
    return memcmp(x.limb, y.limb, sizeof x.limb) == 0;
}

bool bigcount_is_less(bigcount x, bigcount y)
{
    unsigned i = DLX_LIMBS - 1;
    while (i > 0 && x.limb[i] == y.limb[i]) {
        i--;
    }
    return x.limb[i] < y.limb[i];
}

/* x * factor + y, for a factor below 2^16. */
static bigcount scale_and_add(bigcount x, unsigned factor, bigcount y)
{
    uint64_t carry = 0;
    for (unsigned i = 0; i < DLX_LIMBS; i++) {
        carry += x.limb[i] * factor + y.limb[i];
        x.limb[i] = carry & DLX_LIMB_MAX;
        carry >>= DLX_LIMB_BITS;
    }
    return carry == 0 ? x : BIGCOUNT_TOO_MANY;
}

unsigned bigcount_divide(bigcount *n, unsigned divisor)
{
    uint64_t rest = 0;
    for (unsigned i = DLX_LIMBS; i-- > 0;) {
        rest = rest << DLX_LIMB_BITS | n->limb[i];
        n->limb[i] = rest / divisor;
        rest %= divisor;
    }
    return (unsigned)rest;
}

bigcount bigcount_sum(bigcount x, bigcount y)
{
    return scale_and_add(x, 1, y);
}

bool bigcount_read(span digits, bigcount *n)
{
    *n = bigcount_of(0);
    for (size_t i = 0; i < digits.length; i++) {
        if (digits.at[i] < '0' || digits.at[i] > '9') {
            return false;
        }
        *n = scale_and_add(*n, 10, bigcount_of((uint64_t)(digits.at[i] - '0')));
    }
    return digits.length > 0 && !bigcount_is_too_many(*n);
}

bigcount_digits bigcount_write(bigcount n)
{
    bigcount_digits digits = {""};
    char *first = &digits.text[BIGCOUNT_DIGITS];
    do {
        *--first = (char)('0' + bigcount_divide(&n, 10));
    } while (!bigcount_equals(n, bigcount_of(0)));
    memmove(digits.text, first, strlen(first) + 1);
    return digits;
}
