#include "search/residue.h"

typedef struct {
    uint32_t prev, next;
} link_pair;

typedef struct {
    uint32_t length; /* live options */
    uint32_t uses;   /* by options taken */
    bool stale;      /* its place in the tournament needs another look */
} item_state;

#define TAKEN_BIT 0x80000000U
#define NO_CHOICE INT64_MAX

/* Invariant: `column` links each item's header (after the entries) and its live entries into a
 * ring, and `live` does the same for a header and the live options. `winner` is a tournament over
 * the items, so that the one to branch on is found without a scan. */
struct residue {
    const problem *problem;
    uint32_t items, entries, options;
    link_pair *column, *live;
    uint32_t *option_of; /* by entry */
    item_state *item;
    uint32_t *winner;
    GArray *stale, *trail, *taken; /* trail: options hidden, or with TAKEN_BIT taken */
    uint32_t open_items, live_options;
    uint64_t nodes, work, taken_cost;
};

static void unlink_node(link_pair *links, uint32_t node)
{
    links[links[node].prev].next = links[node].next;
    links[links[node].next].prev = links[node].prev;
}

static void relink_node(link_pair *links, uint32_t node)
{
    links[links[node].prev].next = links[links[node].next].prev = node;
}

static void append_node(link_pair *links, uint32_t node, uint32_t header)
{
    links[node] = (link_pair){links[header].prev, header};
    relink_node(links, node);
}

static const problem_entry *entry_at(const residue *r, uint32_t entry)
{
    return &g_array_index(r->problem->entries, problem_entry, entry);
}

static uint32_t need_of(const residue *r, uint32_t item)
{
    const problem_item *it = problem_item_at(r->problem, item);
    return it->primary && it->lower > r->item[item].uses ? it->lower - r->item[item].uses : 0;
}

/* A secondary item that is in use has only options left that agree with it. */
static bool is_open(const residue *r, uint32_t item)
{
    return r->item[item].length > 0 &&
           (problem_item_at(r->problem, item)->primary || r->item[item].uses == 0);
}

/* Options to spare; items that need none come last. */
static int64_t margin_of(const residue *r, uint32_t item)
{
    const uint32_t need = need_of(r, item);
    if (need > 0) {
        return (int64_t)r->item[item].length - need;
    }
    return problem_item_at(r->problem, item)->primary && is_open(r, item)
               ? (int64_t)UINT32_MAX + r->item[item].length
               : NO_CHOICE;
}

static void adjust(residue *r, uint32_t item, int length, int uses)
{
    item_state *state = &r->item[item];
    r->nodes -= is_open(r, item) ? 1U + state->length : 0U;
    r->open_items -= is_open(r, item);
    state->length += (uint32_t)length;
    state->uses += (uint32_t)uses;
    r->nodes += is_open(r, item) ? 1U + state->length : 0U;
    r->open_items += is_open(r, item);
    if (!state->stale) {
        state->stale = true;
        g_array_append_val(r->stale, item);
    }
}

static void replay(residue *r, uint32_t match)
{
    const uint32_t x = r->winner[(size_t)2 * match];
    const uint32_t y = r->winner[(size_t)2 * match + 1];
    const int64_t x_margin = margin_of(r, x);
    const int64_t y_margin = margin_of(r, y);
    r->winner[match] = x_margin < y_margin || (x_margin == y_margin && x < y) ? x : y;
}

static uint32_t best_item(residue *r)
{
    for (unsigned i = 0; i < r->stale->len; i++) {
        const uint32_t item = g_array_index(r->stale, uint32_t, i);
        r->item[item].stale = false;
        for (uint32_t match = (r->items + item) / 2; match > 0; match /= 2) {
            replay(r, match);
        }
    }
    g_array_set_size(r->stale, 0);
    return r->winner[1];
}

static int compare_costs(const void *x, const void *y, void *p)
{
    return compare_numbers(&problem_option_at(p, *(const uint32_t *)x)->cost,
                           &problem_option_at(p, *(const uint32_t *)y)->cost);
}

