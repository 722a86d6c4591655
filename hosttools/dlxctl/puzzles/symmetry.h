/* Picks one tiling from each family that the board's symmetries turn into each other. */
#ifndef DLXCTL_SYMMETRY_H
#define DLXCTL_SYMMETRY_H

#include "puzzles/tiling.h"

typedef struct {
    /* For each symmetry of the board that also turns the set of pieces into itself (a mirror swaps
     * Soma's two screws), an array of each option's image. No two are alike, and none leaves all as
     * they are. */
    GPtrArray *images;
    GPtrArray *cell_images; /* for each of those, an array of each cell's image */

    /* The tiling's problem, with the same option numbers, in which one piece is confined to one
     * placement from each family. Every family of tilings still has a solution in it. */
    problem *problem;
    bool has_repeats; /* some family may have more than one */
} symmetries;

symmetries *symmetries_find(const tiling *t);
void symmetries_free(symmetries *s);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(symmetries, symmetries_free)

/* A solution is an ascending array of options. Returns a new one: the least of its family, or with
 * `confined` the least of those that solve the confined problem. */
GArray *symmetries_least(const symmetries *s, const GArray *solution, bool confined);

#endif
