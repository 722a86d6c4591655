/* Counts a file's solutions with firmware/core built for the host. Prints the count, and the
 * seconds of the search. With --sudoku, solves a file of puzzles and counts the unique ones. */
#include <inttypes.h>
#include <stdio.h>

#include "../engine/files.h"
#include "input/sudoku/sudoku_file.h"

static cdll arena;
static dlx solver;

static uint64_t search(uint32_t wanted)
{
    (void)dlx_start(&solver, &arena);
    (void)dlx_search(&solver, &arena, UINT32_MAX, wanted);
    return solver.solutions;
}

static uint64_t count_unique(const GArray *entries)
{
    uint64_t unique = 0;
    for (unsigned i = 0; i < entries->len; i++) {
        const sudoku_entry *entry = &g_array_index(entries, sudoku_entry, i);
        if (entry->grid != NULL) {
            const sudoku grid = sudoku_entry_givens(entry);
            unique += sudoku_build(&grid, &solver, &arena) == DLX_OK && search(2) == 1;
        }
    }
    return unique;
}

int main(int argc, char **argv)
{
    g_autoptr(GArray) puzzles = NULL;
    g_auto(text) t = {0};
    if (argc == 3 && strcmp(argv[1], "--sudoku") == 0 &&
        text_read(&t, argv[2], NULL) == STATUS_DONE) {
        puzzles = sudoku_file_read(&t, NULL, NULL);
    } else if (argc != 2 || !build_cover_file(argv[1], &solver, &arena)) {
        fputs("usage: host_count FILE | --sudoku FILE; a problem must fit the arena\n", stderr);
        return 2;
    }
    const gint64 started = g_get_monotonic_time();
    const uint64_t count = puzzles != NULL ? count_unique(puzzles) : search(0);
    printf("%" PRIu64 " %f\n", count, (double)(g_get_monotonic_time() - started) / G_USEC_PER_SEC);
    return 0;
}
