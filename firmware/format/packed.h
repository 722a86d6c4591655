/* The packed form in which a program uploads a matrix (docs/protocol.md).
 *
 * A number n is n / 64 in decimal (left out if 0), then the character 63 + n % 64.
 */
#ifndef DLXFW_PACKED_H
#define DLXFW_PACKED_H

#include "format/span.h"

#define PACKED_BOUNDS '='     /* then an item, its lower bound and its upper bound */
#define PACKED_COLOUR ':'     /* after an entry's item, before its colour */
#define PACKED_COST '+'       /* within an option: then its cost's high and low 16 bits */
#define PACKED_END_OPTION ',' /* after an option's last entry */

#define PACKED_VALUE_MAX 65535U
#define PACKED_DIGITS_MAX 5U

/* Writes a number, and returns how many characters that took. */
size_t packed_write(uint16_t value, char out[PACKED_DIGITS_MAX]);

/* Takes a number off the front of `text`; false if none is there. */
bool packed_read(span *text, uint16_t *value);

/* Takes `mark` off the front of `text` if it is there. */
bool packed_skip(span *text, char mark);

#endif
