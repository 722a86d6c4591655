/* A unit of work for a device, and a command's stream of them. */
#ifndef DLXCTL_JOB_H
#define DLXCTL_JOB_H

#include <glib.h>
#include <stdbool.h>

typedef struct {
    GPtrArray *lines;  /* to send; a job with none only holds its place in the order */
    unsigned commands; /* in those lines: each ends in an ok or an err */
    unsigned restarts; /* when this grows, its replies start again from the first */
    double share;      /* of the whole work, for the progress bar */
    void *data;        /* the workload's own */
    GDestroyNotify free_data;
} job;

job *job_new(void *data, GDestroyNotify free_data);
void job_free(job *j);

/* Adds a line that starts a command. */
void job_add_command(job *j, const char *format, ...) G_GNUC_PRINTF(2, 3);

/* Takes back the last line, which is such a one. */
void job_drop_command(job *j);

typedef enum {
    REPLY_ACCEPTED,
    REPLY_ENOUGH,     /* the run has what it wanted, and ends here */
    REPLY_AGAIN,      /* the job's last reply: its lines have been changed, and it is redone */
    REPLY_UNEXPECTED, /* the device is at fault: the job is redone, a few times at most */
    REPLY_OUTDATED,   /* its firmware cannot do such jobs: it gets no more, and others may */
} reply_verdict;

typedef struct {
    void *context;

    /* NULL when there are no more. */
    job *(*next)(void *context);

    /* Gets each job's replies, one job after another. A job with no lines gets one empty reply. */
    reply_verdict (*on_reply)(void *context, job *j, const char *line);

    /* Replies are passed on as they come: each job's in order, but mixed with those of others. */
    bool in_any_order;
} workload;

#endif
