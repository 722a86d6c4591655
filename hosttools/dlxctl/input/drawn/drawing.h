/* A file of drawings, as rows of *marks*: a mark is a character, or a field of a table. */
#ifndef DLXCTL_DRAWING_H
#define DLXCTL_DRAWING_H

#include "input/notes.h"
#include "input/text.h"

/* The largest box around a board, with a space after each cell. */
#define DRAWING_MARKS_MAX 8000000U
#define DRAWING_ROWS_MAX 1000000U

typedef enum {
    DRAWN_MARKS,
    DRAWN_GAP,
    DRAWN_LAYER, /* "---" */
    DRAWN_NAME,  /* of a list of rows, or Markdown's heading */
} drawn_kind;

typedef struct {
    drawn_kind kind;
    unsigned line;
    unsigned first, length; /* its marks */
    bool separated;         /* they were fields */
    const char *text;       /* trimmed */
} drawn_row;

/* Equal marks are the same pointer. An empty field is a space. Comments and frames are left out. */
typedef struct {
    GArray *rows;
    GPtrArray *marks;
    GStringChunk *texts;
    bool double_spaces;   /* the marks are wide, so that two spaces take the place of one */
    unsigned unread_line; /* if the drawing is past its limits, where it was left; else 0 */
} drawing;

/* False after an error; clear the drawing either way. */
bool drawing_read(drawing *d, const text *t, notes *n);
void drawing_clear(drawing *d);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(drawing, drawing_clear)

/* Reads a file in which each mark is a name, and has `use` make sense of it: by characters, and
 * failing that by words, which names of several characters need. Reports what is wrong. */
status drawing_read_names(const char *path, const char *encoding,
                          bool (*use)(const drawing *d, void *result, notes *n), void *result);

/* An empty line; or a row of empty fields, which is all that a spreadsheet has for one. */
bool drawn_is_gap(const drawn_row *r);

/* False, with an error, if some of it was left unread. */
bool drawing_is_whole(const drawing *d, notes *n);

static inline const drawn_row *drawing_row(const drawing *d, unsigned i)
{
    return &g_array_index(d->rows, drawn_row, i);
}

static inline const char *drawing_mark(const drawing *d, const drawn_row *r, unsigned column)
{
    return column < r->length ? d->marks->pdata[r->first + column] : " ";
}

#endif
