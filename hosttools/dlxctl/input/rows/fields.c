#include "input/rows/fields.h"

#include <string.h>

#include "input/rows/character.h"

#define NUMBER_LENGTH_MAX 40U /* NumPy writes 24 characters */
#define NUMBER_MAX 1e15       /* below it, a double holds every whole number */

GArray *fields_new(void)
{
    return g_array_new(FALSE, FALSE, sizeof(span));
}

static bool ends_line(span text, size_t at)
{
    return at == text.length || text.at[at] == '\n' || text.at[at] == '\r';
}

static bool ends_field(span text, size_t at, char separator)
{
    return ends_line(text, at) || text.at[at] == separator ||
           (separator == BY_BLANKS && text.at[at] == '\t');
}

static size_t skip_padding(span text, size_t at, char separator)
{
    while (separator != BY_BLANKS && at < text.length && text.at[at] == ' ') {
        at++;
    }
    return at;
}

/* Quotes count only if they are around the whole field, so a stray one swallows nothing. */
static size_t field_length(span text, char separator)
{
    size_t at = skip_padding(text, 0, separator);
    if (at < text.length && text.at[at] == '"') {
        bool open = true;
        size_t end = at + 1;
        for (; end < text.length && (open || text.at[end] == '"'); end++) {
            open = open != (text.at[end] == '"');
        }
        at = !open && ends_field(text, skip_padding(text, end, separator), separator) ? end : at;
    }
    while (!ends_field(text, at, separator)) {
        at++;
    }
    return at;
}

static span unquote(span field)
{
    if (field.length >= 2 && field.at[0] == '"' && field.at[field.length - 1] == '"') {
        return span_trim((span){field.at + 1, field.length - 2});
    }
    return field;
}

span fields_split(span text, char separator, GArray *fields)
{
    g_array_set_size(fields, 0);
    if (separator == BY_CHARACTER) {
        for (span rest = span_trim(text); rest.length > 0 && fields->len <= FIELDS_MAX;) {
            const span field = character_take(&rest);
            g_array_append_val(fields, field);
        }
        return text;
    }
    for (size_t at = 0;; at++) {
        const size_t length = field_length(span_after(text, at), separator);
        if (separator != BY_BLANKS || length > 0) {
            const span field = unquote(span_trim((span){text.at + at, length}));
            g_array_append_val(fields, field);
        }
        at += length;
        if (ends_line(text, at) || fields->len > FIELDS_MAX) {
            return (span){text.at, at};
        }
    }
}

char fields_separator(span line)
{
    static const char separators[] = "\t;|,";
    size_t best = sizeof separators - 1;
    bool quoted = false;
    for (const char *c = line.at; c < line.at + line.length; c++) {
        quoted = quoted != (*c == '"');
        if (!quoted && (*c == '\t' || *c == ';' || *c == '|' || *c == ',')) {
            best = MIN(best, (size_t)(strchr(separators, *c) - separators));
        }
    }
    return (char)(separators[best] != '\0' ? separators[best] : BY_BLANKS);
}

unsigned fields_filled(const GArray *fields)
{
    unsigned filled = 0;
    for (unsigned i = 0; i < fields->len; i++) {
        filled += field_at(fields, i).length > 0;
    }
    return filled;
}

bool fields_count_up(const GArray *fields)
{
    long last = 0;
    unsigned numbers = 0;
    for (unsigned i = 0; i < fields->len; i++) {
        long number = 0;
        if (field_whole_number(field_at(fields, i), &number)) {
            if (numbers++ > 0 && number != last + 1) {
                return false;
            }
            last = number;
        } else if (numbers > 0 && field_at(fields, i).length > 0) {
            return false;
        }
    }
    return numbers > 1;
}

bool field_whole_number(span field, long *value)
{
    if (field.length == 1) { /* by far the commonest */
        *value = field.at[0] - '0';
        return g_ascii_isdigit(field.at[0]);
    }
    char text[NUMBER_LENGTH_MAX + 1] = "";
    if (field.length == 0 || field.length > NUMBER_LENGTH_MAX) {
        return false;
    }
    memcpy(text, field.at, field.length);
    char *end = NULL;
    const double number = g_ascii_strtod(g_strdelimit(text, ",", '.'), &end);
    if (*end != '\0' || strpbrk(text, "xX") != NULL || !(ABS(number) < NUMBER_MAX)) {
        return false;
    }
    *value = (long)number;
    return (double)*value == number;
}

bool field_is_missing(span field)
{
    return field.length == 0 ||
           (field.length > 1 && field_is_one_of(field, "null none nil nan np.nan na <na>"));
}

bool field_is_one_of(span field, const char *words)
{
    for (size_t length = 0; *words != '\0'; words += length + (words[length] == ' ')) {
        length = strcspn(words, " ");
        if (length == field.length && g_ascii_strncasecmp(words, field.at, length) == 0) {
            return true;
        }
    }
    return false;
}

bool field_consists_of(span field, const char *characters)
{
    size_t i = 0;
    while (i < field.length && strchr(characters, field.at[i]) != NULL) {
        i++;
    }
    return i == field.length;
}
