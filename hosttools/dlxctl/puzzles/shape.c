#include "puzzles/shape.h"

#include <stdlib.h>
#include <string.h>

/* A turn is an order of the axes (even and odd ones alternate) and a sign for each. */
static const int orders[6][AXES] = {{0, 1, 2}, {1, 0, 2}, {1, 2, 0},
                                    {0, 2, 1}, {2, 0, 1}, {2, 1, 0}};

cube turn_apply(unsigned turn, cube c)
{
    cube turned;
    for (unsigned axis = 0; axis < AXES; axis++) {
        turned.at[axis] = c.at[orders[turn / 8][axis]] * ((turn >> axis & 1U) != 0 ? -1 : 1);
    }
    return turned;
}

bool turn_is_mirrored(unsigned turn)
{
    return __builtin_parity(turn & 15U) != 0;
}

shape *shape_new(void)
{
    return g_array_sized_new(FALSE, FALSE, sizeof(cube), 1);
}

static int compare_cubes(const void *x, const void *y)
{
    static const int by[AXES] = {LAYER, ROW, COLUMN};
    int difference = 0;
    for (unsigned i = 0; i < AXES && difference == 0; i++) {
        difference = ((const cube *)x)->at[by[i]] - ((const cube *)y)->at[by[i]];
    }
    return difference;
}

static void move_to_origin(shape *s)
{
    for (unsigned axis = 0; axis < AXES; axis++) {
        int least = G_MAXINT;
        for (unsigned i = 0; i < s->len; i++) {
            least = MIN(least, shape_cube(s, i).at[axis]);
        }
        for (unsigned i = 0; i < s->len; i++) {
            g_array_index(s, cube, i).at[axis] -= least;
        }
    }
}

void shape_settle(shape *s)
{
    move_to_origin(s);
    g_array_sort(s, compare_cubes);
}

cube shape_extent(const shape *s)
{
    cube extent = {{0, 0, 0}};
    for (unsigned i = 0; i < s->len * AXES; i++) {
        extent.at[i % AXES] = MAX(extent.at[i % AXES], shape_cube(s, i / AXES).at[i % AXES] + 1);
    }
    return extent;
}

bool shape_is_connected(const shape *s)
{
    g_autofree bool *reached = g_new0(bool, s->len + 1);
    g_autofree unsigned *queue = g_new0(unsigned, s->len + 1);
    unsigned count = MIN(s->len, 1);
    reached[0] = true;
    for (unsigned done = 0; done < count; done++) {
        for (unsigned face = 0; face < 2 * AXES; face++) {
            cube next = shape_cube(s, queue[done]);
            next.at[face / 2] += face % 2 == 0 ? 1 : -1;
            const int found = shape_find(s, next);
            if (found >= 0 && !reached[found]) {
                reached[found] = true;
                queue[count++] = (unsigned)found;
            }
        }
    }
    return count == s->len;
}

bool shape_equal(const shape *x, const shape *y)
{
    return x->len == y->len && memcmp(x->data, y->data, x->len * sizeof(cube)) == 0;
}

shape *shape_turned(const shape *s, unsigned turn)
{
    shape *turned = shape_new();
    for (unsigned i = 0; i < s->len; i++) {
        const cube c = turn_apply(turn, shape_cube(s, i));
        g_array_append_val(turned, c);
    }
    move_to_origin(turned);
    return turned;
}

int shape_find(const shape *s, cube c)
{
    const cube *found = bsearch(&c, s->data, s->len, sizeof(cube), compare_cubes);
    return found != NULL ? (int)(found - &g_array_index(s, cube, 0)) : -1;
}
