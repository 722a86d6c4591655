#include "model.h"

#include "core/dlx_bulk.h"
#include "unit.h"

model random_model(bool bounds, bool colours)
{
    model m = {.primaries = 1 + random_below(7), .options = random_below(OPTIONS_MAX + 1)};
    m.items = m.primaries + random_below(5);
    const uint32_t density = 15 + random_below(40);
    for (uint32_t i = 0; i < m.items; i++) {
        const bool plain = !bounds || random_below(3) == 0;
        m.upper[i] = plain ? 1 : 1 + random_below(4);
        m.lower[i] = plain ? 1 : random_below(m.upper[i] + 1);
        for (uint32_t o = 0; o < m.options; o++) {
            const uint32_t colour = colours && i >= m.primaries ? random_below(3) : DLX_NO_COLOUR;
            m.colour[o][i] = (uint8_t)(random_below(100) < density ? colour : ABSENT);
        }
    }
    return m;
}

model random_planted_model(void)
{
    model m = random_model(false, false);
    m.primaries = m.items;
    for (uint32_t o = 2; o < m.options; o += 3) {
        for (uint32_t i = 0; i < m.items; i++) {
            m.colour[o - 1][i] = m.colour[o - 2][i] == ABSENT ? m.colour[o - 1][i] : ABSENT;
            m.colour[o][i] = m.colour[o - 1][i] == m.colour[o - 2][i] ? DLX_NO_COLOUR : ABSENT;
        }
    }
    return m;
}

/* Deals the items out in fours, and now and then shuffles before all are dealt. */
model random_model_of_fours(void)
{
    model m = {.items = 4 * (2 + random_below(2)), .options = random_below(OPTIONS_MAX + 1)};
    m.primaries = m.items;
    memset(m.colour, ABSENT, sizeof m.colour);
    uint32_t deck[ITEMS_MAX] = {0};
    uint32_t dealt = m.items;
    for (uint32_t i = 0; i < m.items; i++) {
        m.lower[i] = m.upper[i] = 1;
    }
    for (uint32_t o = 0; o < m.options; o++) {
        if (dealt == m.items || random_below(3) == 0) {
            dealt = 0;
            for (uint32_t i = 0; i < m.items; i++) {
                const uint32_t j = random_below(i + 1);
                deck[i] = deck[j];
                deck[j] = i;
            }
        }
        for (uint32_t k = 0; k < 4; k++) {
            m.colour[o][deck[dealt++]] = DLX_NO_COLOUR;
        }
    }
    return m;
}

static bool has_primary(const model *m, uint32_t option)
{
    uint32_t i = 0;
    while (i < m->primaries && m->colour[option][i] == ABSENT) {
        i++;
    }
    return i < m->primaries;
}

void model_begin(const model *m, uint32_t extra, dlx *s, cdll *a)
{
    dlx_begin(s, a, extra + m->primaries, m->items - m->primaries);
    for (uint32_t i = 0; i < m->primaries; i++) {
        assert_int_equal(dlx_set_bounds(s, a, extra + i, m->lower[i], m->upper[i]), DLX_OK);
    }
}

void model_add_option(const model *m, uint32_t extra, uint32_t option, dlx *s, cdll *a)
{
    const uint32_t turn = random_below(m->items);
    assert_int_equal(dlx_begin_option(s, (uint16_t)option), DLX_OK);
    for (uint32_t k = 0; k < m->items; k++) {
        const uint32_t i = (k + turn) % m->items;
        if (m->colour[option][i] != ABSENT) {
            assert_int_equal(dlx_add_entry(s, a, extra + i, m->colour[option][i]), DLX_OK);
        }
    }
    assert_int_equal(dlx_end_option(s, a), has_primary(m, option) ? DLX_OK : DLX_NO_PRIMARY);
}

void model_build(const model *m, dlx *s, cdll *a)
{
    model_begin(m, 0, s, a);
    for (uint32_t o = 0; o < m->options; o++) {
        model_add_option(m, 0, o, s, a);
    }
    assert_int_equal(dlx_finish(s, a), DLX_OK);
}

void model_build_fours(const model *m, dlx *s, cdll *a)
{
    memset(a, (int)random_below(256), sizeof *a); /* a lane that is not written will show */
    dlx_begin(s, a, m->items, 0);
    for (uint32_t o = 0; o < m->options; o++) {
        uint16_t header[ITEMS_MAX] = {0};
        uint32_t count = 0;
        for (uint32_t i = 0; i < m->items; i++) {
            if (m->colour[o][i] != ABSENT) {
                header[count++] = (uint16_t)DLX_HEADER(i);
            }
        }
        assert_int_equal(count, 4);
        dlx_add_four(s, a, (uint16_t)o, header[0], header[1], header[2], header[3]);
    }
    assert_int_equal(dlx_finish(s, a), DLX_OK);
}

void add_option(dlx *s, cdll *a, uint32_t label, uint32_t count, const uint32_t *items)
{
    assert_int_equal(dlx_begin_option(s, (uint16_t)label), DLX_OK);
    for (uint32_t k = 0; k < count; k++) {
        assert_int_equal(dlx_add_entry(s, a, items[k], DLX_NO_COLOUR), DLX_OK);
    }
    assert_int_equal(dlx_end_option(s, a), DLX_OK);
}

static bool satisfies(const model *m, uint32_t chosen, uint32_t i)
{
    uint32_t uses = 0;
    uint32_t colours = 0;
    for (uint32_t o = 0; o < m->options; o++) {
        if ((chosen >> o & 1U) != 0 && m->colour[o][i] != ABSENT) {
            uses++;
            colours |= 1U << m->colour[o][i];
        }
    }
    if (i < m->primaries) {
        return m->lower[i] <= uses && uses <= m->upper[i];
    }
    return uses <= 1 || colours == 2 || colours == 4;
}

static bool is_solution(const model *m, uint32_t chosen)
{
    uint32_t i = 0;
    while (i < m->items && satisfies(m, chosen, i)) {
        i++;
    }
    return i == m->items;
}

solution_set brute_force(const model *m)
{
    solution_set set = {0};
    uint32_t dropped = 0;
    for (uint32_t o = 0; o < m->options; o++) {
        dropped |= (uint32_t)!has_primary(m, o) << o;
    }
    for (uint32_t chosen = 0; chosen < 1U << m->options; chosen++) {
        if ((chosen & dropped) == 0 && is_solution(m, chosen)) {
            add_solution(&set, chosen);
        }
    }
    return set;
}

void add_solution(solution_set *set, uint32_t chosen)
{
    assert_in_range(chosen, 0, sizeof set->has - 1);
    assert_false(set->has[chosen]);
    set->has[chosen] = true;
    set->count++;
}

void assert_same_solutions(const solution_set *one, const solution_set *other)
{
    assert_int_equal(one->count, other->count);
    assert_int_equal(memcmp(one->has, other->has, sizeof one->has), 0);
}

uint32_t current_solution(const dlx *s, const cdll *a)
{
    uint32_t chosen = 0;
    for (uint32_t c = dlx_next_choice(s, 0); c != 0; c = dlx_next_choice(s, c)) {
        const uint32_t bit = 1U << dlx_label(s, a, c);
        assert_int_equal(chosen & bit, 0);
        chosen |= bit;
    }
    return chosen;
}
