#include "input/sudoku/sudoku_line.h"

#include <string.h>

#include "input/sudoku/sudoku_word.h"

static bool matches(GRegex **compiled, const char *pattern, span text, int *end)
{
    if (*compiled == NULL) {
        *compiled = g_regex_new(pattern, G_REGEX_CASELESS | G_REGEX_ANCHORED, 0, NULL);
    }
    g_autoptr(GMatchInfo) match = NULL;
    return g_regex_match_full(*compiled, text.at, (gssize)text.length, 0, 0, &match, NULL) &&
           g_match_info_fetch_pos(match, 0, NULL, end);
}

/* No row has both zeros and other marks for blanks; but 24.7.1935 may be a row. */
static bool is_date(span line)
{
    static GRegex *date;
    return line.length < 32 && (memchr(line.at, '0', line.length) != NULL || line.length > 9) &&
           matches(&date,
                   "((19|20)\\d\\d([-./])\\d\\d?\\3\\d\\d?|\\d\\d?([-./])\\d\\d?\\4(19|20)\\d\\d)"
                   "([ T]\\d\\d?:\\d\\d(:\\d\\d)?)?[,;\\s]*$",
                   line, NULL);
}

/* "Row 1: ..."; or a name before cells enough for a puzzle, or before a list that is cut short. */
static span without_label(span line)
{
    static GRegex *label;
    int end = 0;
    const bool labelled = g_ascii_isalpha(*span_trim(line).at) &&
                          matches(&label,
                                  " *(r(ow)? ?\\d\\d? ?[:=]|[a-z]{3}[^:=]*[:=](?= *[[{]|"
                                  "([^a-z\\d.]*[\\d.]){36}))",
                                  line, &end);
    return labelled ? span_after(line, (size_t)end) : line;
}

/* "| 7   6 |   9 1 | ..." has spaces for blanks, which only their places tell from padding. */
static bool split_by_place(const GArray *boxes, GArray *fields)
{
    for (unsigned b = 0; b < boxes->len; b++) {
        const span box = field_at(boxes, b);
        for (size_t i = 0; i < box.length; i += 2) {
            if (box.length != field_at(boxes, 0).length || box.length % 2 == 0 || box.length < 5 ||
                box.at[i] != ' ' || (i > 0 && (guchar)box.at[i - 1] >= 0x80U)) {
                return false;
            }
            g_array_append_vals(fields, (span[]){span_trim((span){box.at + i - (i > 0), 1})},
                                i > 0);
        }
    }
    return boxes->len > 1;
}

/* The bars stand around each cell, or around each box. */
static bool split_between_bars(span line, GArray *fields)
{
    g_autoptr(GArray) boxes = fields_new();
    span rest = span_trim(line);
    if (rest.length < 2 || rest.at[0] != '|' || rest.at[rest.length - 1] != '|') {
        return false;
    }
    bool cells = true;
    span box;
    for (rest = span_after(rest, 1); span_split(rest, '|', &box, &rest);) {
        const span cell = span_trim(box);
        cells = cells && memchr(cell.at, ' ', cell.length) == NULL;
        g_array_append_vals(boxes, &box, box.length > 0);
        g_array_append_vals(fields, &cell, box.length > 0);
    }
    const bool narrow = boxes->len >= 9 || (boxes->len >= 4 && field_at(boxes, 0).length <= 3);
    return (cells && narrow) || split_by_place(boxes, g_array_set_size(fields, 0));
}

/* Is nearly every field one cell? One at either end may be a label. */
static bool read_fields(const GArray *fields, GArray *cells)
{
    symbols_by_field(fields, cells);
    const tally t = symbols_tally(symbols_of(cells));
    const bool may_be_marked =
        cells->len - GRID_MARKED_SIDE <= 2 || cells->len - GRID_MARKED_SIDE * GRID_MARKED_SIDE <= 2;
    return cells->len >= GRID_SIDE_MIN &&
           t.bad + (may_be_marked ? 0 : t.marks) <= (cells->len + 5) / 8 - (cells->len < 6);
}

