#include "format/span.h"

#include <string.h>

static bool is_blank(char c)
{
    return c == ' ' || (c >= '\t' && c <= '\r');
}

span span_of(const char *string)
{
    return (span){string, strlen(string)};
}

span span_after(span text, size_t skipped)
{
    return (span){text.at + skipped, text.length - skipped};
}

span span_trim(span text)
{
    while (text.length > 0 && is_blank(text.at[0])) {
        text = span_after(text, 1);
    }
    while (text.length > 0 && is_blank(text.at[text.length - 1])) {
        text.length--;
    }
    return text;
}

bool span_is(span text, const char *string)
{
    return text.length == strlen(string) && memcmp(text.at, string, text.length) == 0;
}

span span_word(span *text)
{
    const span rest = span_trim(*text);
    size_t length = 0;
    while (length < rest.length && !is_blank(rest.at[length])) {
        length++;
    }
    *text = span_after(rest, length);
    return (span){rest.at, length};
}

bool span_split(span text, char separator, span *before, span *after)
{
    const char *found = memchr(text.at, separator, text.length);
    if (found == NULL) {
        return false;
    }
    const size_t length = (size_t)(found - text.at);
    *before = (span){text.at, length};
    *after = span_after(text, length + 1);
    return true;
}

bool span_to_u64(span text, uint64_t *value)
{
    uint64_t sum = 0;
    for (size_t i = 0; i < text.length; i++) {
        const uint32_t digit = (uint32_t)(unsigned char)text.at[i] - '0';
        if (digit > 9 || sum > UINT64_MAX / 10 || sum * 10 > UINT64_MAX - digit) {
            return false;
        }
        sum = sum * 10 + digit;
    }
    *value = sum;
    return text.length > 0;
}

bool span_to_i64(span text, int64_t *value)
{
    const bool negative = text.length > 0 && text.at[0] == '-';
    uint64_t size = 0;
    if (!span_to_u64(span_after(text, negative), &size) || size > (uint64_t)INT64_MAX + negative) {
        return false;
    }
    *value = (int64_t)(negative ? 0U - size : size);
    return true;
}

bool span_from_hex(span text, uint32_t *value)
{
    uint32_t sum = 0;
    for (size_t i = 0; i < text.length; i++) {
        const char c = text.at[i];
        if (c >= '0' && c <= '9') {
            sum = sum << 4U | (uint32_t)(c - '0');
        } else if (c >= 'a' && c <= 'f') {
            sum = sum << 4U | (uint32_t)(c - 'a' + 10);
        } else {
            return false;
        }
    }
    *value = sum;
    return text.length > 0 && text.length <= 8;
}
