#include "puzzles/tiling.h"

/* Ten for each entry that a problem may have: seconds of work. Large pieces that nearly fit
 * everywhere would otherwise take hours, and add nothing to the problem. */
#define PROBES_MAX 40000000

/* A solution is drawn in the box around the board, holes and all. */
#define BOX_CELLS_MAX 4000000

static void clear_piece(void *data)
{
    g_free(((piece *)data)->name);
    g_array_unref(((piece *)data)->shape);
}

void tiling_init(tiling *t)
{
    *t = (tiling){.board = shape_new(),
                  .pieces = g_array_new(FALSE, FALSE, sizeof(piece)),
                  .problem = problem_new(),
                  .piece_of = g_array_new(FALSE, FALSE, sizeof(unsigned))};
    g_array_set_clear_func(t->pieces, clear_piece);
}

void tiling_clear(tiling *t)
{
    g_array_unref(t->board);
    g_array_unref(t->pieces);
    g_array_unref(t->piece_of);
    problem_free(t->problem);
    g_free(t->placed);
}

void tiling_leave(tiling *t, unsigned cells)
{
    const piece open = {g_strdup("open"), cells, shape_new(), false, true};
    g_array_append_vals(open.shape, &(cube){{0, 0, 0}}, 1);
    g_array_append_val(t->pieces, open);
}

void tiling_piece_area(const tiling *t, uint64_t *least, uint64_t *most)
{
    *least = *most = 0;
    for (unsigned i = 0; i < t->pieces->len; i++) {
        const piece *p = &g_array_index(t->pieces, piece, i);
        const uint64_t area = p->is_open ? 0 : (uint64_t)p->copies * p->shape->len;
        *least += p->copies == ANY_COPIES || p->spare ? 0 : area;
        *most += area;
    }
}

/* A piece is a solid thing: it is never mirrored, but a flat one can be turned over. */
static bool is_allowed(unsigned turn, bool may_turn, bool may_flip)
{
    const cube up = turn_apply(turn, (cube){{0, 0, 1}});
    const cube down_the_page = turn_apply(turn, (cube){{1, 0, 0}});
    return !turn_is_mirrored(turn) && (may_flip || up.at[LAYER] == 1) &&
           (may_turn || (down_the_page.at[ROW] == 1 && up.at[LAYER] != 0));
}

static GPtrArray *orientations(const shape *s, bool may_turn, bool may_flip)
{
    GPtrArray *found = g_ptr_array_new_with_free_func((GDestroyNotify)g_array_unref);
    for (unsigned turn = 0; turn < TURNS; turn++) {
        if (is_allowed(turn, may_turn, may_flip)) {
            g_autoptr(GArray) turned = shape_turned(s, turn);
            shape_settle(turned);
            unsigned i = 0;
            while (i < found->len && !shape_equal(found->pdata[i], turned)) {
                i++;
            }
            if (i == found->len) {
                g_ptr_array_add(found, g_steal_pointer(&turned));
            }
        }
    }
    return found;
}

/* With the shape's first cube on the anchor. False if it does not lie on the board. */
static bool place(tiling *t, const shape *s, cube anchor, GArray *items)
{
    for (unsigned i = 0; i < s->len; i++) {
        cube c = shape_cube(s, i);
        for (unsigned axis = 0; axis < AXES; axis++) {
            c.at[axis] += anchor.at[axis] - shape_cube(s, 0).at[axis];
        }
        const int cell = shape_find(t->board, c);
        t->probes++;
        if (cell < 0) {
            return false;
        }
        const uint32_t item = t->first_cell + (uint32_t)cell;
        g_array_append_val(items, item);
    }
    return true;
}

/* A piece lies on free cells alone, or on cells that all have one mark of its own. */
static bool agrees_with_placed(const tiling *t, const piece *p, const GArray *items)
{
    if (t->placed == NULL) {
        return true;
    }
    const placed_cell *last = &t->placed[number_at(items, items->len - 1) - t->first_cell];
    for (unsigned i = items->len - p->shape->len; i < items->len; i++) {
        if (t->placed[number_at(items, i) - t->first_cell].mark != last->mark) {
            return false;
        }
    }
    return last->piece == NULL || (!p->is_open && strcmp(last->piece, p->name) == 0);
}

/* Does the shape's box then lie within the board's? */
static bool is_within(cube first, cube extent, cube anchor, cube board_extent)
{
    bool within = true;
    for (unsigned axis = 0; axis < AXES; axis++) {
        const int corner = anchor.at[axis] - first.at[axis];
        within = within && corner >= 0 && corner + extent.at[axis] <= board_extent.at[axis];
    }
    return within;
}

