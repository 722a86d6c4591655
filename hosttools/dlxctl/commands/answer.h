/* What solve, count, queens and tile do once they have a problem. */
#ifndef DLXCTL_ANSWER_H
#define DLXCTL_ANSWER_H

#include "device/pool.h"
#include "output/output.h"
#include "problem.h"

typedef struct {
    const problem *problem;
    bool counting;
    void *context;
    bool (*counts)(void *context, const GArray *solution); /* NULL if all do */
    void (*show)(void *context, output *o, const GArray *solution);

    /* NULL, or a quicker way to the same count, for when there is no limit. */
    status (*count_all)(void *context, pool *devices, bool verify, bigcount *solutions);
} question;

/* Heeds --emit, --all, --limit, --json and --svg. */
status answer(const settings *s, const question *q);

void answer_count(const settings *s, bigcount solutions);

#endif
