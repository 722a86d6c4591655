/* Builds one line of output at a time, and sends it. What does not fit a frame is cut off. */
#ifndef DLXFW_REPLY_H
#define DLXFW_REPLY_H

#include "core/dlx_tally.h"
#include "format/span.h"

/* Starts a line. */
void reply_begin(const char *text);

void reply_add(const char *text);
void reply_add_span(span text); /* control characters become '?' */
void reply_add_number(uint64_t number);
void reply_add_limbs(const uint64_t limb[DLX_LIMBS]); /* a tally's count */
void reply_add_signed(int64_t number);
void reply_add_quoted(span text); /* " 'text'", shortened if long */

/* " key=", then the value. */
void reply_key(const char *key);
void reply_text(const char *key, const char *value);
void reply_number(const char *key, uint64_t value);
void reply_hex(const char *key, uint32_t value);

span reply_line(void);
void reply_send(void);

/* Starts "err name". */
void reply_begin_error(const char *name);

/* Adds " words", and sends the line. */
void reply_finish(const char *words);

/* Sends "err name words". */
void reply_error(const char *name, const char *words);

/* Sends the err for a problem that needs more nodes than the arena has. */
void reply_too_large(uint64_t needed);

#endif
