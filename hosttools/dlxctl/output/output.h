/* Where a command's answers go, and in what form. */
#ifndef DLXCTL_OUTPUT_H
#define DLXCTL_OUTPUT_H

#include <jansson.h>

#include "output/svg.h"
#include "report.h"
#include "settings.h"

typedef enum {
    FOR_PIPE,
    FOR_TERMINAL,
    FOR_JSON,
} audience;

typedef struct {
    audience audience;
    const char *svg_path;
    FILE *svg_file; /* NULL without --svg */
    svg svg;
} output;

/* Reports an --svg file that cannot be written. */
bool output_open(output *o, const settings *s);

/* Writes the SVG file, and passes on the command's status unless that fails. */
status output_close(output *o, status result);

bool output_wants_picture(const output *o);
void output_picture(output *o, const picture *p);

/* A line of the user's own text: on a terminal, its control characters are made harmless. */
void output_user_text(const output *o, const char *text);

/* One line of JSON Lines. Takes the reference. */
void output_json(json_t *value);

/* The same for an object, with the keys "solutions" and, unless it is NULL, "complete" added. */
void output_json_count(json_t *object, bigcount solutions, const json_t *complete);

#endif
