#include "protocol/reply.h"

#include "core/cdll.h"
#include "link/frame.h"
#include "protocol/session.h"

#define QUOTED_MAX 40U

#define PIECES_A_LIMB (DLX_LIMB_BITS / 16U)
#define DIGITS_MAX 44U /* of 2^144 */

static char buffer[FRAME_PAYLOAD_MAX];
static size_t length;

void reply_begin(const char *text)
{
    length = 0;
    reply_add(text);
}

void reply_add_span(span text)
{
    for (size_t i = 0; i < text.length && length < sizeof buffer; i++) {
        buffer[length] = text.at[i];
        if ((unsigned char)text.at[i] < ' ') {
            buffer[length] = '?';
        }
        length++;
    }
}

void reply_add(const char *text)
{
    reply_add_span(span_of(text));
}

/* Long division by 10, in pieces of 16 bits: 64-bit division is a large, slow library call. */
void reply_add_limbs(const uint64_t limb[DLX_LIMBS])
{
    uint16_t piece[PIECES_A_LIMB * DLX_LIMBS];
    uint32_t pieces = 0;
    for (uint32_t i = 0; i < PIECES_A_LIMB * DLX_LIMBS; i++) {
        piece[i] = (uint16_t)(limb[i / PIECES_A_LIMB] >> (i % PIECES_A_LIMB * 16U));
        pieces = piece[i] > 0 || i == 0 ? i + 1U : pieces;
    }
    char digits[DIGITS_MAX];
    size_t start = sizeof digits;
    while (pieces > 0) {
        uint32_t rest = 0;
        for (uint32_t i = pieces; i-- > 0;) {
            rest = rest << 16U | piece[i];
            piece[i] = (uint16_t)(rest / 10U);
            rest %= 10U;
        }
        digits[--start] = (char)('0' + rest);
        pieces -= piece[pieces - 1U] == 0;
    }
    reply_add_span((span){digits + start, sizeof digits - start});
}

void reply_add_number(uint64_t number)
{
    reply_add_limbs((const uint64_t[DLX_LIMBS]){number & DLX_LIMB_MAX, number >> DLX_LIMB_BITS});
}

void reply_add_signed(int64_t number)
{
    reply_add(number < 0 ? "-" : "");
    reply_add_number(number < 0 ? 0U - (uint64_t)number : (uint64_t)number);
}

void reply_add_quoted(span text)
{
    const bool whole = text.length <= QUOTED_MAX;
    reply_add(" '");
    reply_add_span((span){text.at, whole ? text.length : QUOTED_MAX});
    reply_add(whole ? "'" : "...'");
}

void reply_key(const char *key)
{
    reply_add(" ");
    reply_add(key);
    reply_add("=");
}

void reply_text(const char *key, const char *value)
{
    reply_key(key);
    reply_add(value);
}

void reply_number(const char *key, uint64_t value)
{
    reply_key(key);
    reply_add_number(value);
}

void reply_hex(const char *key, uint32_t value)
{
    char digits[8];
    frame_put_hex(value, sizeof digits, digits);
    reply_key(key);
    reply_add_span((span){digits, sizeof digits});
}

span reply_line(void)
{
    return (span){buffer, length};
}

void reply_send(void)
{
    session_write_line(reply_line());
}

void reply_begin_error(const char *name)
{
    reply_begin("err ");
    reply_add(name);
}

void reply_finish(const char *words)
{
    reply_add(" ");
    reply_add(words);
    reply_send();
}

void reply_error(const char *name, const char *words)
{
    reply_begin_error(name);
    reply_finish(words);
}

void reply_too_large(uint64_t needed)
{
    reply_begin_error("too_large");
    reply_number("needs", needed);
    reply_number("has", CDLL_SLOTS);
    reply_finish("the problem needs more nodes than the arena has");
}
