#include "output/output.h"

#include <errno.h>
#include <unistd.h>

#include "output/terminal.h"

bool output_open(output *o, const settings *s)
{
    const audience plain = isatty(STDOUT_FILENO) ? FOR_TERMINAL : FOR_PIPE;
    *o = (output){settings_has(s, FLAG_JSON) ? FOR_JSON : plain, s->svg, NULL, {0}};
    if (s->svg != NULL && (o->svg_file = fopen(s->svg, "we")) == NULL) {
        report("%s: %s", s->svg, g_strerror(errno));
        return false;
    }
    return true;
}

status output_close(output *o, status result)
{
    if (o->svg_file == NULL) {
        return result;
    }
    if (o->svg.pictures > SVG_PICTURES_MAX) {
        report("%s: warning: it shows the first %u of %u", o->svg_path, SVG_PICTURES_MAX,
               o->svg.pictures);
    }
    svg_write(&o->svg, o->svg_file);
    const bool failed = ferror(o->svg_file) != 0;
    if (fclose(o->svg_file) != 0 || failed) {
        report("%s: %s", o->svg_path, g_strerror(errno));
        return MAX(result, STATUS_BAD_INPUT);
    }
    return result;
}

bool output_wants_picture(const output *o)
{
    return o->audience == FOR_TERMINAL || o->svg_file != NULL;
}

void output_picture(output *o, const picture *p)
{
    if (o->audience == FOR_TERMINAL) {
        terminal_draw(p);
    }
    if (o->svg_file != NULL) {
        svg_add(&o->svg, p);
    }
}

void output_user_text(const output *o, const char *text)
{
    g_autofree char *safe = o->audience == FOR_TERMINAL ? printable(text) : NULL;
    puts(safe != NULL ? safe : text);
}

void output_json(json_t *value)
{
    json_dumpf(value, stdout, JSON_COMPACT | JSON_ENSURE_ASCII);
    putchar('\n');
    json_decref(value);
}

/* Jansson's integers stop at 2^63. */
void output_json_count(json_t *object, bigcount solutions, const json_t *complete)
{
    putchar('{');
    json_dumpf(object, stdout, JSON_COMPACT | JSON_ENSURE_ASCII | JSON_EMBED);
    printf("%s\"solutions\":%s", json_object_size(object) > 0 ? "," : "",
           bigcount_write(solutions).text);
    if (complete != NULL) {
        printf(",\"complete\":%s", json_is_true(complete) ? "true" : "false");
    }
    puts("}");
    json_decref(object);
}
