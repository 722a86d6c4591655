#include "input/rows/tokens.h"

#include <glib.h>
#include <string.h>

/* A scanner's text runs to the end of the file, so it ends in a NUL. */

#define OPENERS "[{("
#define WORD_ENDS " \t\r\n[]{}(),;:=\""
#define TUPLE_LENGTH_MAX 256U /* keeps the search for its end short */

static bool is_one_of(char c, const char *characters)
{
    return c != '\0' && strchr(characters, c) != NULL;
}

static size_t comment_length(const scanner *s)
{
    const char *at = s->rest.at;
    if ((at[0] == '#' && s->hash_is_comment) || (at[0] == '/' && at[1] == '/')) {
        return strcspn(at, "\r\n");
    }
    for (size_t i = 2; at[0] == '/' && at[1] == '*' && !is_one_of(at[i - 1], "\r\n"); i++) {
        if (at[i] == '\0' || (at[i] == '/' && at[i - 1] == '*')) {
            return i + (at[i] != '\0');
        }
    }
    return 0;
}

/* C's and Java's "new int[]" only announces a list. */
static void skip_blanks(scanner *s)
{
    for (size_t skipped = 1; skipped > 0; s->rest = span_after(s->rest, skipped)) {
        const char *at = s->rest.at;
        skipped = *at == ' ' || *at == '\t' ? 1 : comment_length(s);
        if (*at == 'n' && strncmp(at, "new ", 4) == 0) {
            const size_t type = 4 + strcspn(at + 4, WORD_ENDS);
            skipped = at[type] == '[' ? type + strspn(at + type, "[],") : 0;
        }
    }
}

/* These two give 0 if there is no such thing at the start of the text. */

static size_t string_length(const char *at)
{
    for (size_t i = 1; is_one_of(*at, "\"'") && at[i] != '\0' && !is_one_of(at[i], "\r\n"); i++) {
        if (at[i] == *at) {
            return i + 1;
        }
        i += at[i] == '\\' && is_one_of(at[i + 1], "\\\"'");
    }
    return 0;
}

static size_t tuple_length(const char *at)
{
    unsigned depth = 0;
    for (size_t i = 0; *at == '(' && i < TUPLE_LENGTH_MAX && at[i] != '\0'; i++) {
        depth += (unsigned)(at[i] == '(') - (unsigned)(at[i] == ')');
        if (depth == 0 || is_one_of(at[i], "\r\n")) {
            return depth == 0 ? i + 1 : 0;
        }
    }
    return 0;
}

static token take(scanner *s, token_kind kind, size_t length)
{
    const token t = {kind, {s->rest.at, length}};
    s->rest = span_after(s->rest, length);
    return t;
}

static token take_value(scanner *s, token_kind kind, size_t length)
{
    token t = take(s, kind, length);
    const size_t blanks = strspn(s->rest.at, " \t");
    if (is_one_of(s->rest.at[blanks], ":=")) {
        s->rest = span_after(s->rest, blanks + 1 + (s->rest.at[blanks + 1] == '>'));
        t.kind = TOKEN_KEY;
    }
    return t;
}

static token take_word(scanner *s)
{
    const char *at = s->rest.at;
    const size_t length = MAX(strcspn(at, WORD_ENDS), 1);
    const size_t argument = tuple_length(at + length);
    if (argument > 2 && strncmp(at, "np.", 3) == 0 && g_ascii_isdigit(at[length - 1])) {
        const span wrapped = take(s, TOKEN_WORD, length + argument).text; /* np.float64(1.0) */
        return (token){TOKEN_WORD, {wrapped.at + length + 1, argument - 2}};
    }
    if (g_ascii_isalpha(*at) && is_one_of(at[length], OPENERS)) {
        return take(s, TOKEN_OPEN, length + 1);
    }
    return take_value(s, TOKEN_WORD, length);
}

token token_take(scanner *s, bool tuples)
{
    skip_blanks(s);
    const char *at = s->rest.at;
    const size_t tuple = tuple_length(at);
    if (tuple > 0 && (tuples || at[tuple] == ':')) {
        return take_value(s, TOKEN_WORD, tuple);
    }
    if (*at == '\r' || *at == '\n') {
        s->line++;
        return take(s, TOKEN_NEW_LINE, at[0] == '\r' && at[1] == '\n' ? 2 : 1);
    }
    if (*at == '\0') {
        return take(s, TOKEN_END, 0);
    }
    if (is_one_of(*at, OPENERS "]})")) {
        return take(s, is_one_of(*at, OPENERS) ? TOKEN_OPEN : TOKEN_CLOSE, 1);
    }
    if (*at == ',' || *at == ';') {
        return take(s, *at == ',' ? TOKEN_COMMA : TOKEN_SEMICOLON, 1);
    }
    const size_t string = string_length(at);
    return string > 0 ? take_value(s, TOKEN_STRING, string) : take_word(s);
}
