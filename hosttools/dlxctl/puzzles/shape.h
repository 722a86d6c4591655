/* Sets of unit cubes, and the ways to turn them. A flat shape lies in layer 0. */
#ifndef DLXCTL_SHAPE_H
#define DLXCTL_SHAPE_H

#include <glib.h>
#include <stdbool.h>

enum {
    ROW,
    COLUMN,
    LAYER,
    AXES
};

typedef struct {
    int at[AXES];
} cube;

/* An array of cube. It is *settled* if it is sorted, and touches 0 on each axis. */
typedef GArray shape;

/* The 48 symmetries of space that keep the grid; number 0 moves nothing. */
#define TURNS 48U

shape *shape_new(void);
void shape_settle(shape *s);
cube shape_extent(const shape *s);       /* of a settled shape */
bool shape_is_connected(const shape *s); /* by faces; it is settled */
bool shape_equal(const shape *x, const shape *y);

/* A new shape, moved to touch 0 but with its cubes in their old order. */
shape *shape_turned(const shape *s, unsigned turn);

/* The cube's place in a settled shape, or -1. */
int shape_find(const shape *s, cube c);

bool turn_is_mirrored(unsigned turn);
cube turn_apply(unsigned turn, cube c);

static inline cube shape_cube(const shape *s, unsigned i)
{
    return g_array_index(s, cube, i);
}

#endif
