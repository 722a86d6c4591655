#include "input/sudoku/sudoku_entry.h"

#include <string.h>

/* Each cell has a character for each value, as in "12..5..8.". */
#define SPELT_OUT_MARKS (GRID_MARKED_SIDE * GRID_MARKED_SIDE * GRID_MARKED_SIDE)

/* A spreadsheet that takes a puzzle for a number keeps this many digits. */
#define DIGITS_KEPT 15U

typedef enum {
    FROM_ONE,
    FROM_ZERO,
    LETTERS,
    ALPHABETS
} alphabet;

static const struct {
    const char *name, *name_at_25, *characters;
} alphabets[ALPHABETS] = {
    {"1-G", "1-P", "123456789ABCDEFGHIJKLMNOP"},
    {"0-F", "0-O", "0123456789ABCDEFGHIJKLMNO"},
    {"A-P", "A-Y", "ABCDEFGHIJKLMNOPQRSTUVWXY"},
};

static alphabet find_alphabet(const char *name)
{
    alphabet a = FROM_ONE;
    while (a < ALPHABETS && g_ascii_strcasecmp(name, alphabets[a].name) != 0 &&
           g_ascii_strcasecmp(name, alphabets[a].name_at_25) != 0) {
        a++;
    }
    return a;
}

bool sudoku_is_alphabet(const char *name)
{
    return find_alphabet(name) < ALPHABETS;
}

/* Past 9x9, a grid that lacks the symbols at an alphabet's ends could be in another. */
static alphabet guess_alphabet(tally t, unsigned side, bool *sure)
{
    const unsigned top = MAX(t.top_number, t.top_letter > 0 ? t.top_letter + 9 : 0);
    *sure = true;
    if (t.digits + t.numbers == 0 && t.letters > 0) {
        *sure = side <= 9 || top > side;
        return LETTERS;
    }
    const bool other_blanks = t.dots + t.dashes + t.empties > 0;
    if (side <= 9 || t.digits + t.numbers + t.zeros == 0 || top == side || t.zeros > side ||
        (t.numbers > 0 && t.zeros == 0)) {
        return FROM_ONE;
    }
    *sure = t.zeros > 0 && (other_blanks || t.zeros == side || side == 16);
    return t.zeros > 0 && *sure ? FROM_ZERO : FROM_ONE;
}

/* From 1, or 0 for a blank. Past the side if it is neither. */
static unsigned value_of(symbol s, alphabet a, unsigned side)
{
    if (s > SYMBOL_BAD || (s == 0 && a != FROM_ZERO) ||
        (s == SYMBOL_X && (a != LETTERS || side <= SYMBOL_X - SYMBOL_A))) {
        return 0;
    }
    if (a == LETTERS) {
        return symbol_is_letter(s) ? s - SYMBOL_A + 1 : UINT_MAX;
    }
    return (symbol_is_letter(s) ? s - SYMBOL_A + 10 : s) + (a == FROM_ZERO);
}

static char *translate(symbols cells, alphabet a, grid *g)
{
    const char *characters = alphabets[a].characters;
    g->value = g_new0(uint8_t, cells.length);
    for (unsigned i = 0; i < cells.length; i++) {
        const unsigned value = value_of(cells.at[i], a, g->side);
        if (value <= g->side) {
            g->value[i] = (uint8_t)value;
        } else if (g->side == GRID_MARKED_SIDE && a == FROM_ONE && symbol_marks(cells.at[i]) != 0) {
            g->marks = g->marks != NULL ? g->marks : g_new0(uint16_t, cells.length);
            g->marks[i] = symbol_marks(cells.at[i]);
        } else {
            return g_strdup_printf("r%uc%u is neither a blank nor a value from %c to %c",
                                   i / g->side + 1, i % g->side + 1, characters[0],
                                   characters[g->side - 1]);
        }
    }
    return NULL;
}

/* Makes each cell's nine characters one symbol. False unless each digit is in its own place. */
static bool gather_marks(symbols cells, symbol *gathered)
{
    for (unsigned i = 0; i < cells.length; i++) {
        symbol *cell = &gathered[i / GRID_MARKED_SIDE];
        if (cells.at[i] == i % GRID_MARKED_SIDE + 1) {
            *cell = *cell * 10 + cells.at[i];
        } else if (value_of(cells.at[i], FROM_ONE, GRID_MARKED_SIDE) != 0) {
            return false;
        }
        if (i % GRID_MARKED_SIDE == GRID_MARKED_SIDE - 1 && *cell == 0) {
            *cell = SYMBOL_BAD;
        }
    }
    return true;
}

