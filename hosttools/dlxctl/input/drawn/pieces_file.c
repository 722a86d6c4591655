#include "input/drawn/pieces_file.h"

#include <string.h>

#include "input/drawn/heading.h"
#include "input/drawn/window.h"

/* Twice the decominoes. Finding the symmetries takes the square of this. */
#define PIECES_MAX 10000U

static const struct {
    const char *name, *drawing;
} piece_sets[] = {
    {"pentominoes", "F\n.##\n##\n.#\n\nI\n#####\n\nL\n####\n#\n\nN\n###\n..##\n\nP\n###\n##\n\n"
                    "T\n###\n.#\n.#\n\nU\n#.#\n###\n\nV\n###\n#\n#\n\nW\n##\n.##\n..#\n\n"
                    "X\n.#\n###\n.#\n\nY\n####\n.#\n\nZ\n##\n.#\n.##\n"},
    {"tetrominoes", "I\n####\n\nL\n###\n#\n\nO\n##\n##\n\nS\n.##\n##\n\nT\n###\n.#\n"},
    {"soma", "V\n##\n#\n\nL\n###\n#\n\nT\n###\n.#\n\nZ\n##\n.##\n\nA\n##\n#\n---\n.#\n\n"
             "B\n##\n#\n---\n.\n#\n\nP\n##\n#\n---\n#\n"},
};

/* A drawing, and the heading above it if it has one. */
typedef struct {
    window window;
    const drawn_row *heading;
    bool may_have_heading; /* in its first row */
} section;

typedef struct {
    GArray *pieces;
    unsigned cells;
    notes *notes;
} reader;

/* A heading with a gap under it belongs to the next drawing, unless that has its own. */
static GArray *find_sections(const drawing *d, notes *n)
{
    GArray *sections = g_array_new(FALSE, FALSE, sizeof(section));
    section open = {{d, 0, 0, 0, UINT_MAX}, NULL, false};
    for (unsigned i = 0; i <= d->rows->len && sections->len <= PIECES_MAX; i++) {
        const bool ends = i == d->rows->len;
        const heading_verdict verdict = ends ? HEADING_NO : heading_judge(d, i);
        if (!ends && !drawn_is_gap(drawing_row(d, i)) && verdict != HEADING_YES) {
            open.may_have_heading = open.may_have_heading || verdict == HEADING_PERHAPS;
            continue;
        }
        const bool is_title = open.heading != NULL && verdict == HEADING_YES && sections->len == 0;
        open.window.end_row = i;
        if (i == open.window.first_row && is_title) {
            notes_warn(n, open.heading->line, "read as a title, since it has no drawing");
        } else if (i > open.window.first_row ||
                   (open.heading != NULL && (ends || verdict == HEADING_YES))) {
            g_array_append_val(sections, open);
            open.heading = NULL;
        }
        open = (section){{d, i + 1, 0, 0, UINT_MAX},
                         verdict == HEADING_YES ? drawing_row(d, i) : open.heading,
                         false};
    }
    return sections;
}

static shape *draw(window w)
{
    shape *s = shape_new();
    (void)window_draw(w, (cell_rule){NULL, MAX(window_most_ink(w), INK_HOLLOW)}, TILING_CELLS_MAX,
                      s, NULL);
    return s;
}

/* A letter above a drawing in that letter is its name if most pieces have one, or if it is not
 * attached. */
static void settle_headings(GArray *sections, notes *n)
{
    unsigned headed = 0;
    unsigned plain = 0;
    for (unsigned i = 0; i < sections->len; i++) {
        const section *s = &g_array_index(sections, section, i);
        headed += s->heading != NULL;
        plain += s->heading == NULL && !s->may_have_heading;
    }
    for (unsigned i = 0; i < sections->len; i++) {
        section *s = &g_array_index(sections, section, i);
        if (s->heading == NULL && s->may_have_heading) {
            g_autoptr(GArray) whole = draw(s->window);
            const drawn_row *first = drawing_row(s->window.drawing, s->window.first_row);
            const bool named = headed > plain || !shape_is_connected(whole);
            s->heading = named ? first : NULL;
            s->window.first_row += named;
            if (named || plain == 0) {
                notes_warn(n, first->line,
                           named ? "read as the piece's name, and not as a cell"
                                 : "read as a cell; a name would need a colon");
            }
        }
    }
}

