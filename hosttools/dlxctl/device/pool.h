/* The devices that the settings name, sharing out jobs. Replies reach the workload in the jobs'
 * order, unless it takes any. A job whose device fails is redone, there or on another. */
#ifndef DLXCTL_POOL_H
#define DLXCTL_POOL_H

#include "device/job.h"
#include "report.h"
#include "settings.h"

typedef struct pool pool;

/* NULL if a device cannot be opened, which has been reported. */
pool *pool_open(const settings *s);
pool *pool_open_some(const settings *s, unsigned first, unsigned count);

/* Prints --stats, unless a run did not finish. */
void pool_close(pool *p);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(pool, pool_close)

typedef enum {
    POOL_ALL,
    POOL_FIRST_HALF,
    POOL_SECOND_HALF,
} pool_part;

/* Which devices the runs that follow use, and pool_size counts. A lone device is both halves. */
void pool_use(pool *p, pool_part part);
unsigned pool_size(const pool *p);

/* STATUS_DONE if every job was answered, or the workload had enough. */
status pool_run(pool *p, const workload *w);

#endif
