#include "protocol/names.h"

#include <string.h>

#include "scratch.h"

/* An open-addressed hash table, at most half full, of item numbers plus 1. */
#define BUCKETS (2U * NAMES_MAX)
_Static_assert((size_t)BUCKETS == sizeof scratch.name_buckets / sizeof(uint16_t),
               "one for each bucket");

static char text[NAMES_MAX][NAME_LENGTH_MAX]; /* padded with NULs */
static uint16_t *const bucket = scratch.name_buckets;
static uint32_t count;

void names_clear(void)
{
    memset(bucket, 0, sizeof scratch.name_buckets);
    count = 0;
}

uint32_t names_count(void)
{
    return count;
}

span names_get(uint32_t item)
{
    const char *name = text[item % NAMES_MAX]; /* a damaged arena may give any number */
    const char *end = memchr(name, '\0', NAME_LENGTH_MAX);
    return (span){name, end == NULL ? NAME_LENGTH_MAX : (size_t)(end - name)};
}

/* The bucket that holds the name, or the empty one where it belongs. */
static uint16_t *locate(span name)
{
    uint32_t hash = 0;
    for (size_t i = 0; i < name.length; i++) {
        hash = (hash + (unsigned char)name.at[i]) * 0x9E3779B1U;
    }
    for (hash >>= 16U; bucket[hash % BUCKETS] != 0; hash++) {
        const span other = names_get(bucket[hash % BUCKETS] - 1U);
        if (other.length == name.length && memcmp(other.at, name.at, name.length) == 0) {
            break;
        }
    }
    return &bucket[hash % BUCKETS];
}

void names_add(span name)
{
    memset(text[count], 0, NAME_LENGTH_MAX);
    memcpy(text[count], name.at, name.length);
    *locate(name) = (uint16_t)++count;
}

uint32_t names_find(span name)
{
    const uint16_t found = *locate(name);
    return found == 0 ? NAME_UNKNOWN : found - 1U;
}
