/* Orders a problem's options for the device's tally (see dlx_tally.h), whose work doubles, at
 * worst, with each item on the frontier. The best of a fixed number of sweeps is kept. Only the
 * shape of the matrix is looked at: no option is ever chosen. */
#ifndef DLXCTL_ORDER_H
#define DLXCTL_ORDER_H

#include "problem.h"

typedef struct {
    GArray *options; /* every option's number, once */
    uint32_t width;  /* of the frontier at its widest; ORDER_TOO_WIDE if no tally can take it */
} order;

#define ORDER_TOO_WIDE UINT32_MAX

/* Its width is not measured, and is ORDER_TOO_WIDE. */
order order_as_given(const problem *p);

/* The order given, unless the problem can be tallied in another. */
order order_for_tally(const problem *p);

/* The same, but far from `first`, and failing that its reverse. */
order order_unlike(const problem *p, const order *first);

void order_clear(order *o);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(order, order_clear)

#endif
