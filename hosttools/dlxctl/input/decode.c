#include "input/decode.h"

#include <string.h>

#define SNIFFED 512U
#define DOS_END_OF_FILE 0x1A

static bool starts_with(const GString *bytes, const char *mark, size_t length)
{
    return bytes->len >= length && memcmp(bytes->str, mark, length) == 0;
}

/* UTF-16 and UTF-32, by their mark, or by ASCII's zero bytes falling on one side. */
static const char *wide_encoding(const GString *bytes)
{
    static const struct {
        const char *mark, *encoding;
        size_t length;
    } marks[] = {{"\xFF\xFE\0\0", "UTF-32LE", 4},
                 {"\0\0\xFE\xFF", "UTF-32BE", 4},
                 {"\xFF\xFE", "UTF-16LE", 2},
                 {"\xFE\xFF", "UTF-16BE", 2}};
    for (size_t i = 0; i < G_N_ELEMENTS(marks); i++) {
        if (starts_with(bytes, marks[i].mark, marks[i].length)) {
            return marks[i].encoding;
        }
    }
    size_t zeros[2] = {0, 0};
    const size_t length = MIN(bytes->len, SNIFFED);
    for (size_t i = 0; i < length; i++) {
        zeros[i % 2] += bytes->str[i] == '\0';
    }
    if (MAX(zeros[0], zeros[1]) > length / 8 && MIN(zeros[0], zeros[1]) <= length / 32) {
        return zeros[1] > zeros[0] ? "UTF-16LE" : "UTF-16BE";
    }
    return NULL;
}

static unsigned line_of(const char *start, const char *place)
{
    unsigned line = 1;
    for (const char *c = start; c < place; c++) {
        line += *c == '\n' || (*c == '\r' && c[1] != '\n');
    }
    return line;
}

static bool convert(GString *bytes, const char *encoding)
{
    gsize length = 0;
    g_autofree char *converted =
        g_convert(bytes->str, (gssize)bytes->len, "UTF-8", encoding, NULL, &length, NULL);
    if (converted != NULL) {
        g_string_append_len(g_string_truncate(bytes, 0), converted, (gssize)length);
    }
    return converted != NULL;
}

static bool convert_to_utf8(GString *bytes, const char *encoding, notes *n)
{
    encoding = encoding != NULL ? encoding : wide_encoding(bytes);
    if (encoding != NULL && !convert(bytes, encoding)) {
        return notes_error(n, 1, "cannot be read as %s: give another --encoding", encoding);
    }
    const char *zero = memchr(bytes->str, '\0', bytes->len);
    if (zero != NULL) {
        return notes_error(n, line_of(bytes->str, zero), "not a text file%s",
                           starts_with(bytes, "PK", 2) ? ": save a spreadsheet as CSV" : "");
    }
    const char *bad = NULL;
    if (!g_utf8_validate_len(bytes->str, bytes->len, &bad)) {
        notes_warn(n, line_of(bytes->str, bad),
                   "not UTF-8, so read as Windows-1252; --encoding names another code page");
        return convert(bytes, "WINDOWS-1252") ||
               convert(bytes, "ISO-8859-1") || /* takes any byte */
               notes_error(n, 1, "this system cannot convert code pages");
    }
    return true;
}

static void tidy(GString *text)
{
    char *out = text->str;
    for (const char *in = text->str; *in != '\0';) {
        const char *next = g_utf8_next_char(in);
        const gunichar c = (guchar)*in < 0x80U ? (guchar)*in : g_utf8_get_char(in);
        if (c >= 0x80 && g_unichar_type(c) == G_UNICODE_SPACE_SEPARATOR) {
            *out++ = ' ';
        } else if (c != 0xFEFF && c != 0x200B && (c != DOS_END_OF_FILE || *next != '\0')) {
            while (in < next) {
                *out++ = *in++;
            }
        }
        in = next;
    }
    g_string_truncate(text, (gsize)(out - text->str));
}

bool decode(GString *bytes, const char *encoding, notes *n)
{
    if (!convert_to_utf8(bytes, encoding, n)) {
        return false;
    }
    tidy(bytes);
    return true;
}