/* Takes over the heading's name. */
static bool add_piece(reader *r, heading h, window w, unsigned line)
{
    const unsigned number = r->pieces->len;
    const piece added = {h.name != NULL ? h.name
                         : number < 26  ? g_strdup_printf("%c", 'A' + number)
                                        : g_strdup_printf("%u", number + 1),
                         h.copies, draw(w), false, false};
    g_array_append_val(r->pieces, added);
    r->cells += added.shape->len;
    if (added.shape->len == 0) {
        return notes_error(r->notes, line, "piece '%s' has no cells drawn under its name",
                           added.name);
    }
    if (added.copies > TILING_CELLS_MAX && added.copies != ANY_COPIES) {
        return notes_error(r->notes, line, "too large: a piece may have %u copies",
                           TILING_CELLS_MAX);
    }
    if (r->pieces->len > PIECES_MAX || r->cells > TILING_CELLS_MAX) {
        return notes_error(r->notes, line,
                           "too large: there may be %u pieces, with %u cells in all", PIECES_MAX,
                           TILING_CELLS_MAX);
    }
    g_autoptr(GString) marks = g_string_new(NULL);
    if (window_name_marks(w, (cell_rule){NULL, MAX(window_most_ink(w), INK_HOLLOW)}, false, marks) >
        1) {
        notes_warn(r->notes, line, "%s are all read as cells of piece '%s'", marks->str,
                   added.name);
    }
    if (!shape_is_connected(added.shape)) {
        notes_warn(r->notes, line, "piece '%s' is not connected; an empty line parts two pieces",
                   added.name);
    }
    return true;
}

/* Cuts it at each run of at least `gap` columns of spaces. */
static GArray *side_by_side(window w, unsigned gap)
{
    g_autoptr(GByteArray) inked = g_byte_array_new();
    for (unsigned i = w.first_row; i < w.end_row; i++) {
        const drawn_row *r = drawing_row(w.drawing, i);
        for (unsigned column = 0; column < r->length; column++) {
            g_byte_array_append(inked, (const guint8 *)"", column == inked->len);
            inked->data[column] |= *drawing_mark(w.drawing, r, column) != ' ';
        }
    }
    GArray *parts = g_array_new(FALSE, FALSE, sizeof(window));
    for (unsigned column = 0; column < inked->len && parts->len <= PIECES_MAX; column++) {
        if (inked->data[column] != 0 && (parts->len == 0 || column >= w.end_column + gap)) {
            w.first_column = column;
            g_array_append_val(parts, w);
        }
        if (inked->data[column] != 0) {
            g_array_index(parts, window, parts->len - 1).end_column = w.end_column = column + 1;
        }
    }
    return parts;
}

/* Their headings stand side by side too. NULL unless there is one for each, or none at all. */
static GStrv split_heading(const section *s, unsigned parts)
{
    static const char *const gaps[] = {"\\s{2,}|\\t", "\\s+"};
    for (size_t i = 0; i < G_N_ELEMENTS(gaps); i++) {
        g_auto(GStrv) texts = g_regex_split_simple(gaps[i], s->heading->text, 0, 0);
        if (g_strv_length(texts) == parts) {
            return g_steal_pointer(&texts);
        }
    }
    return NULL;
}

