#include "device/reply.h"

#include <string.h>

bool reply_is(const char *line, const char *word)
{
    span text = span_of(line);
    return span_is(span_word(&text), word);
}

bool reply_is_final(const char *line)
{
    return reply_is(line, "ok") || reply_is(line, "err");
}

span reply_field(const char *line, const char *key)
{
    const size_t length = strlen(key);
    for (const char *at = line; (at = strstr(at, key)) != NULL; at++) {
        if (at[length] == '=' && (at == line || at[-1] == ' ')) {
            return (span){at + length + 1, strcspn(at + length + 1, " ")};
        }
    }
    return span_of("");
}

uint64_t reply_count(const char *line, const char *key)
{
    uint64_t count = 0;
    return span_to_u64(reply_field(line, key), &count) ? count : 0;
}

bool reply_ends_search(const char *line, bigcount limit, bigcount *solutions)
{
    span words = span_of(line);
    if (span_is(span_word(&words), "err") && span_is(span_word(&words), "too_many")) {
        *solutions = BIGCOUNT_TOO_MANY;
        return bigcount_is_too_many(limit);
    }
    const span ending = reply_field(line, "status");
    return reply_is(line, "ok") && bigcount_read(reply_field(line, "solutions"), solutions) &&
           (span_is(ending, "complete")
                ? !bigcount_is_less(limit, *solutions)
                : span_is(ending, "limit") && bigcount_equals(*solutions, limit));
}
