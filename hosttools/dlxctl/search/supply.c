#include "search/supply.h"

#include <inttypes.h>

#include "core/cdll.h"
#include "device/pack.h"
#include "device/taxes.h"
#include "format/packed.h"
#include "interrupt.h"

/* With several devices, enough parts that none is left long with the last one. */
#define PARTS_PER_DEVICE 12

static uint64_t slots_of_whole(const supply *s)
{
    return pack_nodes(s->problem) + (s->priced ? pack_price_slots(s->problem) : 0);
}

bool supply_is_whole(const supply *s)
{
    return s->devices == 1 && slots_of_whole(s) + s->table <= CDLL_SLOTS &&
           s->problem->colours->len <= PACKED_VALUE_MAX;
}

void supply_start(supply *s, uint32_t seed)
{
    if (!supply_is_whole(s)) {
        const double largest_share = s->devices > 1 ? 1.0 / PARTS_PER_DEVICE / s->devices : 1;
        splitter_init(&s->splitter, s->problem, largest_share, seed);
        s->splitter.room -= s->table;
        s->splitter.priced = s->priced;
    }
}

void supply_stop(supply *s)
{
    splitter_clear(&s->splitter);
}

static GArray *upload(const supply *s, const problem *p, job *j)
{
    GArray *numbers = pack_problem(p, s->priced, j);
    if (s->priced) {
        ((part *)j->data)->bound = taxes_add_commands(p, j);
    }
    return numbers;
}

static job *whole_job(const supply *s)
{
    job *j = part_job_new();
    g_autoptr(GArray) numbers = upload(s, s->problem, j);
    g_array_append_vals(((part *)j->data)->origins, numbers->data, numbers->len);
    return j;
}

static job *residue_job(const supply *s)
{
    const residue *r = s->splitter.residue;
    job *j = part_job_new();
    part *data = j->data;
    j->share = s->splitter.share;
    data->taken_cost = residue_taken_cost(r);
    if (data->taken_cost >= s->splitter.ceiling) {
        return j;
    }
    if (s->streaming) {
        g_array_append_vals(data->taken, residue_taken(r)->data, residue_taken(r)->len);
    }
    g_autoptr(problem) rest = residue_extract(r, data->origins);
    g_array_unref(upload(s, rest, j));
    return j;
}

job *supply_next(supply *s, uint64_t ceiling)
{
    if (s->finished) {
        return NULL;
    }
    if (s->splitter.residue == NULL) {
        s->finished = true;
        return whole_job(s);
    }
    s->splitter.ceiling = ceiling;
    s->last_event = splitter_next(&s->splitter);
    return s->last_event == SPLITTER_PART ? residue_job(s) : NULL;
}

status supply_outcome(const supply *s)
{
    if (s->last_event != SPLITTER_STUCK) {
        return STATUS_DONE;
    }
    if (interrupt_pending()) {
        return STATUS_GAVE_UP;
    }
    report("too large: it needs %" PRIu64 " nodes and the arena has %u, and its branches keep "
           "ending before any part fits",
           slots_of_whole(s), CDLL_SLOTS);
    return STATUS_BAD_INPUT;
}