static uint32_t *order_options(const problem *p, uint32_t seed)
{
    const uint32_t options = p->options->len;
    const bool shuffled = seed != 0 && seed != RESIDUE_CHEAP_FIRST;
    g_autoptr(GRand) random = g_rand_new_with_seed(seed);
    uint32_t *order = g_new(uint32_t, options);
    for (uint32_t i = 0; i < options; i++) {
        const uint32_t other = shuffled ? g_rand_int(random) % (i + 1) : i;
        order[i] = other == i ? i : order[other];
        order[other] = i;
    }
    if (seed == RESIDUE_CHEAP_FIRST) { /* this sort is stable */
        g_qsort_with_data(order, (int)options, sizeof *order, compare_costs, (void *)p);
    }
    return order;
}

residue *residue_new(const problem *p, uint32_t seed)
{
    residue *r = g_new(residue, 1);
    *r = (residue){p, p->items->len, p->entries->len, p->options->len, .nodes = 1};
    r->column = g_new0(link_pair, r->entries + r->items);
    r->live = g_new0(link_pair, r->options + 1);
    r->option_of = g_new(uint32_t, r->entries);
    r->item = g_new0(item_state, r->items);
    r->winner = g_new0(uint32_t, (size_t)2 * r->items);
    r->stale = numbers_new();
    r->trail = numbers_new();
    r->taken = numbers_new();
    r->live[r->options] = (link_pair){r->options, r->options};
    for (uint32_t item = 0; item < r->items; item++) {
        r->column[r->entries + item] = (link_pair){r->entries + item, r->entries + item};
        r->winner[r->items + item] = item;
        adjust(r, item, 0, 0);
    }
    g_autofree uint32_t *order = order_options(p, seed);
    for (uint32_t i = 0; i < r->options; i++) {
        const uint32_t option = order[i];
        const problem_option *o = problem_option_at(p, option);
        for (uint32_t entry = o->first; entry < o->first + o->length; entry++) {
            r->option_of[entry] = option;
            append_node(r->column, entry, r->entries + entry_at(r, entry)->item);
            adjust(r, entry_at(r, entry)->item, 1, 0);
        }
        if (o->length > 0) {
            append_node(r->live, option, r->options);
            r->live_options++;
        }
    }
    return r;
}

void residue_free(residue *r)
{
    g_free(r->column);
    g_free(r->live);
    g_free(r->option_of);
    g_free(r->item);
    g_free(r->winner);
    g_array_unref(r->stale);
    g_array_unref(r->trail);
    g_array_unref(r->taken);
    g_free(r);
}

static void hide(residue *r, uint32_t option)
{
    const problem_option *o = problem_option_at(r->problem, option);
    for (uint32_t entry = o->first; entry < o->first + o->length; entry++) {
        unlink_node(r->column, entry);
        adjust(r, entry_at(r, entry)->item, -1, 0);
    }
    unlink_node(r->live, option);
    r->live_options--;
    g_array_append_val(r->trail, option);
    r->work += o->length;
}

/* Hides the item's options, but for those that give it this colour, if it is one. */
static void hide_rivals(residue *r, uint32_t item, uint32_t colour)
{
    const uint32_t header = r->entries + item;
    for (uint32_t entry = r->column[header].next; entry != header; entry = r->column[entry].next) {
        if (colour == 0 || entry_at(r, entry)->colour != colour) {
            hide(r, r->option_of[entry]);
        }
    }
}

static void take(residue *r, uint32_t option)
{
    hide(r, option);
    g_array_index(r->trail, uint32_t, r->trail->len - 1) |= TAKEN_BIT;
    g_array_append_val(r->taken, option);
    r->taken_cost += problem_option_at(r->problem, option)->cost;
    const problem_entry *end = NULL;
    for (const problem_entry *e = problem_entries(r->problem, option, &end); e < end; e++) {
        const problem_item *item = problem_item_at(r->problem, e->item);
        adjust(r, e->item, 0, 1);
        if (r->item[e->item].uses == (item->primary ? item->upper : 1)) {
            hide_rivals(r, e->item, e->colour);
        }
    }
}

uint32_t residue_mark(const residue *r)
{
    return r->trail->len;
}