static bool looks_rounded(symbols cells, tally t)
{
    unsigned first = 0;
    unsigned end = cells.length;
    for (; first < end && cells.at[first] == 0; first++) {
    }
    for (; end > first && cells.at[end - 1] == 0; end--) {
    }
    return t.zeros + t.digits == cells.length && cells.length > 64 && t.digits > 1 &&
           end - first <= DIGITS_KEPT + 2 && first < DIGITS_KEPT;
}

static char *explain_length(symbols cells, tally t, const grid_rules *rules)
{
    const bool lost_zeros = t.zeros + t.digits == cells.length && cells.length > 64 &&
                            cells.length < 81 && cells.at[0] != 0;
    return g_strdup_printf("%u cells: a puzzle has %s%s", cells.length,
                           rules->side != 0 ? "as many as its boxes or regions"
                                            : "81, or 16, 36, 64, 100 and so on up to 625",
                           looks_rounded(cells, t) ? "; a spreadsheet may have rounded it"
                           : lost_zeros ? "; a spreadsheet may have dropped its first zeros"
                                        : "");
}

static char *read_cells(sudoku_list *list, symbols cells, sudoku_entry *entry)
{
    const tally t = symbols_tally(cells);
    grid *g = &entry->grid;
    g->side = grid_side_of(list->rules, cells.length);
    if (g->side == 0) {
        return explain_length(cells, t, list->rules);
    }
    if (list->rules->side != 0 && g->side != list->rules->side) {
        return g_strdup_printf("the puzzle is %ux%u, and --%s is for %ux%u", g->side, g->side,
                               list->rules->has_regions ? "regions" : "box", list->rules->side,
                               list->rules->side);
    }
    bool sure = true;
    const alphabet a =
        list->alphabet != NULL ? find_alphabet(list->alphabet) : guess_alphabet(t, g->side, &sure);
    entry->alphabet = alphabets[a].characters;
    char *fault = translate(cells, a, g);
    unsigned x = 0;
    unsigned y = 0;
    if (fault == NULL && grid_find_clash(list->rules, g, &x, &y)) {
        fault = g_strdup_printf("r%uc%u and r%uc%u are both %c", x / g->side + 1, x % g->side + 1,
                                y / g->side + 1, y % g->side + 1, entry->alphabet[g->value[x] - 1]);
    }
    if (fault == NULL && !sure) {
        notes_warn(list->notes, entry->line,
                   "the givens leave the alphabet open; read as %c-%c, unless --alphabet names "
                   "another",
                   entry->alphabet[0], entry->alphabet[g->side - 1]);
    } else if (fault == NULL && looks_rounded(cells, t)) {
        notes_warn(list->notes, entry->line,
                   "all but the first digits are zeros: has a spreadsheet rounded the puzzle?");
    }
    return fault;
}

sudoku_entry *sudoku_list_add(sudoku_list *list, symbols cells, unsigned line)
{
    symbol gathered[SPELT_OUT_MARKS / GRID_MARKED_SIDE] = {0};
    if (cells.length == SPELT_OUT_MARKS && gather_marks(cells, gathered)) {
        cells = (symbols){gathered, G_N_ELEMENTS(gathered)};
    }
    sudoku_entry entry = {.line = line};
    entry.fault = read_cells(list, cells, &entry);
    g_array_append_val(list->entries, entry);
    return &g_array_index(list->entries, sudoku_entry, list->entries->len - 1);
}

void sudoku_list_add_fault(sudoku_list *list, unsigned line, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    const sudoku_entry entry = {line, .fault = notes_shorten(g_strdup_vprintf(format, arguments))};
    va_end(arguments);
    g_array_append_val(list->entries, entry);
}

static void clear_entry(void *data)
{
    const sudoku_entry *entry = data;
    g_free(entry->fault);
    g_free(entry->grid.value);
    g_free(entry->grid.marks);
}

GArray *sudoku_entries_new(void)
{
    GArray *entries = g_array_new(FALSE, FALSE, sizeof(sudoku_entry));
    g_array_set_clear_func(entries, clear_entry);
    return entries;
}