/* Returns whether the cells were separated. */
static bool read_cells(const row *r, span line, GArray *cells)
{
    if (r->depth > 0 && read_fields(r->fields, cells)) {
        return true;
    }
    g_autoptr(GArray) fields = fields_new();
    g_autofree char *bare = g_strdelimit(g_strndup(line.at, line.length), "[]{}()|\r\n", ' ');
    if (split_between_bars(line, fields) && read_fields(fields, cells)) {
        return true;
    }
    const span trimmed = span_trim(line);
    if (trimmed.length > 2 && memcmp(trimmed.at + trimmed.length - 2, "],", 2) == 0) {
        *strrchr(bare, ',') = ' '; /* that comma is between rows */
    }
    for (const char *separator = (char[]){fields_separator(span_of(bare)), BY_BLANKS, '\0'};
         *separator != '\0'; separator++) {
        (void)fields_split(span_of(bare), *separator, fields);
        if (read_fields(fields, cells)) {
            return true;
        }
    }
    symbols_by_character(line, cells);
    return false;
}

/* Three letters in a row, of which one is no value or which are spelt as a name is. */
static bool has_word(span line, symbols cells, unsigned side)
{
    const tally t = symbols_tally(cells);
    const unsigned letters = t.digits == 0 ? side : side > 9 ? side - 9 : 0;
    size_t run = 0;
    bool strange = false;
    for (size_t i = 0; i < line.length && !(run >= 3 && strange); i++) {
        const char letter = g_ascii_toupper(line.at[i]);
        run = g_ascii_isalpha(letter) && letter != 'X' ? run + 1 : 0;
        strange = run > 0 && ((run > 1 && strange) || (unsigned)(letter - 'A') >= letters ||
                              (run > 1 && g_ascii_isupper(line.at[i - 1]) && letter != line.at[i]));
    }
    return run >= 3 && strange;
}

static bool repeats_a_letter(symbols cells)
{
    uint32_t seen = 0;
    for (unsigned i = 0; i < cells.length; i++) {
        const uint32_t bit = symbol_is_letter(cells.at[i]) ? 1U << (cells.at[i] - SYMBOL_A) : 0;
        if ((seen & bit) != 0) {
            return true;
        }
        seen |= bit;
    }
    return false;
}

/* Of cells that were read by character. The shorter the line, the less may be wrong with it. */
static bool is_prose(span line, symbols cells, const grid_rules *rules)
{
    const tally t = symbols_tally(cells);
    const unsigned length = cells.length;
    if (length < GRID_SIDE_MIN) {
        return length == 0 || t.zeros + t.digits < length;
    }
    if (length > SUDOKU_ROW_MAX) {
        return sudoku_word_strays(cells, sudoku_word_side(length)) > length / 8;
    }
    const bool full_of_letters = t.dots + t.dashes == 0 && t.letters > t.digits + t.zeros;
    const unsigned side = length + (length > 9); /* a row may have lost a cell */
    return sudoku_word_strays(cells, side) > (length < 6 ? 0 : length / 4) ||
           has_word(line, cells, side) ||
           (full_of_letters && (!grid_is_side(rules, length) || repeats_a_letter(cells)));
}

/* A line of one of the commonest lengths is a puzzle if it is one word, however bad, or if it has
 * spaces for blanks. */
static bool read_by_length(const row *r, GArray *cells)
{
    const span whole = {r->text.at, r->text.length + r->comment.length};
    if (r->depth > 0 || (whole.length != 81 && whole.length != 256) ||
        memmem(whole.at, whole.length, "://", 3) != NULL || field_consists_of(whole, "#/= ")) {
        return false;
    }
    g_autofree char *copy = g_strndup(whole.at, whole.length);
    const bool spaced = field_consists_of(whole, "123456789 ") && strstr(copy, "  ") != NULL;
    if (!spaced && (strpbrk(copy, " \t,;") != NULL ||
                    (r->kind == ROW_COMMENT && strpbrk(copy, "123456789") == NULL))) {
        return false;
    }
    symbols_by_character(span_of(g_strdelimit(copy, " ", '.')), cells);
    return cells->len == whole.length;
}

