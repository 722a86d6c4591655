#include "search/splitter.h"

#include "core/cdll.h"
#include "interrupt.h"

typedef struct {
    residue_fork fork;
    uint32_t mark;
    double share; /* of side 1 */
} open_fork;

void splitter_init(splitter *s, const problem *p, double largest_share, uint32_t seed)
{
    *s = (splitter){residue_new(p, seed),
                    g_array_new(FALSE, FALSE, sizeof(open_fork)),
                    1,
                    largest_share,
                    false,
                    .room = CDLL_SLOTS,
                    .ceiling = PROBLEM_NO_CEILING};
}

void splitter_clear(splitter *s)
{
    g_clear_pointer(&s->residue, residue_free);
    g_clear_pointer(&s->open_forks, g_array_unref);
}

static bool backtrack(splitter *s)
{
    if (s->open_forks->len == 0) {
        return false;
    }
    const open_fork last = g_array_index(s->open_forks, open_fork, s->open_forks->len - 1);
    g_array_set_size(s->open_forks, s->open_forks->len - 1);
    residue_undo(s->residue, last.mark);
    residue_follow(s->residue, last.fork, 1);
    s->share = last.share;
    return true;
}

static void descend(splitter *s, residue_fork f)
{
    if (f.first_share < 1) {
        const open_fork opened = {f, residue_mark(s->residue), s->share * (1 - f.first_share)};
        g_array_append_val(s->open_forks, opened);
    }
    residue_follow(s->residue, f, 0);
    s->share *= f.first_share;
}

static bool is_part(const splitter *s)
{
    const residue *r = s->residue;
    const uint64_t slots = residue_nodes(r) + (s->priced ? residue_price_slots(r) : 0);
    return (slots <= s->room && s->share <= s->largest_share) ||
           residue_taken_cost(r) >= s->ceiling;
}

splitter_event splitter_next(splitter *s)
{
    const uint64_t work_limit = residue_work(s->residue) + SPLITTER_WORK_MAX;
    bool going = !s->started || backtrack(s);
    s->started = true;
    while (going) {
        residue_fork f;
        if (residue_work(s->residue) > work_limit || interrupt_pending()) {
            return SPLITTER_STUCK;
        }
        if (residue_is_dead(s->residue)) {
            going = backtrack(s);
        } else if (is_part(s) || !residue_find_fork(s->residue, &f)) {
            return SPLITTER_PART;
        } else {
            descend(s, f);
        }
    }
    return SPLITTER_DONE;
}
