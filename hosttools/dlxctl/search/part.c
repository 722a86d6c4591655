#include "search/part.h"

#include <string.h>

/* Of a part's solutions. This bounds the host's memory, at some 50 bytes each. */
#define REMEMBERED_MAX 250000U

static void free_part(void *data)
{
    part *p = data;
    g_array_unref(p->origins);
    g_array_unref(p->taken);
    g_array_unref(p->solution);
    ledger_free(p->ledger);
    g_free(p);
}

job *part_job_new(void)
{
    part *p = g_new(part, 1);
    *p = (part){.origins = numbers_new(),
                .taken = numbers_new(),
                .ledger = ledger_new(REMEMBERED_MAX),
                .solution = numbers_new()};
    return job_new(p, free_part);
}

bool part_follow(job *j)
{
    part *p = j->data;
    if (p->attempt.restarts == j->restarts) {
        return false;
    }
    p->attempt = (attempt){.restarts = j->restarts};
    ledger_begin_attempt(p->ledger);
    return true;
}

void part_forget(part *p)
{
    ledger_free(p->ledger);
    p->ledger = ledger_new(REMEMBERED_MAX);
}

bool part_is_preparing(job *j)
{
    attempt *a = &((part *)j->data)->attempt;
    const bool preparing = a->prepared + 1 < j->commands;
    a->prepared += preparing;
    return preparing;
}

static part_reading read_options(part *p, cover_checker *checker, span words)
{
    for (span word = span_word(&words); word.length > 0; word = span_word(&words)) {
        uint64_t label = 0;
        if (!span_to_u64(word, &label) || label >= p->origins->len || p->attempt.missing-- == 0) {
            return PART_WRONG;
        }
        g_array_append_val(p->solution, g_array_index(p->origins, uint32_t, label));
    }
    if (p->attempt.missing > 0) {
        return PART_MORE;
    }
    g_array_sort(p->solution, compare_numbers);
    return cover_is_exact(checker, p->solution) ? PART_SOLUTION : PART_WRONG;
}

/* Takes "key=NUMBER" off the front of the words. */
static bool take_field(span *words, const char *key, uint64_t *value)
{
    const span word = span_word(words);
    const size_t length = strlen(key);
    return word.length > length && strncmp(word.at, key, length) == 0 &&
           span_to_u64(span_after(word, length), value);
}

part_reading part_read(part *p, cover_checker *checker, const char *line)
{
    attempt *a = &p->attempt;
    span words = span_of(line);
    const span kind = span_word(&words);
    if (a->missing > 0) {
        return span_is(kind, "more") && span_trim(words).length > 0
                   ? read_options(p, checker, words)
                   : PART_WRONG;
    }
    if (!span_is(kind, "solution")) {
        return PART_OTHER;
    }
    if (!take_field(&words, "size=", &a->missing) || a->missing > p->origins->len ||
        (p->ceiling > 0 && !take_field(&words, "cost=", &a->cost))) {
        return PART_WRONG;
    }
    a->least = a->solutions++ == 0 ? a->cost : MIN(a->least, a->cost);
    g_array_set_size(p->solution, 0);
    g_array_append_vals(p->solution, p->taken->data, p->taken->len);
    return read_options(p, checker, words);
}