void residue_undo(residue *r, uint32_t mark)
{
    for (uint32_t top = r->trail->len; top > mark; top--) {
        const uint32_t record = g_array_index(r->trail, uint32_t, top - 1);
        const bool taken = (record & TAKEN_BIT) != 0;
        const problem_option *o = problem_option_at(r->problem, record & ~TAKEN_BIT);
        for (uint32_t entry = o->first; entry < o->first + o->length; entry++) {
            relink_node(r->column, entry);
            adjust(r, entry_at(r, entry)->item, 1, -taken);
        }
        relink_node(r->live, record & ~TAKEN_BIT);
        r->live_options++;
        r->taken_cost -= taken ? o->cost : 0;
        g_array_set_size(r->taken, r->taken->len - taken);
    }
    g_array_set_size(r->trail, mark);
}

bool residue_is_dead(residue *r)
{
    return margin_of(r, best_item(r)) < 0;
}

bool residue_find_fork(residue *r, residue_fork *f)
{
    const uint32_t item = best_item(r);
    const uint32_t length = r->item[item].length;
    const uint32_t need = need_of(r, item);
    if (margin_of(r, item) == NO_CHOICE) {
        return false;
    }
    const bool takes_one =
        need == 1 && problem_item_at(r->problem, item)->upper == r->item[item].uses + 1;
    const uint32_t group = takes_one ? length / 2 : 0;
    *f = (residue_fork){item, group, need > 0 ? (double)MAX(group, need) / length : 0.5};
    return true;
}

void residue_follow(residue *r, residue_fork f, unsigned side)
{
    const link_pair *header = &r->column[r->entries + f.item];
    if (f.group == 0) {
        (side == 0 ? take : hide)(r, r->option_of[header->next]);
        return;
    }
    for (uint32_t left = side == 0 ? r->item[f.item].length - f.group : f.group; left > 0; left--) {
        hide(r, r->option_of[side == 0 ? header->prev : header->next]);
    }
}

uint64_t residue_nodes(const residue *r)
{
    return r->nodes;
}

uint32_t residue_price_slots(const residue *r)
{
    return MAX(r->live_options, r->open_items);
}

uint64_t residue_work(const residue *r)
{
    return r->work;
}

const GArray *residue_taken(const residue *r)
{
    return r->taken;
}

uint64_t residue_taken_cost(const residue *r)
{
    return r->taken_cost;
}

/* Found through the live options, so that the cost is the residue's size and not the problem's. */
static void extract_items(const residue *r, problem *part)
{
    g_autoptr(GArray) open = numbers_new();
    for (uint32_t option = r->live[r->options].next; option != r->options;
         option = r->live[option].next) {
        const problem_option *o = problem_option_at(r->problem, option);
        for (uint32_t entry = o->first; entry < o->first + o->length; entry++) {
            const uint32_t item = entry_at(r, entry)->item;
            if (r->column[r->entries + item].next == entry && is_open(r, item)) {
                g_array_append_val(open, item);
            }
        }
    }
    g_array_sort(open, compare_numbers);
    for (unsigned i = 0; i < open->len; i++) {
        const uint32_t item = g_array_index(open, uint32_t, i);
        const problem_item *it = problem_item_at(r->problem, item);
        const syntax_item left = {span_of(it->name), need_of(r, item),
                                  it->upper - r->item[item].uses};
        (void)problem_add_item(part, left, it->primary);
    }
}

problem *residue_extract(const residue *r, GArray *origins)
{
    problem *part = problem_new();
    extract_items(r, part);
    for (uint32_t option = r->live[r->options].next; option != r->options;
         option = r->live[option].next) {
        const problem_entry *end = NULL;
        for (const problem_entry *e = problem_entries(r->problem, option, &end); e < end; e++) {
            if (is_open(r, e->item)) {
                const span name = span_of(problem_item_at(r->problem, e->item)->name);
                (void)problem_add_entry(part, problem_find_item(part, name),
                                        span_of(r->problem->colours->pdata[e->colour]));
            }
        }
        problem_set_cost(part, problem_option_at(r->problem, option)->cost);
        (void)problem_end_option(part, span_of(""));
        g_array_append_val(origins, option);
    }
    return part;
}
