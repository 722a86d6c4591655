#include "input/drawn/heading.h"

#include <string.h>

#include "input/drawn/window.h"
#include "puzzles/tiling.h"

#define NUMBER "(?<copies>\\d+|any|unlimited|∞)"
#define BEFORE "(?<name>.*?)(?:^|[\\s:,;=]+)"
#define COPIES "(?:x|×|copies|copy|times)"

/* The first that matches is taken. */
static const char *const forms[] = {
    /* L x2, L x 2, Lx2, L*2 */
    "(?<name>.*?)(?:^(?=x\\d)|[\\s:,;=]+|(?=[×*])|(?<=[A-Z])(?=x\\d))(?:[x×*]|X(?=\\d))\\s*" NUMBER
    ":?",
    /* names that end in a number: Piece 2, L #2, and any with a colon after it */
    "(?<name>(?i:piece|shape|tile|no\\.)\\s*\\d+|.*#\\d+|.*\\d(?=:)):?",
    /* L (2), L [x2] */
    "(?<name>.*?)[\\s:,;=]*[([]\\s*[x×*]?\\s*" NUMBER "\\s*" COPIES "?\\s*[)\\]]:?",
    BEFORE "(?<bare>)" NUMBER ":?",
    BEFORE NUMBER "\\s*" COPIES ":?",
    NUMBER "\\s*[x×*]\\s+(?<name>\\D.*?):?",
    "\\[(?<name>.*)\\]",
    "(?<name>.*?):?",
};

/* Matching may take the square of this. A longer heading is all name. */
#define HEADING_LENGTH_MAX 200U

static GMatchInfo *match_form(const char *line)
{
    static GRegex *compiled[G_N_ELEMENTS(forms)];
    GMatchInfo *match = NULL;
    for (size_t i = 0; match == NULL && i < G_N_ELEMENTS(compiled); i++) {
        if (compiled[i] == NULL) {
            g_autofree char *whole = g_strdup_printf("^(?:#+ +|[-*] +)?%s[\\s,;]*$", forms[i]);
            compiled[i] = g_regex_new(whole, G_REGEX_DOTALL, 0, NULL);
        }
        if (!g_regex_match(compiled[i], line, 0, &match)) {
            g_clear_pointer(&match, g_match_info_unref);
        }
    }
    return match;
}

static bool has_group(const GMatchInfo *match, const char *name)
{
    int start = -1;
    return g_match_info_fetch_named_pos(match, name, &start, NULL) && start >= 0;
}

heading heading_read(const char *line)
{
    g_autoptr(GMatchInfo) match = strlen(line) <= HEADING_LENGTH_MAX ? match_form(line) : NULL;
    if (match == NULL) {
        return (heading){g_strdup(line), 1, false, false};
    }
    heading h = {g_match_info_fetch_named(match, "name"), 1,
                 has_group(match, "copies") || line[0] == '[' || g_str_has_suffix(line, ":"),
                 has_group(match, "bare")};
    g_autofree char *copies = g_match_info_fetch_named(match, "copies");
    uint64_t number = 0;
    if (copies != NULL && !g_ascii_isdigit(copies[0])) {
        h.copies = ANY_COPIES;
    } else if (copies != NULL) {
        const bool fits = span_to_u64(span_of(copies), &number) && number <= TILING_CELLS_MAX;
        h.copies = fits ? (unsigned)number : TILING_CELLS_MAX + 1;
    }
    if (h.name != NULL && h.name[0] == '\0') {
        g_clear_pointer(&h.name, g_free);
    }
    return h;
}

/* What a row is drawn with. */
typedef struct {
    const char *mark; /* its first that is no hole; NULL if it has none */
    unsigned count;
    bool mixed;    /* it has another too */
    bool written;  /* one is a letter or a digit that people do not draw with */
    bool readable; /* one is a letter or a digit */
} palette;

static palette palette_of(const drawing *d, unsigned row)
{
    palette p = {0};
    const drawn_row *r = drawing_row(d, row);
    for (unsigned column = 0; row < d->rows->len && column < r->length; column++) {
        const char *mark = drawing_mark(d, r, column);
        if (mark_ink(mark) > INK_HOLLOW || (*mark == '0' && g_str_has_suffix(r->text, ":"))) {
            p.mixed = p.mixed || (p.mark != NULL && mark != p.mark);
            p.mark = p.mark != NULL ? p.mark : mark;
            p.count++;
            p.written = p.written || mark_is_writing(mark);
            p.readable = p.readable || g_unichar_isalnum(g_utf8_get_char(mark));
        }
    }
    return p;
}

/* The first row with cells from this one on, within its paragraph. */
static palette palette_from(const drawing *d, unsigned row)
{
    palette p = {0};
    for (const unsigned end = row + 4;
         p.mark == NULL && row < MIN(end, d->rows->len) && !drawn_is_gap(drawing_row(d, row));
         row++) {
        p = palette_of(d, row);
    }
    return p;
}

/* "# L" and "Piece #1" are headings, and "A##" is not. */
static bool has_drawn_hash(const char *line)
{
    const char *hash = strrchr(line, '#');
    return hash != NULL && (hash != strchr(line, '#') ||
                            !(g_ascii_isdigit(hash[1]) || (hash == line && hash[1] == ' ')));
}

heading_verdict heading_judge(const drawing *d, unsigned row)
{
    const drawn_row *r = drawing_row(d, row);
    const palette own = palette_of(d, row);
    if (own.mark == NULL || has_drawn_hash(r->text) ||
        (!own.readable && strstr(r->text, "∞") == NULL)) {
        return r->kind == DRAWN_NAME ? HEADING_YES : HEADING_NO;
    }
    const palette below = palette_from(d, row + 1);
    const bool is_first = row == 0 || drawn_is_gap(r - 1);
    const palette above = is_first ? (palette){0} : palette_of(d, row - 1);
    if (!own.mixed && (own.mark == below.mark || own.mark == above.mark)) {
        return is_first && strlen(r->text) == strlen(own.mark) && !g_ascii_isdigit(*own.mark)
                   ? HEADING_PERHAPS
                   : HEADING_NO;
    }
    const heading h = heading_read(r->text);
    g_free(h.name);
    const bool over_drawing =
        below.mark != NULL && !below.mixed && (!below.written || own.mixed || h.is_marked);
    if (is_first && below.mark == NULL) { /* a title, or a heading with a gap under it */
        const palette next = palette_from(d, row + 2);
        const bool names_next = own.count == 1 && own.written && next.mark != NULL && !next.written;
        return names_next || (own.mixed && (own.written || h.is_marked)) ? HEADING_YES : HEADING_NO;
    }
    const bool is_words = !own.mixed || own.written || h.is_marked;
    if (is_first) {
        return is_words && (over_drawing || (h.is_marked && own.mixed)) ? HEADING_YES : HEADING_NO;
    }
    return own.written && over_drawing && !above.mixed && above.mark != NULL ? HEADING_YES
                                                                             : HEADING_NO;
}
