/* Characters as a person sees them: a letter with its accents, or an emoji of several parts. */
#ifndef DLXCTL_CHARACTER_H
#define DLXCTL_CHARACTER_H

#include "format/span.h"

/* Takes the first off a text that is not empty. A final variation selector, which only picks a
 * style, is dropped. */
span character_take(span *text);

bool character_is_single(span text);

/* Is it one of the `characters`? */
bool character_is_in(span character, const char *characters);

#endif
