#include "input/cover/cover_file.h"

#include "input/cover/dlx_file.h"
#include "input/cover/market_file.h"
#include "input/cover/matrix_file.h"
#include "input/cover/matrix_style.h"
#include "input/cover/orlib_file.h"
#include "input/cover/sets_file.h"

typedef enum {
    KNUTH,
    DIALECT,
    MATRIX,
    SETS,
    ORLIB,
    FORMATS
} format;

static const char *const format_names[FORMATS] = {"dlx", "cover", "matrix", "sets", "orlib"};

/* Other programs' formats, which would otherwise be refused for a puzzling reason. */
static const struct {
    const char *start, *refusal;
    bool is_unmistakable; /* even if the file can be read, with an item left over */
} foreign_formats[] = {
    {"\\s*<[^<>]*>\\s*(\\[[^][]*]\\s*)?[^;<>]*;",
     "this is miniexact's format. For Knuth's, drop the <, >, ] and each ';', make the [ a '|', "
     "and put all items on the first line",
     true},
    {"\\s*p xcc? \\d+ \\d+\\s",
     "this is miniexact's DIMACS-like format. For Knuth's, list the items in place of this line, "
     "drop each final 0, and write a colour as ITEM:COLOUR",
     true},
    {"\\s*\\d+( +\\d+)? *[\\r\\n][\\d\\s]*\\z",
     "this is a line of sizes, as dlx-cpp's sparse format has, above numbers. For Knuth's format, "
     "list the items in its place, the secondary ones after a '|'",
     false},
};

typedef struct {
    format format;
    problem *problem; /* NULL if the file is not in this format */
    notes notes;
    bool is_ambiguous;
} reading;

static void clear_reading(reading *r)
{
    g_clear_pointer(&r->problem, problem_free);
    notes_clear(&r->notes);
}

static bool read_into(format f, const text *t, const settings *s, problem *p, notes *n)
{
    if (f == MATRIX) {
        return (market_file_has_banner(t) ? market_file_read : matrix_file_read)(t, s, p, n);
    }
    if (f == ORLIB) {
        return orlib_file_read(t, s, p, n);
    }
    return f == SETS ? sets_file_read(t, s, p, n) : dlx_file_read(t, f == DIALECT, p, n);
}

static reading read_as(format f, const text *t, const settings *s)
{
    reading r = {f, problem_new(), {0}, false};
    if (!read_into(f, t, s, r.problem, &r.notes)) {
        g_clear_pointer(&r.problem, problem_free);
    }
    return r;
}

static reading keep(reading kept, reading dropped)
{
    clear_reading(&dropped);
    return kept;
}

static reading refuse_both(reading x, reading y, const char *why)
{
    reading refusal = {.is_ambiguous = true};
    notes_error(&refusal.notes, 1, "ambiguous: %s. Give --format %s or --format %s", why,
                format_names[x.format], format_names[y.format]);
    clear_reading(&x);
    return keep(refusal, y);
}

/* Is there an item with such a name that no option has? It was then hardly meant as an item. */
static bool has_unused(const problem *p, bool (*is_suspect)(span name))
{
    for (uint32_t i = 0; i < p->items->len; i++) {
        const problem_item *item = problem_item_at(p, i);
        if (item->last_option == 0 && is_suspect(span_of(item->name))) {
            return true;
        }
    }
    return false;
}

static reading read_as_knuth_or_dialect(const text *t, const settings *s)
{
    const reading knuth = read_as(KNUTH, t, s);
    if (!dlx_file_has_dialect_marks(t)) {
        return knuth;
    }
    const reading dialect = read_as(DIALECT, t, s);
    const bool knuth_got_further = knuth.problem != NULL
                                       ? !has_unused(knuth.problem, dlx_file_is_dialect_mark)
                                       : knuth.notes.error_line > dialect.notes.error_line;
    if (knuth.problem != NULL && dialect.problem != NULL && knuth_got_further) {
        return refuse_both(knuth, dialect,
                           "// and \\ may be items, or a comment and a continuation");
    }
    return dialect.problem == NULL && knuth_got_further ? keep(knuth, dialect)
                                                        : keep(dialect, knuth);
}

