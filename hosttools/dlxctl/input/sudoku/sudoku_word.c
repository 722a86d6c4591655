#include "input/sudoku/sudoku_word.h"

#include <string.h>

#include "input/rows/fields.h"

#define WORD_BREAKS " \t\r\n,;:\"'=#()[]{}<>"
#define LINK_BREAKS WORD_BREAKS "/?&"

/* Longer than a SHA-256, the longest id in common use. */
#define LONG_WORD 65U

/* A spreadsheet keeps 15 digits, and 4x4 has 16. */
#define ROUNDED_MIN 1e15

unsigned sudoku_word_strays(symbols cells, unsigned side)
{
    const tally t = symbols_tally(cells);
    const bool after_digits = t.digits > 1 || (t.digits > 0 && side <= GRID_SIDE_MAX / 2);
    const unsigned letters = !after_digits ? side : side > 9 ? side - 9 : 0;
    unsigned strays = t.bad;
    for (unsigned i = 0; i < cells.length && t.top_letter > letters; i++) {
        strays += symbol_is_letter(cells.at[i]) && cells.at[i] != SYMBOL_X &&
                  cells.at[i] - SYMBOL_A >= letters;
    }
    return strays;
}

unsigned sudoku_word_side(unsigned cells)
{
    unsigned side = GRID_SIDE_MIN;
    while (side < GRID_SIDE_MAX && side * side + 3 < cells) {
        side++;
    }
    return side;
}

static bool is_rounded(span word)
{
    if (word.length > 32 || !g_ascii_isdigit(word.at[0]) ||
        !field_consists_of(word, G_CSET_DIGITS ".,eE+")) {
        return false;
    }
    g_autofree char *number = g_strdelimit(g_strndup(word.at, word.length), ",", '.');
    char *end = NULL;
    return strpbrk(number, ".+") != NULL && strpbrk(number, "eE") != NULL &&
           g_ascii_strtod(number, &end) >= ROUNDED_MIN && *end == '\0';
}

static word_rank rank_of(span word, const grid_rules *rules, GArray *cells)
{
    if (is_rounded(word)) {
        return WORD_ROUNDED;
    }
    if (word.length < 16) {
        return WORD_NONE;
    }
    symbols_by_character(word, cells);
    const unsigned length = cells->len;
    const unsigned side = grid_side_of(rules, length);
    const tally t = symbols_tally(symbols_of(cells));
    const bool blanks = t.dots + t.dashes > 0 || t.zeros > (side > 9 ? side : 0);
    const unsigned strays = length < LONG_WORD || t.letters == 0
                                ? t.bad + t.letters
                                : sudoku_word_strays(symbols_of(cells), sudoku_word_side(length));
    if (strays > length / 16 || t.dashes == length) {
        return WORD_NONE;
    }
    if (length >= LONG_WORD) {
        return side != 0 ? (blanks ? WORD_PUZZLE : WORD_FULL)
                         : (blanks ? WORD_OF_WRONG_LENGTH : WORD_FULL_OF_WRONG_LENGTH);
    }
    if (side == 4) {
        return t.top_number > 4 || strays > 0 ? WORD_NONE : blanks ? WORD_4X4 : WORD_FULL_4X4;
    }
    if (side != 0) {
        return blanks ? WORD_SMALL : WORD_FULL_SMALL;
    }
    const bool sparse = t.dots > 1 || 8 * (t.dashes + t.zeros) >= length;
    return length > GRID_SIDE_MAX && sparse && t.digits > 1 ? WORD_CUT_SHORT : WORD_NONE;
}

static bool is_whole(word_rank rank)
{
    return rank == WORD_PUZZLE || rank == WORD_SMALL || rank == WORD_4X4;
}

static void consider(span word, const grid_rules *rules, word_choice *best, GArray *best_cells)
{
    if (word.length < 5) {
        return;
    }
    g_autoptr(GArray) cells = numbers_new();
    const word_rank rank = rank_of(word, rules, cells);
    if (rank > best->rank) {
        *best = (word_choice){rank, false};
        g_array_append_vals(g_array_set_size(best_cells, 0), cells->data, cells->len);
    } else if (rank == best->rank) {
        best->tied = best->tied || is_whole(rank);
    }
}

word_choice sudoku_word_choose(span line, const GArray *fields, const grid_rules *rules,
                               GArray *cells)
{
    word_choice best = {WORD_NONE, false};
    g_autofree char *copy = g_strndup(line.at, line.length);
    const bool has_link = strstr(copy, "://") != NULL || strstr(copy, "www.") != NULL;
    for (const char *word = copy; *word != '\0';) {
        const size_t length = strcspn(word, has_link ? LINK_BREAKS : WORD_BREAKS);
        consider((span){word, length}, rules, &best, cells);
        word += MAX(length, 1);
    }
    /* A field may be the most part of a word, between bars; or several, as in "7.6 ... ...". */
    g_autoptr(GArray) whole = numbers_new();
    for (unsigned i = 0; fields != NULL && i < fields->len && !is_whole(best.rank); i++) {
        const span field = field_at(fields, i);
        const word_rank rank = field.length >= 16 ? rank_of(field, rules, whole) : WORD_NONE;
        const bool is_part = memchr(field.at, ' ', field.length) == NULL && rank != WORD_NONE &&
                             2 * whole->len > cells->len &&
                             (whole->len < cells->len || best.rank == WORD_NONE);
        if (best.rank != WORD_ROUNDED &&
            (is_part ||
             (rank == WORD_PUZZLE && (best.rank == WORD_NONE || best.rank == WORD_FULL)))) {
            best.rank = rank;
            g_array_append_vals(g_array_set_size(cells, 0), whole->data, whole->len);
        }
    }
    return best;
}
