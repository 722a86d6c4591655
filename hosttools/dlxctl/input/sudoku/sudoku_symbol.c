#include "input/sudoku/sudoku_symbol.h"

#include <string.h>

#include "input/rows/fields.h"
#include "puzzles/grid.h"

#define DECORATION UINT32_MAX
#define ELLIPSIS 0x2026U /* what a word processor makes of three dots */

static symbol symbol_of(gunichar c)
{
    if (c - '0' < 10U || c == '.' || c == '-') {
        return c == '.' ? SYMBOL_DOT : c == '-' ? SYMBOL_DASH : c - '0';
    }
    if (g_unichar_isdigit(c)) {
        return (symbol)g_unichar_digit_value(c);
    }
    if (c < 0x80U && g_ascii_isalpha((char)c)) {
        return SYMBOL_A + (symbol)(g_ascii_toupper((char)c) - 'A');
    }
    if (g_utf8_strchr("_*?·•⋅．＿–—−□○⬜…", -1, c) != NULL) {
        return SYMBOL_DOT;
    }
    if (c < 0x80U) {
        return strchr(" \t\r\n|+!:,;/[](){}\"'", (int)c) != NULL ? DECORATION : SYMBOL_BAD;
    }
    return g_unichar_isalpha(c) && c > 0xFFU ? SYMBOL_BAD
                                             : DECORATION; /* borders, in any code page */
}

void symbols_by_character(span text, GArray *cells)
{
    g_array_set_size(cells, (guint)text.length); /* an ellipsis has three bytes too */
    unsigned count = 0;
    for (const char *at = text.at; at < text.at + text.length; at = g_utf8_next_char(at)) {
        const gunichar c = (guchar)*at < 0x80U ? (guchar)*at : g_utf8_get_char(at);
        const symbol s = symbol_of(c);
        for (unsigned copies = c == ELLIPSIS ? 3 : s != DECORATION; copies > 0; copies--) {
            g_array_index(cells, symbol, count++) = s;
        }
    }
    g_array_set_size(cells, count);
}

uint16_t symbol_marks(symbol s)
{
    /* Nine digits in another order are a row of a solution. */
    if (s < 10 || (s >= 100000000U && s != 123456789U)) {
        return 0;
    }
    unsigned bits = 0;
    for (; s > 0; s /= 10) {
        if (s % 10 == 0 || (bits >> (s % 10 - 1) & 1U) != 0) {
            return 0;
        }
        bits |= 1U << (s % 10 - 1);
    }
    return (uint16_t)bits;
}

static symbol symbol_of_field(span field)
{
    if (field_is_missing(field) || field_is_one_of(field, ".. -- __ -1")) {
        return field.length == 0 ? SYMBOL_EMPTY : SYMBOL_DOT;
    }
    if (g_utf8_next_char(field.at) == field.at + field.length) {
        return symbol_of(g_utf8_get_char(field.at));
    }
    long number = 0;
    field = span_after(field, field.at[0] == '+'); /* HoDoKu's mark of a solved cell */
    if (!g_ascii_isdigit(field.at[0]) || !field_whole_number(field, &number) ||
        number >= SYMBOL_A) {
        return SYMBOL_BAD;
    }
    const bool is_group = /* of cells, such as 007 */
        field.length > 2 && field.at[0] == '0' &&
        field_consists_of((span){field.at, 3}, G_CSET_DIGITS);
    return !is_group && (number <= GRID_SIDE_MAX || symbol_marks((symbol)number) != 0)
               ? (symbol)number
               : SYMBOL_BAD;
}

void symbols_by_field(const GArray *fields, GArray *cells)
{
    g_array_set_size(cells, 0);
    for (unsigned i = 0; i < fields->len; i++) {
        const symbol s = symbol_of_field(field_at(fields, i));
        g_array_append_vals(cells, &s, s != DECORATION);
    }
}

tally symbols_tally(symbols cells)
{
    tally t = {0};
    for (const symbol *s = cells.at; s < cells.at + cells.length; s++) {
        if (*s <= GRID_SIDE_MAX) {
            ++*(*s == 0 ? &t.zeros : *s < 10 ? &t.digits : &t.numbers);
            t.top_number = MAX(t.top_number, *s);
        } else if (*s == SYMBOL_DOT || *s == SYMBOL_X) {
            t.dots++;
        } else if (symbol_is_letter(*s)) {
            t.letters++;
            t.top_letter = MAX(t.top_letter, *s - SYMBOL_A + 1);
        } else {
            ++*(*s < SYMBOL_A        ? &t.marks
                : *s == SYMBOL_DASH  ? &t.dashes
                : *s == SYMBOL_EMPTY ? &t.empties
                                     : &t.bad);
        }
    }
    return t;
}
