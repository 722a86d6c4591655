/* Makes the jobs that upload a problem: one for the whole if that will do, or one for each part. */
#ifndef DLXCTL_SUPPLY_H
#define DLXCTL_SUPPLY_H

#include "report.h"
#include "search/part.h"
#include "search/splitter.h"

typedef struct {
    /* For the caller to set; the rest starts as 0 */
    const problem *problem;
    unsigned devices; /* that should all be kept busy */
    uint32_t table;   /* slots that a part should leave for a tally */
    bool streaming;   /* the devices will show their solutions */
    bool priced;      /* costs and taxes go too */

    bool finished; /* the whole has gone */
    splitter splitter;
    splitter_event last_event;
} supply;

/* Does the problem go as it is? */
bool supply_is_whole(const supply *s);

/* The seed is the splitter's. After supply_stop, it may be started again. */
void supply_start(supply *s, uint32_t seed);
void supply_stop(supply *s);

/* A job whose data is a part, and which lacks only its search command; or NULL at the end. If the
 * options taken cost `ceiling` or more, the job has no lines and only stands for its share. */
job *supply_next(supply *s, uint64_t ceiling);

/* After a NULL: STATUS_DONE if every part was supplied. A problem that is too large is reported. */
status supply_outcome(const supply *s);

#endif
