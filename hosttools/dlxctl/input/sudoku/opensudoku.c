#include "input/sudoku/opensudoku.h"

/* The format has three levels. The parser keeps every open element. */
#define DEPTH_MAX 16

static void on_element(GMarkupParseContext *context, const char *name, const char **attributes,
                       const char **values, void *data, GError **error)
{
    if (g_slist_length((GSList *)g_markup_parse_context_get_element_stack(context)) > DEPTH_MAX) {
        g_set_error_literal(error, G_MARKUP_ERROR, G_MARKUP_ERROR_INVALID_CONTENT,
                            "elements may nest " TEXT_OF(DEPTH_MAX) " deep");
        return;
    }
    int line = 0;
    g_markup_parse_context_get_position(context, &line, NULL);
    if (strcmp(name, "game") != 0) {
        return;
    }
    size_t i = 0;
    while (attributes[i] != NULL && strcmp(attributes[i], "data") != 0) {
        i++;
    }
    if (attributes[i] == NULL) {
        sudoku_list_add_fault(data, (unsigned)line, "the game has no data");
        return;
    }
    g_autofree char *digits = g_strcanon(g_strstrip(g_strdup(values[i])), ".0123456789", '%');
    g_autoptr(GArray) cells = numbers_new();
    symbols_by_character(span_of(digits), cells);
    (void)sudoku_list_add(data, symbols_of(cells), (unsigned)line);
}

/* A link may stand in angle brackets too. */
bool opensudoku_is_likely(const text *t)
{
    const char *start = span_trim((span){t->bytes->str, t->bytes->len}).at;
    return start[0] == '<' && !g_ascii_isdigit(start[1]) && strncmp(start, "<http", 5) != 0;
}

/* A line at a time, so that the parser's position is the element's own line. */
void opensudoku_read(const text *t, sudoku_list *list)
{
    static const GMarkupParser parser = {.start_element = on_element};
    g_autoptr(GMarkupParseContext) context = g_markup_parse_context_new(&parser, 0, list, NULL);
    g_autoptr(GError) error = NULL;
    line_reader lines = text_lines(t);
    while (
        next_line(&lines) &&
        g_markup_parse_context_parse(context, lines.line.at, (gssize)lines.line.length, &error) &&
        g_markup_parse_context_parse(context, " \n", 2, &error)) {
    }
    if (error != NULL || !g_markup_parse_context_end_parse(context, &error)) {
        sudoku_list_add_fault(list, MAX(lines.number, 1), "bad XML: %s", error->message);
    }
}