/* '#' is a name like any other, unless the file makes sense only with comments. */
static reading read_as_items_and_options(const text *t, const settings *s)
{
    const reading whole = read_as_knuth_or_dialect(t, s);
    if (whole.problem != NULL && !has_unused(whole.problem, dlx_file_is_hash)) {
        return whole;
    }
    g_auto(text) stripped = {t->name, NULL};
    const unsigned line = dlx_file_strip_hash_comments(t, &stripped.bytes);
    if (line == 0) {
        return whole;
    }
    reading rest = read_as_knuth_or_dialect(&stripped, s);
    if (rest.problem == NULL &&
        (whole.problem != NULL || whole.notes.error_line >= rest.notes.error_line)) {
        return keep(whole, rest);
    }
    if (whole.problem != NULL) {
        notes_warn(&rest.notes, line, "'#' is read as a comment; with --format dlx, it is an item");
    }
    return keep(rest, whole);
}

/* Lists of 0s and 1s are rows of a matrix, and other lists are sets. */
static reading read_as_matrix_or_sets(const text *t, const settings *s, const matrix_style *style)
{
    const bool likely_matrix = style->likeness != MATRIX_UNLIKELY;
    const reading matrix = read_as(MATRIX, t, s);
    if (matrix.problem != NULL || s->header != NULL || !sets_file_is_likely(t) ||
        (likely_matrix && cost_column_is_read(&style->costs))) {
        return matrix;
    }
    const reading sets = read_as(SETS, t, s);
    return sets.problem == NULL && likely_matrix ? keep(matrix, sets) : keep(sets, matrix);
}

static bool is_any_name(span name)
{
    return name.length > 0;
}

static reading refuse_if_foreign(const text *t, reading r)
{
    for (size_t i = 0; i < G_N_ELEMENTS(foreign_formats); i++) {
        if ((r.problem == NULL ||
             (foreign_formats[i].is_unmistakable && has_unused(r.problem, is_any_name))) &&
            g_regex_match_simple(foreign_formats[i].start, t->bytes->str, G_REGEX_ANCHORED, 0)) {
            notes_error(&r.notes, 1, "%s", foreign_formats[i].refusal);
            g_clear_pointer(&r.problem, problem_free);
        }
    }
    return r;
}

static bool starts_as_csv(const text *t)
{
    const size_t word = strcspn(t->bytes->str, " \t\r\n");
    return strchr("\r\n", t->bytes->str[word]) != NULL && strcspn(t->bytes->str, ",;") < word;
}

static reading read_as_lines(const text *t, const settings *s, const matrix_style *style)
{
    const matrix_likeness likeness = style->likeness;
    if (s->secondary != NULL || s->header != NULL) {
        return read_as_matrix_or_sets(t, s, style);
    }
    const reading named = read_as_items_and_options(t, s);
    const bool has_options = named.problem != NULL && named.problem->options->len > 0;
    const bool csv =
        g_str_has_suffix(t->name, ".csv") || (named.problem == NULL && starts_as_csv(t));
    const bool likely = has_options ? likeness == MATRIX_LIKELY
                                    : likeness != MATRIX_UNLIKELY || csv || sets_file_is_likely(t);
    if (!likely || (named.problem != NULL && g_str_has_suffix(t->name, ".dlx")) ||
        dlx_file_has_costs(t)) {
        return refuse_if_foreign(t, named);
    }
    const reading other = read_as_matrix_or_sets(t, s, style);
    if (other.problem == NULL) {
        const bool is_table = likeness == MATRIX_LIKELY || csv || sets_file_is_likely(t) ||
                              other.notes.error_line >= named.notes.error_line;
        return refuse_if_foreign(t, has_options || !is_table ? keep(named, other)
                                                             : keep(other, named));
    }
    if (csv || !has_options) {
        return keep(other, named);
    }
    return refuse_both(named, other, "these may be items and options, or rows of a matrix");
}

/* Of a file that another format reads. Items with no options are hardly meant, unless they are
 * "1 2 3"; and nor is a matrix of 1s alone, whose labels may be costs. */
