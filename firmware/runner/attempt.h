/* One try at a finished matrix by one method, in short slices. */
#ifndef DLXFW_ATTEMPT_H
#define DLXFW_ATTEMPT_H

#include "core/dlx_cheapest.h"
#include "core/dlx_seek.h"
#include "core/dlx_tally.h"
#include "runner/podium.h"

typedef enum {
    BY_SEARCH, /* dlx.h */
    BY_SEEKER, /* dlx_seek.h */
    BY_TALLY,  /* dlx_tally.h */
    BY_PRICER, /* dlx_cheapest.h */
    BY_ENGINE, /* the platform's. It knows only the solver and arena that the linker gave it */
} attempt_method;

typedef union {
    dlx_seeker seeker;
    dlx_tally tally;
    struct {
        podium podium;
        uint32_t levies; /* passes that the taxes may yet have, before the search starts */
    };
} attempt_memory;

/* Asks for the solutions below a ceiling that may be among the k cheapest. The costs fit. */
typedef struct {
    dlx_pricer *pricer;
    bool taxed; /* the taxes are set */
    uint32_t k; /* as for a podium */
    uint64_t ceiling;
} attempt_prices;

typedef struct {
    /* For the caller to set */
    dlx *solver;
    cdll *arena;
    attempt_memory *memory;
    const attempt_prices *prices; /* for a pricer */
    uint32_t cost_slots;          /* at the arena's end, which a tally must leave */
    uint32_t patience;            /* of a seeker */

    /* For the caller to read */
    attempt_method method;
    bool lost;          /* it went astray, as only a damaged arena can make it */
    uint64_t solutions; /* a tally's count stops at UINT64_MAX here, and is whole in `memory` */
    uint64_t spent;     /* nodes, or a tally's ways */
    uint64_t updates;   /* of links, by the engine */
} attempt;

bool attempt_suits_engine(const dlx *s);

void attempt_start(attempt *t, attempt_method method);

/* As dlx_search, for a millisecond or so. DLX_IDLE means that it is lost, or is a tally that has
 * given up. */
dlx_outcome attempt_slice(attempt *t, uint64_t wanted);

/* As dlx_progress and dlx_stop. */
uint32_t attempt_progress(const attempt *t);
void attempt_stop(attempt *t);

#endif
