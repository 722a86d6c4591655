/* A part of a problem, as a job's data: what a device was asked, and how far its answer has got. */
#ifndef DLXCTL_PART_H
#define DLXCTL_PART_H

#include "audit/cover.h"
#include "audit/ledger.h"
#include "bigcount.h"
#include "device/job.h"

/* A device takes a greater limit to come from a client whose counts would wrap. */
#define PART_LIMIT_MAX ((uint64_t)INT64_MAX)

typedef struct {
    unsigned restarts; /* of the job, before this attempt */
    unsigned prepared; /* the commands before the search that have been answered */
    uint64_t solutions;
    uint64_t missing;     /* options of the last of them */
    uint64_t cost, least; /* as stated for the last of them, and the least so stated */
} attempt;

typedef struct {
    GArray *origins; /* the user's number for each of the device's options */
    GArray *taken;   /* by the host, which complete each solution */
    uint64_t taken_cost;

    /* What the device was given */
    bigcount limit;
    uint64_t budget;  /* or 0 */
    uint64_t ceiling; /* that solutions must cost less than; 0 if they come without costs */
    uint64_t bound;   /* the least that they can cost, by the taxes; or 0 */

    attempt attempt;
    ledger *ledger;
    GArray *solution; /* being received */
} part;

typedef enum {
    PART_SOLUTION, /* `solution` is whole, ascending, and an exact cover */
    PART_MORE,     /* it goes on in the next line */
    PART_WRONG,
    PART_OTHER, /* the line is about no solution */
} part_reading;

/* A job with no lines yet, whose data is an empty part. */
job *part_job_new(void);

/* Before each reply: starts a new attempt if the job has been restarted. True if so. */
bool part_follow(job *j);

/* Has the ledger forget the earlier attempts, for a search that need not repeat itself. */
void part_forget(part *p);

/* Counts a reply if it is to one of the commands before the last, which is the search. */
bool part_is_preparing(job *j);

/* Reads a reply of a search that shows its solutions. */
part_reading part_read(part *p, cover_checker *checker, const char *line);

#endif
