#include "protocol/names.h"

#include <string.h>

#include "protocol/line.h"
#include "scratch.h"

/* An open-addressed hash table, at most half full, of item numbers plus 1. */
#define BUCKETS (2U * NAMES_MAX)
_Static_assert((size_t)BUCKETS == sizeof scratch.name_buckets / sizeof(uint16_t),
               "one for each bucket");

/* The place of every name would take half as much again as their text. */
#define NAMES_A_GROUP 4U

static char text[LINE_LENGTH_MAX + 1]; /* each name, and a NUL */
static uint16_t group_start[NAMES_MAX / NAMES_A_GROUP];
static uint16_t *const bucket = scratch.name_buckets;
static uint32_t count, used;

void names_clear(void)
{
    memset(bucket, 0, sizeof scratch.name_buckets);
    count = used = 0;
}

uint32_t names_count(void)
{
    return count;
}

span names_get(uint32_t item)
{
    if (item >= count) { /* a damaged arena may give any number */
        return span_of("");
    }
    span name = span_of(text + group_start[item / NAMES_A_GROUP]);
    for (uint32_t skips = item % NAMES_A_GROUP; skips > 0; skips--) {
        name = span_of(name.at + name.length + 1);
    }
    return name;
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
    uint16_t *place = locate(name);
    if (count % NAMES_A_GROUP == 0) {
        group_start[count / NAMES_A_GROUP] = (uint16_t)used;
    }
    memcpy(text + used, name.at, name.length);
    used += (uint32_t)name.length;
    text[used++] = '\0';
    *place = (uint16_t)++count;
}

uint32_t names_find(span name)
{
    const uint16_t found = *locate(name);
    return found == 0 ? NAME_UNKNOWN : found - 1U;
}
