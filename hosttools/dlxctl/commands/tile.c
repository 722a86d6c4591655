/* tile. */
#include <inttypes.h>

#include "commands/answer.h"
#include "commands/commands.h"
#include "input/drawn/board_file.h"
#include "input/drawn/pieces_file.h"
#include "input/drawn/placed_file.h"
#include "output/tiling_answer.h"
#include "search/families.h"

/* A screenful. */
#define MISFITS_NAMED 20U

typedef struct {
    const tiling *tiling;
    const symmetries *symmetries; /* NULL without --distinct */
} tiling_view;

static bool is_distinct(void *context, const GArray *solution)
{
    g_autoptr(GArray) least =
        symmetries_least(((tiling_view *)context)->symmetries, solution, true);
    return memcmp(least->data, solution->data, solution->len * sizeof(uint32_t)) == 0;
}

static status count_families(void *context, pool *devices, bool verify, bigcount *solutions)
{
    const tiling_view *view = context;
    return families_count(devices, view->tiling, view->symmetries, verify, solutions);
}

/* Which tiling stands for a family does not depend on the piece that was confined. */
static void show(void *context, output *o, const GArray *solution)
{
    const tiling_view *view = context;
    g_autoptr(GArray) least =
        view->symmetries != NULL ? symmetries_least(view->symmetries, solution, false) : NULL;
    tiling_answer(o, view->tiling, least != NULL ? least : solution);
}

static status read_puzzle(const settings *s, tiling *t)
{
    status result = board_file_read(settings_operand(s, 0), s, t);
    if (result == STATUS_DONE) {
        result = pieces_file_read(settings_operand(s, 1), s->encoding, t->pieces);
    }
    if (result == STATUS_DONE && s->placed != NULL) {
        result = placed_file_read(s->placed, s->encoding, t);
    }
    for (unsigned i = 0; i < t->pieces->len; i++) {
        g_array_index(t->pieces, piece, i).spare = settings_has(s, FLAG_SPARE);
    }
    if (s->leave > 0) {
        tiling_leave(t, (unsigned)s->leave);
    }
    return result;
}

static bool areas_agree(const tiling *t, uint64_t open)
{
    uint64_t least = 0;
    uint64_t most = 0;
    tiling_piece_area(t, &least, &most);
    const bool too_many = least + open > t->board->len;
    if (!too_many && most + open >= t->board->len) {
        return true;
    }
    g_autofree char *left = g_strdup_printf(", with %" PRIu64 " to stay open", open);
    report("no solution: the board has %u cells%s, and the pieces %s%" PRIu64 "%s", t->board->len,
           open > 0 ? left : "",
           least == most ? ""
           : too_many    ? "at least "
                         : "at most ",
           too_many ? least : most,
           open > 0 || least != most ? ""
           : too_many                ? "; see --spare"
                                     : "; see --leave");
    return false;
}

static void warn_of_misfits(const tiling *t)
{
    g_autofree bool *fits = g_new0(bool, t->pieces->len);
    for (uint32_t option = 0; option < t->piece_of->len; option++) {
        fits[g_array_index(t->piece_of, unsigned, option)] = true;
    }
    for (unsigned i = 0, misfits = 0; i < t->pieces->len && misfits < MISFITS_NAMED; i++) {
        const piece *p = &g_array_index(t->pieces, piece, i);
        if (!fits[i] && p->copies > 0 && !p->is_open) {
            report("warning: piece '%s' fits nowhere on the board%s", p->name,
                   ++misfits == MISFITS_NAMED ? "; any others are not named" : "");
        }
    }
}

/* Each cell with a piece's name must be one that the piece can cover. */
static bool check_placed(const tiling *t, const char *path)
{
    for (uint32_t cell = 0; t->placed != NULL && cell < t->board->len; cell++) {
        const cube at = shape_cube(t->board, cell);
        if (t->placed[cell].piece != NULL &&
            problem_item_at(t->problem, t->first_cell + cell)->last_option == 0) {
            report("%s: the cells marked '%s', from r%dc%d, are no way that piece '%s' may lie",
                   path, t->placed[cell].mark, at.at[ROW] + 1, at.at[COLUMN] + 1,
                   t->placed[cell].piece);
            return false;
        }
    }
    return true;
}

status command_tile(const settings *s)
{
    g_auto(tiling) t;
    tiling_init(&t);
    const status result = read_puzzle(s, &t);
    if (result != STATUS_DONE) {
        return result;
    }
    const bool counting = settings_ask_count(s);
    if (!areas_agree(&t, s->leave) && !settings_has(s, FLAG_EMIT)) {
        if (counting) {
            answer_count(s, bigcount_of(0));
        }
        return counting ? STATUS_DONE : STATUS_NO_SOLUTION;
    }
    const char *excess =
        tiling_encode(&t, !settings_has(s, FLAG_NO_TURN), !settings_has(s, FLAG_NO_FLIP));
    if (excess != NULL) {
        report("%s", excess);
    }
    if (excess != NULL || !check_placed(&t, s->placed)) {
        return STATUS_BAD_INPUT;
    }
    warn_of_misfits(&t);
    g_autoptr(symmetries) found =
        settings_has(s, FLAG_DISTINCT) && !settings_has(s, FLAG_EMIT) ? symmetries_find(&t) : NULL;
    tiling_view view = {&t, found};
    const bool repeats = found != NULL && found->has_repeats;
    return answer(s, &(question){found != NULL ? found->problem : t.problem, counting, &view,
                                 repeats ? is_distinct : NULL, show,
                                 repeats && families_suit(&t) ? count_families : NULL});
}
