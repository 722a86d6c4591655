/* Directions in which to cross a graph, found from distances alone. A *slope* is an array with a
 * height for each item. On a board, the items of one height are a row, a column or a diagonal. */
#ifndef DLXCTL_SLOPES_H
#define DLXCTL_SLOPES_H

#include "order/graph.h"

/* A fixed number of slopes. They come in pairs, of which one is the other upside down. */
GPtrArray *slopes_find(const graph *g);

#endif
