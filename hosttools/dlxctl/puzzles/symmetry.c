#include "puzzles/symmetry.h"

#define UNMATCHED G_MAXUINT

/* A placement's key: its piece, then the images of its cells in ascending order. */
static GBytes *key_of(const tiling *t, uint32_t option, unsigned piece_number,
                      const uint32_t *cell_image)
{
    GArray *key = numbers_new();
    const problem_entry *end = NULL;
    for (const problem_entry *e = tiling_cells(t, option, &end); e < end; e++) {
        g_array_append_val(key, cell_image[e->item - t->first_cell]);
    }
    g_array_sort(key, compare_numbers);
    g_array_prepend_val(key, piece_number);
    const gsize size = key->len * sizeof(uint32_t);
    return g_bytes_new_take(g_array_free(key, FALSE), size);
}

/* NULL unless the turn takes the board to itself. */
static uint32_t *map_cells(const shape *board, unsigned turn)
{
    g_autoptr(GArray) turned = shape_turned(board, turn);
    g_autofree uint32_t *image = g_new0(uint32_t, board->len);
    for (unsigned i = 0; i < board->len; i++) {
        const int cell = shape_find(board, shape_cube(turned, i));
        if (cell < 0) {
            return NULL;
        }
        image[i] = (uint32_t)cell;
    }
    return g_steal_pointer(&image);
}

static uint32_t look_up(const tiling *t, GHashTable *options, uint32_t option,
                        unsigned piece_number, const uint32_t *cell_image)
{
    g_autoptr(GBytes) key = key_of(t, option, piece_number, cell_image);
    return GPOINTER_TO_UINT(g_hash_table_lookup(options, key)) - 1U;
}

static bool may_swap(const piece *x, const piece *y)
{
    return x->copies == y->copies && x->is_open == y->is_open;
}

/* NULL unless every placement has an image. Each piece goes to the first piece, not yet taken and
 * with as many copies, that can lie where its first placement lands. */
static GArray *map_options(const tiling *t, GHashTable *options, const uint32_t *cell_image)
{
    g_autoptr(GArray) image = numbers_new();
    g_autofree bool *taken = g_new0(bool, t->pieces->len);
    unsigned partner = 0;
    for (uint32_t option = 0; option < t->piece_of->len; option++) {
        if (option == 0 || tiling_piece(t, option) != tiling_piece(t, option - 1)) {
            partner = 0;
            while (partner < t->pieces->len &&
                   (taken[partner] ||
                    !may_swap(&g_array_index(t->pieces, piece, partner), tiling_piece(t, option)) ||
                    look_up(t, options, option, partner, cell_image) == UNMATCHED)) {
                partner++;
            }
        }
        const uint32_t found = look_up(t, options, option, partner, cell_image);
        if (found == UNMATCHED) {
            return NULL;
        }
        taken[partner] = true;
        g_array_append_val(image, found);
    }
    return g_steal_pointer(&image);
}

static bool moves_an_option(const GArray *image)
{
    uint32_t option = 0;
    while (option < image->len && number_at(image, option) == option) {
        option++;
    }
    return option < image->len;
}

static gboolean is_same_image(const void *first, const void *second)
{
    const GArray *x = first;
    const GArray *y = second;
    return memcmp(x->data, y->data, x->len * sizeof(uint32_t)) == 0;
}

static void find_images(const tiling *t, symmetries *s)
{
    g_autoptr(GHashTable) options =
        g_hash_table_new_full(g_bytes_hash, g_bytes_equal, (GDestroyNotify)g_bytes_unref, NULL);
    g_autofree uint32_t *unmoved = map_cells(t->board, 0);
    for (uint32_t option = 0; unmoved != NULL && option < t->piece_of->len; option++) {
        g_hash_table_insert(
            options, key_of(t, option, g_array_index(t->piece_of, unsigned, option), unmoved),
            GUINT_TO_POINTER(option + 1));
    }
    for (unsigned turn = 1; turn < TURNS; turn++) {
        g_autofree uint32_t *cell_image = map_cells(t->board, turn);
        g_autoptr(GArray) image = cell_image != NULL ? map_options(t, options, cell_image) : NULL;
        if (image != NULL && moves_an_option(image) &&
            !g_ptr_array_find_with_equal_func(s->images, image, is_same_image, NULL)) {
            g_ptr_array_add(s->images, g_steal_pointer(&image));
            g_ptr_array_add(s->cell_images, g_steal_pointer(&cell_image));
        }
    }
}

