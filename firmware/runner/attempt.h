/* One try at a finished matrix by one method, in short slices. */
#ifndef DLXFW_ATTEMPT_H
#define DLXFW_ATTEMPT_H

#include "core/dlx_seek.h"
#include "core/dlx_tally.h"
#include "runner/pricing.h"

typedef enum {
    BY_SEARCH, /* dlx.h */
    BY_SEEKER, /* dlx_seek.h */
    BY_TALLY,  /* dlx_tally.h */
    BY_PRICER, /* pricing.h */
    BY_ENGINE, /* the platform's. It knows only the solver and arena that the linker gave it */
} attempt_method;

typedef union {
    dlx_seeker seeker;
    dlx_tally tally;
    pricing pricing;
} attempt_memory;

typedef struct {
    /* For the caller to set */
    dlx *solver;
    cdll *arena;
    attempt_memory *memory;
    const pricing_request *prices; /* for a pricer */
    uint32_t cost_slots;           /* at the arena's end, which a tally must leave */
    uint32_t patience;             /* of a seeker */
    uint32_t cut;                  /* at which the engines share the tree; 0 for one alone */
    bool brief;                    /* the engine's next slice is to be */

    /* For the caller to read */
    attempt_method method;
    bool lost;          /* it went astray, as only a damaged arena can make it */
    uint64_t solutions; /* a tally's count stops at UINT64_MAX here, and is whole in `memory` */
    uint64_t spent;     /* nodes, or a tally's ways */
    uint64_t updates;   /* of links, by the engines */
    uint64_t work;      /* their cycles of search */
    uint64_t straggled; /* nodes, since most of the helpers finished */
    uint32_t helpers;   /* that share it, once a slice has run */
} attempt;

bool attempt_suits_engine(const dlx *s);

/* The trail is the leading engine's, which may be the first to finish a shared search. */
bool attempt_has_only_helpers_left(const attempt *t);

void attempt_start(attempt *t, attempt_method method);

/* As dlx_search, for a millisecond or so. DLX_IDLE means that it is lost, or is a tally that has
 * given up. */
dlx_outcome attempt_slice(attempt *t, uint64_t wanted);

/* As dlx_progress and dlx_stop. */
uint32_t attempt_progress(const attempt *t);
void attempt_stop(attempt *t);

#endif