/* "#12" numbers a puzzle, and starts no comment. */
static bool is_numbered(span comment)
{
    size_t end = 1;
    while (end < comment.length && g_ascii_isdigit(comment.at[end])) {
        end++;
    }
    return end > 1 && end < 10 && end < comment.length &&
           strchr(" \t:,;)", comment.at[end]) != NULL;
}

static sudoku_line_kind read_words(const row *r, const grid_rules *rules, sudoku_line *line)
{
    g_autoptr(GArray) word = numbers_new();
    word_choice choice = sudoku_word_choose(r->text, r->fields, rules, word);
    if (choice.rank == WORD_NONE && r->comment.length <= SUDOKU_LINE_MAX &&
        (r->kind != ROW_COMMENT || is_numbered(span_trim(r->comment)))) {
        choice = sudoku_word_choose(r->comment, NULL, rules, word);
    }
    if (choice.rank < WORD_FULL_OF_WRONG_LENGTH) {
        if (read_by_length(r, line->cells)) {
            return LINE_CELLS;
        }
        const span bare = r->depth > 0 ? r->text : without_label(r->text);
        line->separated = read_cells(r, bare, line->cells);
        const bool has_cells = line->separated || !is_prose(bare, symbols_of(line->cells), rules);
        const bool is_of_rows = has_cells && line->cells->len >= 3 * word->len &&
                                grid_side_of(rules, line->cells->len) != 0;
        if (choice.rank == WORD_NONE || is_of_rows) {
            return has_cells && (r->keys->len == 0 || line->cells->len >= 9) ? LINE_CELLS
                                                                             : LINE_TEXT;
        }
    }
    line->separated = false;
    g_array_append_vals(g_array_set_size(line->cells, 0), word->data, word->len);
    line->fault = choice.rank == WORD_ROUNDED
                      ? "a spreadsheet has rounded this puzzle to a number: keep its column as text"
                  : choice.tied ? "ambiguous: there are two puzzles on this line"
                                : NULL;
    return line->fault != NULL ? LINE_FAULT : LINE_CELLS;
}

static bool is_border(const row *r)
{
    const span bare = span_trim(r->text);
    return r->kind == ROW_RULE || (r->kind == ROW_FIELDS && bare.length > 0 && bare.length != 81 &&
                                   field_consists_of(bare, "_*|+ "));
}

static sudoku_line_kind classify(const row *r, const grid_rules *rules, sudoku_line *line)
{
    if (r->kind == ROW_GAP || r->kind == ROW_NAME) {
        return r->kind == ROW_GAP ? LINE_GAP : LINE_TEXT;
    }
    if (r->text.length > SUDOKU_LINE_MAX) {
        line->fault = "too large: a line may have " TEXT_OF(SUDOKU_LINE_MAX) " bytes";
        return LINE_FAULT;
    }
    if (is_border(r)) {
        if (memchr(r->text.at, '+', r->text.length) == NULL) {
            symbols_by_character(r->text, line->cells);
        }
        return LINE_BORDER;
    }
    return is_date(span_trim(r->text)) ? LINE_TEXT : read_words(r, rules, line);
}

sudoku_line sudoku_line_read(const row *r, const grid_rules *rules, notes *n)
{
    sudoku_line line = {.number = r->line, .cells = numbers_new()};
    line.kind = classify(r, rules, &line);
    line.tally = symbols_tally(symbols_of(line.cells));
    if (line.kind == LINE_TEXT && line.tally.zeros + line.tally.digits > GRID_SIDE_MAX) {
        notes_warn(n, r->line, "no puzzle is found in this line, and it is skipped");
    } else if (line.kind == LINE_TEXT && memmem(r->text.at, r->text.length, "://", 3) != NULL) {
        notes_warn(n, r->line, "no puzzle is found in this link, and it is skipped");
    }
    return line;
}

void sudoku_line_clear(void *line)
{
    g_clear_pointer(&((sudoku_line *)line)->cells, g_array_unref);
}