static bool add_section(reader *r, const section *s, bool numbers_are_names)
{
    const unsigned line =
        (s->heading != NULL ? s->heading : drawing_row(s->window.drawing, s->window.first_row))
            ->line;
    heading h = heading_read(s->heading != NULL ? s->heading->text : "");
    if (numbers_are_names && s->heading != NULL) {
        g_free(h.name);
        h = (heading){g_strdup(s->heading->text), 1, false, false};
    }
    g_autoptr(GArray) whole = draw(s->window);
    for (unsigned gap = 2; gap > 0 && whole->len <= TILING_CELLS_MAX && !shape_is_connected(whole);
         gap--) {
        g_autoptr(GArray) parts = side_by_side(s->window, gap);
        const bool one_heading =
            h.is_marked && s->heading != NULL && strstr(s->heading->text, "  ") == NULL;
        g_auto(GStrv) texts =
            s->heading != NULL && !one_heading ? split_heading(s, parts->len) : NULL;
        if (parts->len > 1 && (s->heading == NULL || texts != NULL)) {
            g_free(h.name);
            notes_warn(r->notes, line, "read as %u separate pieces, drawn side by side",
                       parts->len);
            for (unsigned i = 0; i < parts->len && r->notes->error_line == 0; i++) {
                (void)add_piece(r, heading_read(texts != NULL ? texts[i] : ""),
                                g_array_index(parts, window, i), line);
            }
            return r->notes->error_line == 0;
        }
    }
    return add_piece(r, h, s->window, line);
}

/* "Block 1", "Block 2" and so on are names. Numbers alone stay copies, as they can be told. */
static bool are_numbered(const GArray *sections, notes *n)
{
    g_autofree char *stem = NULL;
    unsigned first = 0;
    unsigned line = 0;
    bool numbered = sections->len > 1;
    for (unsigned i = 0; i < sections->len && numbered; i++) {
        const drawn_row *r = g_array_index(sections, section, i).heading;
        const heading h = heading_read(r != NULL ? r->text : "");
        stem = i == 0 ? g_strdup(h.name) : stem;
        first = i == 0 ? h.copies : first;
        line = i == 0 && r != NULL ? r->line : line;
        numbered = h.is_bare && first <= 1 && h.copies == first + i && g_strcmp0(h.name, stem) == 0;
        g_free(h.name);
    }
    if (numbered) {
        notes_warn(n, line,
                   stem != NULL ? "the numbers are read as parts of the names; copies would be x2"
                                : "the numbers are read as copies; a name would need a colon");
    }
    return numbered && stem != NULL;
}

static void read_pieces(const drawing *d, GArray *pieces, notes *n)
{
    reader r = {pieces, 0, n};
    g_autoptr(GArray) sections = find_sections(d, n);
    settle_headings(sections, n);
    const bool numbers_are_names = are_numbered(sections, n);
    for (unsigned i = 0; i < sections->len; i++) {
        if (!add_section(&r, &g_array_index(sections, section, i), numbers_are_names)) {
            return;
        }
    }
    if (drawing_is_whole(d, n) && pieces->len == 0) {
        (void)notes_error(n, 1, "no pieces");
    }
}

status pieces_file_read(const char *operand, const char *encoding, GArray *pieces)
{
    g_auto(text) t = {0};
    for (size_t i = 0; i < G_N_ELEMENTS(piece_sets); i++) {
        if (strcmp(operand, piece_sets[i].name) == 0) {
            t = (text){operand, g_string_new(piece_sets[i].drawing)};
        }
    }
    const status result = t.bytes != NULL ? STATUS_DONE : text_read(&t, operand, encoding);
    if (result != STATUS_DONE) {
        report("PIECES is pentominoes, tetrominoes, soma or a file");
        return result;
    }
    g_auto(notes) n = {0};
    g_auto(drawing) d = {0};
    if (drawing_read(&d, &t, &n)) {
        read_pieces(&d, pieces, &n);
    }
    return notes_report(&n, t.name) ? STATUS_DONE : STATUS_BAD_INPUT;
}