static bool is_rather_orlib(const orlib_shape *shape, bool is_sound, const problem *other)
{
    if (other->options->len == 0) {
        return is_sound || shape->items != 1 || shape->promised != 2;
    }
    return shape->is_tidy && (shape->passes_one || (is_sound && shape->items == 1) ||
                              (shape->options == 0 && shape->items > 1));
}

static reading weigh_against_orlib(const text *t, const settings *s, reading other,
                                   const orlib_shape *shape)
{
    if (shape->titled || g_str_has_suffix(t->name, other.format == MATRIX ? ".csv" : ".dlx")) {
        return other;
    }
    reading orlib = read_as(ORLIB, t, s);
    const bool is_sound = orlib.problem != NULL;
    if (is_rather_orlib(shape, is_sound, other.problem)) {
        if (is_sound && other.problem->options->len > 0) {
            notes_warn(&orlib.notes, 1,
                       "read as an OR-Library file; if it is not, give --format %s",
                       format_names[other.format]);
        }
        return keep(orlib, other);
    }
    if (shape->options == shape->promised &&
        (is_sound ? shape->passes_one || shape->is_tidy
                  : shape->passes_one && shape->starts_tidily)) {
        notes_warn(&other.notes, 1,
                   "read as --format %s; if it is OR-Library's, give --format orlib",
                   format_names[other.format]);
    }
    return keep(other, orlib);
}

/* No other format reads the file. A damaged matrix may add up by chance; and where this format
 * fails too, the error to tell is that of the likelier, or else both. */
static reading fall_back_on_orlib(const text *t, const settings *s, reading other,
                                  const orlib_shape *shape, bool likely_matrix)
{
    const reading orlib = read_as(ORLIB, t, s);
    if (orlib.problem != NULL) {
        const bool is_meant = shape->is_tidy || (shape->passes_one && shape->options > 0);
        return is_meant ? keep(orlib, other) : keep(other, orlib);
    }
    const bool got_as_far = orlib.notes.error_line >= other.notes.error_line;
    if (likely_matrix ? shape->starts_tidily && orlib.notes.error_line > other.notes.error_line
                      : shape->starts_tidily || (shape->options > 2 && got_as_far)) {
        return keep(orlib, other);
    }
    if (got_as_far && !shape->titled &&
        (shape->starts_tidily || shape->passes_one || !likely_matrix)) {
        notes_add_error_of(&other.notes, &orlib.notes);
    }
    return keep(other, orlib);
}

static reading read_by_content(const text *t, const settings *s)
{
    if (market_file_has_banner(t)) {
        return read_as(MATRIX, t, s);
    }
    const matrix_style style = matrix_style_of(t);
    const reading other = read_as_lines(t, s, &style);
    const orlib_shape shape = orlib_file_shape(t);
    if (shape.promised == 0 || other.is_ambiguous || s->header != NULL) {
        return other;
    }
    return other.problem != NULL
               ? weigh_against_orlib(t, s, other, &shape)
               : fall_back_on_orlib(t, s, other, &shape, style.likeness == MATRIX_LIKELY);
}

/* FORMATS if the flag names none. */
static format named_format(const settings *s)
{
    format named = KNUTH;
    while (named < FORMATS && g_strcmp0(s->format, format_names[named]) != 0) {
        named++;
    }
    return named;
}

problem *cover_file_parse(const settings *s, const text *t)
{
    reading r = s->format != NULL ? read_as(named_format(s), t, s) : read_by_content(t, s);
    (void)notes_report(&r.notes, t->name);
    notes_clear(&r.notes);
    return r.problem;
}

status cover_file_read(const settings *s, const char *path, problem **result)
{
    const format named = named_format(s);
    if (s->format != NULL && (named == FORMATS || (named < MATRIX && s->secondary != NULL))) {
        report("--format is dlx, cover, matrix, sets or orlib here, and --secondary is for the "
               "last three");
        return STATUS_BAD_INPUT;
    }
    g_auto(text) t = {0};
    const status outcome = text_read(&t, path, s->encoding);
    if (outcome != STATUS_DONE) {
        return outcome;
    }
    *result = cover_file_parse(s, &t);
    return *result != NULL ? STATUS_DONE : STATUS_BAD_INPUT;
}
