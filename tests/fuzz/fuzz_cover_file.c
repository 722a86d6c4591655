/* Exact-cover files in every format and encoding. One that is refused is told its line. One that is
 * accepted can be written and read back; and if it is tiny, brute force, the firmware and the sum
 * of its parts agree on its count. */
#include <stdio.h>

#include "device/pack.h"
#include "device/reply.h"
#include "fuzz.h"
#include "host/host.h"
#include "input/cover/cover_file.h"
#include "output/dlx_writer.h"
#include "search/splitter.h"

#define TINY_OPTIONS 7U
#define TINY_ITEMS 16U

static bool is_solution(const problem *p, uint32_t chosen)
{
    uint32_t uses[TINY_ITEMS] = {0};
    uint32_t colour[TINY_ITEMS] = {0};
    for (uint32_t option = 0; chosen >> option != 0; option++) {
        const problem_entry *end = NULL;
        const problem_entry *e = problem_entries(p, option, &end);
        if ((chosen >> option & 1U) == 0) {
            continue;
        }
        if (e == end) {
            return false;
        }
        for (; e < end; e++) {
            uses[e->item] += e->colour == 0 || e->colour != colour[e->item];
            colour[e->item] = e->colour;
        }
    }
    for (uint32_t i = 0; i < p->items->len; i++) {
        const problem_item *item = problem_item_at(p, i);
        if (item->primary ? uses[i] < item->lower || uses[i] > item->upper : uses[i] > 1) {
            return false;
        }
    }
    return true;
}

static uint64_t count_by_brute_force(const problem *p)
{
    uint64_t count = 0;
    for (uint32_t chosen = 0; chosen < 1U << p->options->len; chosen++) {
        count += is_solution(p, chosen);
    }
    return count;
}

static uint64_t count_on_firmware(const problem *p)
{
    job *j = job_new(NULL, NULL);
    g_array_unref(pack_problem(p, true, j));
    job_add_command(j, "count\n");
    g_ptr_array_add(j->lines, NULL);
    g_autofree char *upload = g_strjoinv("\n", (char **)j->lines->pdata);
    job_free(j);
    host_boot();
    const char *reply = strstr(host_converse(upload, strlen(upload)), "ok solutions=");
    REQUIRE(reply != NULL);
    return reply_count(reply, "solutions");
}

static uint64_t count_by_parts(const problem *p)
{
    uint64_t count = 0;
    splitter s;
    splitter_init(&s, p, 0.3, p->options->len % 2);
    while (splitter_next(&s) == SPLITTER_PART) {
        g_autoptr(GArray) origins = numbers_new();
        g_autoptr(problem) part = residue_extract(s.residue, origins);
        REQUIRE(pack_nodes(part) == residue_nodes(s.residue));
        count += count_by_brute_force(part);
    }
    splitter_clear(&s);
    return count;
}

/* Ignored options are not written, and colours may be renumbered one for one. */
static bool same_entries(const problem *p, const problem *again)
{
    g_autofree uint32_t *renumbered = g_new0(uint32_t, p->colours->len);
    uint32_t colours = 0;
    uint32_t written = 0;
    bool same = true;
    for (uint32_t option = 0; option < p->options->len && same; option++) {
        const problem_option *o = problem_option_at(p, option);
        same = o->length == 0 || (written < again->options->len &&
                                  problem_option_at(again, written)->length == o->length &&
                                  problem_option_at(again, written++)->cost == o->cost);
    }
    for (uint32_t e = 0; e < p->entries->len && same; e++) {
        const problem_entry x = g_array_index(p->entries, problem_entry, e);
        const problem_entry y = g_array_index(again->entries, problem_entry, e);
        if (x.colour != 0 && renumbered[x.colour] == 0) {
            renumbered[x.colour] = ++colours;
        }
        same = x.item == y.item && renumbered[x.colour] == y.colour;
    }
    return same;
}

/* As a piece from `split` is read. */
static void check_round_trip(const problem *p)
{
    fuzz_capture();
    dlx_write(p, stdout);
    g_auto(text) piece = {"piece.dlx", g_string_new(fuzz_output())};
    g_autoptr(problem) again = cover_file_parse(&(settings){0}, &piece);
    REQUIRE(again != NULL);
    REQUIRE(again->items->len == p->items->len && again->entries->len == p->entries->len);
    REQUIRE(problem_primaries(again) == problem_primaries(p));
    for (uint32_t i = 0; i < p->items->len; i++) {
        REQUIRE(problem_item_at(again, i)->lower == problem_item_at(p, i)->lower);
        REQUIRE(problem_item_at(again, i)->upper == problem_item_at(p, i)->upper);
    }
    REQUIRE(same_entries(p, again));
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    static const settings flags[] = {
        {0},
        {.format = "dlx"},
        {.format = "cover"},
        {.format = "matrix"},
        {.header = "yes"},
        {.header = "no"},
        {.secondary = "2"},
        {.secondary = "x,1-2"},
        {.encoding = "CP437"},
        {.format = "sets"},
        {.format = "orlib"},
    };
    static const char *const names[] = {"input", "input.dlx", "input.csv"};
    span input = {(const char *)data, size};
    const settings *s = &FUZZ_CHOOSE(&input, flags);
    const char *name = FUZZ_CHOOSE(&input, names);

    fuzz_capture();
    g_auto(text) t = {0};
    g_autoptr(problem) p = NULL;
    if (text_read(&t, fuzz_file(input), s->encoding) == STATUS_DONE) {
        t.name = name;
        p = cover_file_parse(s, &t);
    }
    REQUIRE(fuzz_is_printable(fuzz_messages()));
    if (p == NULL) {
        REQUIRE(fuzz_names_a_line(input));
        return 0;
    }
    if (problem_primaries(p) > 0) { /* the format cannot say otherwise */
        check_round_trip(p);
    }
    if (p->options->len <= TINY_OPTIONS && p->items->len <= TINY_ITEMS) {
        const uint64_t count = count_by_brute_force(p);
        REQUIRE(count_on_firmware(p) == count);
        REQUIRE(count_by_parts(p) == count);
    }
    return 0;
}