/* Is no placement of the same piece before it in its family? */
static bool leads_its_family(const tiling *t, const GPtrArray *images, uint32_t option)
{
    for (unsigned k = 0; k < images->len; k++) {
        const uint32_t image = number_at(images->pdata[k], option);
        if (image < option && tiling_piece(t, image) == tiling_piece(t, option)) {
            return false;
        }
    }
    return true;
}

/* Only a piece with one copy can be confined. The search branches first on the item with the fewest
 * options, so the one that keeps the fewest placements saves the most; one that must be used comes
 * before a spare. NULL if none would lose any. */
static const piece *choose_piece(const tiling *t, const GPtrArray *images)
{
    const piece *best = NULL;
    uint64_t best_cost = UINT64_MAX;
    for (uint32_t first = 0, end = 0; first < t->piece_of->len; first = end) {
        const piece *p = tiling_piece(t, first);
        uint32_t kept = 0;
        for (; end < t->piece_of->len && tiling_piece(t, end) == p; end++) {
            kept += leads_its_family(t, images, end);
        }
        const uint64_t cost = (uint64_t)p->spare << 32U | kept;
        if (p->copies == 1 && kept < end - first && cost < best_cost) {
            best = p;
            best_cost = cost;
        }
    }
    return best;
}

/* Does some symmetry take a solution with this placement to another that is kept? */
static bool may_repeat(const tiling *t, const GPtrArray *images, uint32_t option)
{
    bool repeats = tiling_piece(t, option)->spare;
    for (unsigned k = 0; k < images->len; k++) {
        const uint32_t image = number_at(images->pdata[k], option);
        repeats = repeats || image == option || tiling_piece(t, image) != tiling_piece(t, option);
    }
    return repeats;
}

symmetries *symmetries_find(const tiling *t)
{
    symmetries *s = g_new(symmetries, 1);
    *s = (symmetries){g_ptr_array_new_with_free_func((GDestroyNotify)g_array_unref),
                      g_ptr_array_new_with_free_func(g_free), problem_new(), false};
    find_images(t, s);
    const piece *confined = choose_piece(t, s->images);
    s->has_repeats = confined == NULL && s->images->len > 0;
    for (uint32_t i = 0; i < t->problem->items->len; i++) {
        const problem_item *item = problem_item_at(t->problem, i);
        (void)problem_add_item(s->problem,
                               (syntax_item){span_of(item->name), item->lower, item->upper},
                               item->primary);
    }
    for (uint32_t option = 0; option < t->piece_of->len; option++) {
        const bool is_confined = tiling_piece(t, option) == confined;
        const bool kept = !is_confined || leads_its_family(t, s->images, option);
        const problem_entry *end = NULL;
        for (const problem_entry *e = problem_entries(t->problem, option, &end); kept && e < end;
             e++) {
            (void)problem_add_entry(s->problem, e->item, span_of(""));
        }
        (void)problem_end_option(s->problem, span_of(""));
        s->has_repeats =
            s->has_repeats || (is_confined && kept && may_repeat(t, s->images, option));
    }
    return s;
}

void symmetries_free(symmetries *s)
{
    g_ptr_array_unref(s->images);
    g_ptr_array_unref(s->cell_images);
    problem_free(s->problem);
    g_free(s);
}

GArray *symmetries_least(const symmetries *s, const GArray *solution, bool confined)
{
    GArray *least = g_array_copy((GArray *)solution);
    g_autoptr(GArray) turned = g_array_copy(least);
    const size_t size = solution->len * sizeof(uint32_t);
    for (unsigned k = 0; k < s->images->len; k++) {
        bool allowed = true;
        for (unsigned i = 0; i < solution->len; i++) {
            const uint32_t image = number_at(s->images->pdata[k], number_at(solution, i));
            allowed = allowed && (!confined || problem_option_at(s->problem, image)->length > 0);
            g_array_index(turned, uint32_t, i) = image;
        }
        g_array_sort(turned, compare_numbers);
        if (allowed && memcmp(turned->data, least->data, size) < 0) { /* any fixed order will do */
            memcpy(least->data, turned->data, size);
        }
    }
    return least;
}
