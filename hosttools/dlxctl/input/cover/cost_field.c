#include "input/cover/cost_field.h"

#include <string.h>

#include "report.h"

#define GROUP 3U /* digits between two marks */

static bool is_currency(const char *at)
{
    return g_unichar_type(g_utf8_get_char(at)) == G_UNICODE_CURRENCY_SYMBOL;
}

static span without_currency(span field)
{
    if (field.length > 0 && is_currency(field.at)) {
        return span_trim(span_after(field, (size_t)(g_utf8_next_char(field.at) - field.at)));
    }
    const char *last = g_utf8_find_prev_char(field.at, field.at + field.length);
    return last != NULL && is_currency(last)
               ? span_trim((span){field.at, (size_t)(last - field.at)})
               : field;
}

static size_t leading_digits(span rest)
{
    size_t count = 0;
    while (count < rest.length && g_ascii_isdigit(rest.at[count])) {
        count++;
    }
    return count;
}

bool cost_field_is_number(span field)
{
    const span bare = without_currency(field);
    return field_consists_of(bare, G_CSET_DIGITS "+-.,' eE") &&
           !field_consists_of(bare, "+-.,' eE") && !g_ascii_isalpha(bare.at[0]);
}

/* The mark that may part the number's thousands, or NUL. */
static char grouping_mark(span number)
{
    const size_t first = leading_digits(number);
    if (first == 0 || first > GROUP || first == number.length || number.at[0] == '0' ||
        strchr(",.' ", number.at[first]) == NULL) {
        return '\0';
    }
    const char mark = number.at[first];
    span rest = span_after(number, first);
    while (rest.length > 0 && rest.at[0] == mark && leading_digits(span_after(rest, 1)) == GROUP) {
        rest = span_after(rest, 1 + GROUP);
    }
    const bool ends = rest.length == 0 || (rest.at[0] != mark && strchr(",.", rest.at[0]) != NULL);
    return (char)(ends ? mark : '\0');
}

static syntax_fault read_number(span number, char mark, uint32_t *cost)
{
    g_autoptr(GString) plain = g_string_new(NULL);
    for (size_t i = 0; i < number.length; i++) {
        g_string_append_len(plain, number.at + i, number.at[i] != mark);
    }
    if (cost_field_is_number(number) && g_ascii_strtod(plain->str, NULL) > UINT32_MAX) {
        return SYNTAX_COST_TOO_LARGE;
    }
    long value = 0;
    if (!field_whole_number(span_of(plain->str), &value) || value < 0 || value > UINT32_MAX) {
        return SYNTAX_BAD_COST;
    }
    *cost = (uint32_t)value;
    return SYNTAX_OK;
}

bool cost_field_read(span field, const row *r, uint32_t *cost, bool *warned, notes *n)
{
    const span number = without_currency(field);
    char mark = grouping_mark(number);
    const bool is_doubtful =
        (mark == ',' || mark == '.') && number.length == leading_digits(number) + 1 + GROUP;
    /* Spreadsheets separate by semicolons where the decimal mark is a comma. */
    if (is_doubtful && (mark == ',') == (r->separator == ';')) {
        mark = '\0';
    }
    const syntax_fault fault = read_number(number, mark, cost);
    if (field.length == 0) {
        return notes_error(n, r->line, "the row has no cost: write 0 if it is free");
    }
    if (fault != SYNTAX_OK) {
        return notes_error(n, r->line, "'%.*s' %s", SPAN_ARGS(field),
                           fault == SYNTAX_BAD_COST ? "is no cost: write a whole number from 0 up"
                                                    : syntax_fault_words(fault));
    }
    if (is_doubtful && !*warned) {
        notes_warn(n, r->line,
                   "the cost '%.*s' is read as %u, and others like it; if that is wrong, write "
                   "the costs as digits alone",
                   SPAN_ARGS(field), *cost);
        *warned = true;
    }
    return true;
}
