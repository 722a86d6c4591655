#include "input/rows/character.h"

#include <glib.h>
#include <string.h>

#define ZERO_WIDTH_JOINER 0x200DU

static bool is_half_of_flag(gunichar c)
{
    return c >= 0x1F1E6U && c <= 0x1F1FFU;
}

static bool is_style_selector(gunichar c)
{
    return c == 0xFE0EU || c == 0xFE0FU;
}

/* Accents, selectors, joiners, tags and skin tones. */
static bool extends(gunichar c)
{
    return g_unichar_ismark(c) || g_unichar_iszerowidth(c) || (c >= 0x1F3FBU && c <= 0x1F3FFU);
}

/* GLib's regular expressions have \X, but PCRE2 10.42 joins a whole row of emoji with it. */
span character_take(span *text)
{
    const char *end = text->at + text->length;
    const char *next = g_utf8_next_char(text->at);
    const char *shown_end = next;
    gunichar last = g_utf8_get_char(text->at);
    for (bool first = true; next < end && (unsigned char)*next >= 0x80U; first = false) {
        const gunichar c = g_utf8_get_char(next);
        if (!extends(c) && last != ZERO_WIDTH_JOINER &&
            !(first && is_half_of_flag(last) && is_half_of_flag(c))) {
            break;
        }
        next = g_utf8_next_char(next);
        shown_end = is_style_selector(c) ? shown_end : next;
        last = c;
    }
    const span character = {text->at, (size_t)(shown_end - text->at)};
    *text = (span){next, (size_t)(end - next)};
    return character;
}

bool character_is_single(span text)
{
    return text.length > 0 && character_take(&text).length > 0 && text.length == 0;
}

bool character_is_in(span character, const char *characters)
{
    for (span rest = span_of(characters); rest.length > 0;) {
        const span other = character_take(&rest);
        if (other.length == character.length && memcmp(other.at, character.at, other.length) == 0) {
            return true;
        }
    }
    return false;
}
