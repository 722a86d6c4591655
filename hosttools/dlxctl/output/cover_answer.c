#include "output/cover_answer.h"

#include <inttypes.h>

static const char *text_of(const listing *l, const GArray *solution, unsigned i)
{
    return problem_option_at(l->problem, number_at(solution, i))->text;
}

static void draw(output *o, const listing *l, const GArray *solution)
{
    g_autoptr(picture) p = picture_new(solution->len, 1);
    for (unsigned i = 0; i < solution->len; i++) {
        picture_set(p, i, 0, (picture_cell){text_of(l, solution, i), 1, NO_FILL, false});
    }
    svg_add(&o->svg, p);
}

/* Adds to the object, and takes the reference. */
static void print_json(json_t *object, const listing *l, const GArray *solution)
{
    json_t *indices = json_array();
    json_t *options = json_array();
    for (unsigned i = 0; i < solution->len; i++) {
        json_array_append_new(indices, json_integer(number_at(solution, i)));
        json_array_append_new(options, json_string(text_of(l, solution, i)));
    }
    json_object_set_new(object, "indices", indices);
    json_object_set_new(object, "options", options);
    output_json(object);
}

static void print_text(const output *o, const listing *l, const GArray *solution)
{
    for (unsigned i = 0; i < solution->len; i++) {
        if (l->indices) {
            printf(i == 0 ? "%u" : " %u", number_at(solution, i));
        } else {
            output_user_text(o, text_of(l, solution, i));
        }
    }
    putchar('\n');
}

void cover_answer(output *o, const listing *l, const GArray *solution)
{
    if (o->svg_file != NULL) {
        draw(o, l, solution);
    }
    if (o->audience == FOR_JSON) {
        print_json(json_object(), l, solution);
    } else {
        print_text(o, l, solution);
    }
}

void cover_answer_priced(output *o, const listing *l, const GArray *solution, uint64_t cost,
                         bool complete)
{
    if (o->audience == FOR_JSON) {
        print_json(json_pack("{sIsb}", "cost", (json_int_t)cost, "complete", complete), l,
                   solution);
        return;
    }
    if (l->indices) {
        printf("%" PRIu64 ":%s", cost, solution->len > 0 ? " " : "");
    } else {
        printf("cost %" PRIu64 "%s\n", cost, complete ? "" : " (not known to be the cheapest)");
    }
    print_text(o, l, solution);
}