static const char *excess(const tiling *t)
{
    if (t->probes > PROBES_MAX) {
        return "too large: placing the pieces may take " TEXT_OF(PROBES_MAX) " looks at the board";
    }
    return problem_is_too_large(t->problem) ? PROBLEM_TOO_LARGE : NULL;
}

static void add_placements(tiling *t, unsigned number, uint32_t item, const shape *s,
                           cube board_extent)
{
    g_autoptr(GArray) items = numbers_new();
    const cube extent = shape_extent(s);
    for (unsigned anchor = 0; anchor < t->board->len && excess(t) == NULL; anchor++) {
        if (!is_within(shape_cube(s, 0), extent, shape_cube(t->board, anchor), board_extent)) {
            t->probes++;
            continue;
        }
        g_array_set_size(items, 0);
        if (item != PROBLEM_NO_ITEM) {
            g_array_append_val(items, item);
        }
        if (place(t, s, shape_cube(t->board, anchor), items) &&
            agrees_with_placed(t, &g_array_index(t->pieces, piece, number), items)) {
            problem_add_option(t->problem, &g_array_index(items, uint32_t, 0), items->len);
            g_array_append_val(t->piece_of, number);
        }
    }
}

static bool is_counted(const piece *p)
{
    return p->copies != ANY_COPIES && p->copies > 0;
}

/* Copies share one item, so that swapping two of them makes no new solution. Cells' names start
 * with a digit and have a '_'; a piece's name is changed if it might clash. One spare piece is a
 * secondary item, which a search handles faster than bounds. */
static void add_piece_items(tiling *t, bool primary, uint32_t *items)
{
    for (unsigned i = 0; i < t->pieces->len; i++) {
        const piece *p = &g_array_index(t->pieces, piece, i);
        if (!is_counted(p) || primary == (p->spare && p->copies == 1)) {
            continue;
        }
        g_autoptr(GString) name = g_string_new(g_ascii_isdigit(p->name[0]) ? "piece" : "");
        g_string_append(name, p->name);
        items[i] = t->problem->items->len;
        const uint32_t least = p->spare && primary ? 0 : p->copies;
        while (problem_add_item(t->problem, (syntax_item){span_of(name->str), least, p->copies},
                                primary) != SYNTAX_OK) {
            g_string_append_printf(name, "#%u", i + 1);
        }
    }
}

static void add_cell_items(tiling *t)
{
    t->first_cell = t->problem->items->len;
    const bool flat = shape_extent(t->board).at[LAYER] == 1;
    for (unsigned i = 0; i < t->board->len; i++) {
        const cube c = shape_cube(t->board, i);
        problem_add_named(t->problem, true, flat ? "%d_%d" : "%d_%d_%d", c.at[ROW], c.at[COLUMN],
                          c.at[LAYER]);
    }
}

const char *tiling_encode(tiling *t, bool may_turn, bool may_flip)
{
    const cube extent = shape_extent(t->board);
    if ((double)extent.at[ROW] * extent.at[COLUMN] * extent.at[LAYER] > BOX_CELLS_MAX) {
        return "too large: the box around a board may have " TEXT_OF(BOX_CELLS_MAX) " cells";
    }
    g_autofree uint32_t *items = g_new0(uint32_t, t->pieces->len);
    add_piece_items(t, true, items);
    add_cell_items(t);
    add_piece_items(t, false, items);
    for (unsigned i = 0; i < t->pieces->len && excess(t) == NULL; i++) {
        const piece *p = &g_array_index(t->pieces, piece, i);
        const uint32_t item = is_counted(p) ? items[i] : PROBLEM_NO_ITEM;
        g_autoptr(GPtrArray) shapes = orientations(p->shape, may_turn, may_flip);
        for (unsigned k = 0; k < shapes->len && p->copies > 0; k++) {
            add_placements(t, i, item, shapes->pdata[k], extent);
        }
    }
    return excess(t);
}

const piece *tiling_piece(const tiling *t, uint32_t option)
{
    return &g_array_index(t->pieces, piece, g_array_index(t->piece_of, unsigned, option));
}

const problem_entry *tiling_cells(const tiling *t, uint32_t option, const problem_entry **end)
{
    const problem_entry *first = problem_entries(t->problem, option, end);
    return first + is_counted(tiling_piece(t, option));
}
