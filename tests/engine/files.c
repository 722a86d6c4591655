#include "files.h"

#include "input/cover/cover_file.h"
#include "input/sudoku/sudoku_file.h"
#include "puzzles/sudoku.h"

bool build_cover_file(const char *path, dlx *s, cdll *a)
{
    g_autoptr(problem) p = NULL;
    if (cover_file_read(&(settings){0}, path, &p) != STATUS_DONE) {
        return false;
    }
    const uint32_t primaries = problem_primaries(p);
    dlx_begin(s, a, primaries, p->items->len - primaries);
    for (uint32_t i = 0; i < primaries; i++) { /* the reader has checked all of this */
        (void)dlx_set_bounds(s, a, i, problem_item_at(p, i)->lower, problem_item_at(p, i)->upper);
    }
    for (uint32_t option = 0; option < p->options->len; option++) {
        const problem_entry *end = NULL;
        (void)dlx_begin_option(s, (uint16_t)option);
        for (const problem_entry *e = problem_entries(p, option, &end); e < end; e++) {
            (void)dlx_add_entry(s, a, e->item, (uint16_t)e->colour);
        }
        (void)dlx_end_option(s, a);
    }
    return dlx_finish(s, a) == DLX_OK;
}

bool build_sudoku_file(const char *path, unsigned place, dlx *s, cdll *a)
{
    g_auto(text) t = {0};
    if (text_read(&t, path, NULL) != STATUS_DONE) {
        return false;
    }
    g_autoptr(GArray) puzzles = sudoku_file_read(&t, &(grid_rules){0}, NULL, NULL);
    if (puzzles == NULL || place >= puzzles->len) {
        return false;
    }
    const sudoku_entry *entry = &g_array_index(puzzles, sudoku_entry, place);
    const size_t cells = (size_t)entry->grid.side * entry->grid.side;
    sudoku givens = {.side = sudoku_side(cells)};
    if (entry->fault != NULL || givens.side == 0) {
        return false;
    }
    memcpy(givens.cell, entry->grid.value, cells);
    return sudoku_build(&givens, s, a, NULL) == DLX_OK;
}
