/* Tiling as exact cover: an option places a piece; the items are the pieces and the board's cells.
 */
#ifndef DLXCTL_TILING_H
#define DLXCTL_TILING_H

#include "problem.h"
#include "puzzles/shape.h"

/* Of a board, and of all pieces together. Tetrominoes on such a board pass PROBLEM_SIZE_MAX. */
#define TILING_CELLS_MAX 250000U

#define ANY_COPIES G_MAXUINT

typedef struct {
    char *name;
    unsigned copies;
    shape *shape; /* settled */
    bool spare;   /* copies may be left over */
    bool is_open; /* it is no piece, but stands for a cell that stays open */
} piece;

/* Both are NULL for a cell on which no piece lies yet. */
typedef struct {
    const char *piece; /* its name */
    const char *mark;  /* interned. Cells with different marks have different copies */
} placed_cell;

typedef struct {
    shape *board; /* settled */
    bool board_is_drawn;
    cube corner;         /* where its box lay in the drawing */
    placed_cell *placed; /* NULL, or one for each cell */
    GArray *pieces;
    problem *problem;
    GArray *piece_of;    /* each option's piece, by number */
    uint32_t first_cell; /* the item of the board's first cube; the others follow */
    uint64_t probes;     /* looks at the board, while placing the pieces */
} tiling;

void tiling_init(tiling *t);
void tiling_clear(tiling *t);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(tiling, tiling_clear)

/* Has exactly so many cells stay open. It is for after the last piece is added. */
void tiling_leave(tiling *t, unsigned cells);

/* The fewest and the most cells that the pieces cover, the open ones left out. */
void tiling_piece_area(const tiling *t, uint64_t *least, uint64_t *most);

/* Fills in the problem, and returns NULL; or says why it would be too large. */
const char *tiling_encode(tiling *t, bool may_turn, bool may_flip);

const piece *tiling_piece(const tiling *t, uint32_t option);

/* The option's entries that are cells, and through `end` the place after them. */
const problem_entry *tiling_cells(const tiling *t, uint32_t option, const problem_entry **end);

#endif
