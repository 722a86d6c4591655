#include "search/families.h"

#include "puzzles/quotient.h"
#include "search/count.h"

/* An option cannot use a piece's copies several times over. And the lemma needs a group, which the
 * symmetries that are found around placed pieces may not be. */
bool families_suit(const tiling *t)
{
    bool unlimited = false;
    for (unsigned i = 0; i < t->pieces->len; i++) {
        unlimited = unlimited || g_array_index(t->pieces, piece, i).copies == ANY_COPIES;
    }
    return unlimited && !problem_has_bounds(t->problem) && t->placed == NULL;
}

/* Each term is divided before it is added, since their sum may be too many. */
status families_count(pool *devices, const tiling *t, const symmetries *s, bool verify,
                      bigcount *families)
{
    const unsigned terms = 1 + s->images->len;
    unsigned remainder = 0;
    *families = bigcount_of(0);
    for (unsigned k = 0; k < terms; k++) {
        g_autoptr(problem) quotient =
            k > 0 ? quotient_new(t, s->images->pdata[k - 1], s->cell_images->pdata[k - 1]) : NULL;
        const search_request request = {k > 0 ? quotient : t->problem, .limit = BIGCOUNT_TOO_MANY};
        bigcount term;
        const status result = count_run(devices, &request, verify, &term);
        if (result != STATUS_DONE) {
            return result;
        }
        remainder += bigcount_divide(&term, terms);
        *families = bigcount_sum(*families, bigcount_sum(term, bigcount_of(remainder / terms)));
        remainder %= terms;
    }
    if (remainder != 0) {
        report("the counts for the board's symmetries do not agree: a device had a fault");
        return STATUS_DEVICE;
    }
    return STATUS_DONE;
}
