/* Random problems that are small enough for brute force. A set of options is a bit each. */
#ifndef DLXFW_MODEL_H
#define DLXFW_MODEL_H

#include "core/dlx.h"

#define ITEMS_MAX 12U
#define OPTIONS_MAX 13U
#define ABSENT 0xFFU

typedef struct {
    uint32_t primaries, items, options;
    uint32_t lower[ITEMS_MAX], upper[ITEMS_MAX];
    uint8_t colour[OPTIONS_MAX][ITEMS_MAX];
} model;

typedef struct {
    uint32_t count;
    bool has[1U << OPTIONS_MAX];
} solution_set;

model random_model(bool bounds, bool colours);

/* Has primary items only, and each three options in turn are a solution. */
model random_planted_model(void);

/* Has primary items only, and four of them in each option. */
model random_model_of_fours(void);

/* An option's label is its number. */
void model_build(const model *m, dlx *s, cdll *a);
void model_build_fours(const model *m, dlx *s, cdll *a);

/* model_build in steps, for a problem with `extra` primary items before the model's. */
void model_begin(const model *m, uint32_t extra, dlx *s, cdll *a);
void model_add_option(const model *m, uint32_t extra, uint32_t option, dlx *s, cdll *a);

/* Adds an option of `count` items, with no colour. */
void add_option(dlx *s, cdll *a, uint32_t label, uint32_t count, const uint32_t *items);

solution_set brute_force(const model *m);

/* Adds a solution, which must be new. */
void add_solution(solution_set *set, uint32_t chosen);
void assert_same_solutions(const solution_set *one, const solution_set *other);

/* After DLX_FOUND: the labels of the solution, a bit each. */
uint32_t current_solution(const dlx *s, const cdll *a);

#endif
