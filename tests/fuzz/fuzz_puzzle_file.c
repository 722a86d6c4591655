/* Sudoku files, and drawings of boards and pieces. */
#include "fuzz.h"
#include "input/drawn/board_file.h"
#include "input/drawn/pieces_file.h"
#include "input/drawn/placed_file.h"
#include "input/drawn/regions_file.h"
#include "input/sudoku/sudoku_file.h"
#include "puzzles/symmetry.h"

#define ENCODED_CELLS_MAX 24U

static void check_entry(const sudoku_entry *entry, const grid_rules *rules, span input)
{
    REQUIRE(entry->line >= 1 && entry->line <= input.length + 1);
    if (entry->fault != NULL) {
        return;
    }
    const grid *g = &entry->grid;
    unsigned x = 0;
    unsigned y = 0;
    REQUIRE(grid_is_side(rules, g->side) && !grid_find_clash(rules, g, &x, &y));

    g_auto(text) line = {"line", g_string_new(NULL)};
    for (unsigned i = 0; i < g->side * g->side; i++) {
        REQUIRE(g->value[i] <= g->side);
        g_string_append_c(line.bytes, ".123456789ABCDEFGHIJKLMNOP"[g->value[i]]);
    }
    g_autoptr(GArray) again = sudoku_file_read(&line, rules, "lines", "1-G");
    REQUIRE(again->len == 1 && g_array_index(again, sudoku_entry, 0).fault == NULL);
    REQUIRE(memcmp(g_array_index(again, sudoku_entry, 0).grid.value, g->value, line.bytes->len) ==
            0);
}

/* Each entry is an explained fault, or a sound grid that reads back the same. */
static void read_sudokus(span input)
{
    static const char *const formats[] = {NULL, "lines", "grids", "opensudoku"};
    static const char *const alphabets[] = {NULL, "1-G", "0-F", "A-P"};
    static const grid_rules kinds[] = {
        {0}, {.side = 5, .box_rows = 1}, {.side = 6, .box_rows = 3, .diagonal = true}};
    const char *format = FUZZ_CHOOSE(&input, formats);
    const char *alphabet = FUZZ_CHOOSE(&input, alphabets);
    const grid_rules *rules = &FUZZ_CHOOSE(&input, kinds);
    g_auto(text) t = {0};
    if (text_read(&t, fuzz_file(input), NULL) != STATUS_DONE) {
        REQUIRE(fuzz_names_a_line(input));
        return;
    }
    g_autoptr(GArray) entries = sudoku_file_read(&t, rules, format, alphabet);
    for (unsigned i = 0; i < entries->len; i++) {
        check_entry(&g_array_index(entries, sudoku_entry, i), rules, input);
    }
}

static void read_regions(span input)
{
    grid_rules rules = {0};
    if (regions_file_read(fuzz_file(input), NULL, &rules) != STATUS_DONE) {
        REQUIRE(fuzz_names_a_line(input));
        return;
    }
    unsigned size[GRID_SIDE_MAX] = {0};
    for (unsigned cell = 0; cell < rules.side * rules.side; cell++) {
        REQUIRE(rules.region[cell] < rules.side && ++size[rules.region[cell]] <= rules.side);
    }
}

static void check_shape(const shape *s)
{
    g_autoptr(GArray) settled = g_array_copy((GArray *)s);
    shape_settle(settled);
    REQUIRE(s->len > 0 && shape_equal(s, settled));
    for (unsigned i = 0; i < s->len; i++) {
        REQUIRE(shape_find(s, shape_cube(s, i)) == (int)i); /* so no cube is there twice */
    }
}

static void check_encoding(tiling *t, unsigned freedom)
{
    REQUIRE(tiling_encode(t, (freedom & 1U) == 0, (freedom & 2U) == 0) == NULL);
    const uint32_t options = t->problem->options->len;
    REQUIRE(t->problem->items->len == t->first_cell + t->board->len);
    for (uint32_t option = 0; option < options; option++) {
        const problem_entry *end = NULL;
        const problem_entry *first = tiling_cells(t, option, &end);
        REQUIRE(end - first == tiling_piece(t, option)->shape->len);
    }
    g_autoptr(symmetries) found = symmetries_find(t);
    for (unsigned k = 0; k < found->images->len; k++) { /* each is a permutation of the options */
        GArray *image = found->images->pdata[k];
        g_array_sort(image, compare_numbers);
        REQUIRE(image->len == options);
        for (uint32_t option = 0; option < options; option++) {
            REQUIRE(number_at(image, option) == option);
        }
    }
}

/* The input is a board, a '~' and pieces; and perhaps another '~' and those that are placed. */
static void read_drawings(span input)
{
    const unsigned freedom = fuzz_choose(&input, 4);
    span board = input;
    span pieces = span_of("#");
    span placed = {NULL, 0};
    (void)span_split(input, '~', &board, &pieces);
    (void)span_split(pieces, '~', &pieces, &placed);
    g_auto(tiling) t;
    tiling_init(&t);
    g_autofree char *size = g_strndup(board.at, board.length);
    const bool sized = board.length < 6 && strspn(size, "0123456789x") == board.length;
    if (board_file_read(sized ? size : fuzz_file(board), &(settings){0}, &t) != STATUS_DONE ||
        pieces_file_read(fuzz_file(pieces), NULL, t.pieces) != STATUS_DONE ||
        (placed.at != NULL && placed_file_read(fuzz_file(placed), NULL, &t) != STATUS_DONE)) {
        REQUIRE(fuzz_messages()[0] != '\0');
        return;
    }
    unsigned cells = 0;
    for (unsigned i = 0; i < t.pieces->len; i++) {
        check_shape(g_array_index(t.pieces, piece, i).shape);
        cells += g_array_index(t.pieces, piece, i).shape->len;
    }
    check_shape(t.board);
    if (t.board->len <= ENCODED_CELLS_MAX && cells <= ENCODED_CELLS_MAX) {
        check_encoding(&t, freedom);
    }
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    static void (*const readers[])(span) = {read_sudokus, read_drawings, read_regions};
    span input = {(const char *)data, size};
    const unsigned reader = fuzz_choose(&input, G_N_ELEMENTS(readers));
    fuzz_capture();
    readers[reader](input);
    REQUIRE(fuzz_is_printable(fuzz_messages()));
    return 0;
}
