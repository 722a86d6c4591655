/* sudoku. */
#include <unistd.h>

#include "commands/commands.h"
#include "input/drawn/regions_file.h"
#include "input/sudoku/sudoku_file.h"
#include "output/dlx_writer.h"
#include "search/sudokus.h"

static status read_rules(const settings *s, grid_rules *rules)
{
    static const char *const formats[] = {"lines", "grids", "opensudoku", NULL};
    if (s->format != NULL && !g_strv_contains(formats, s->format)) {
        report("--format is lines, grids or opensudoku here");
        return STATUS_BAD_INPUT;
    }
    if (s->regions != NULL && settings_has(s, FLAG_BOX)) {
        report("--regions replaces the boxes, so it does not go with --box");
        return STATUS_BAD_INPUT;
    }
    *rules = (grid_rules){.side = s->box_rows * s->box_columns,
                          .box_rows = s->box_rows,
                          .diagonal = settings_has(s, FLAG_DIAGONAL)};
    return s->regions != NULL ? regions_file_read(s->regions, s->encoding, rules) : STATUS_DONE;
}

static status emit(const grid_rules *rules, const char *file, const GArray *entries)
{
    const sudoku_entry *entry = &g_array_index(entries, sudoku_entry, 0);
    if (entries->len > 1 || entry->fault != NULL) {
        report_line("%s:%u: %s", file, entry->line,
                    entries->len > 1 ? "--emit takes one puzzle, and there are more"
                                     : entry->fault);
        return STATUS_BAD_INPUT;
    }
    g_autoptr(GArray) labels = numbers_new();
    g_autoptr(problem) p = grid_encode(rules, &entry->grid, labels);
    dlx_write(p, stdout);
    return STATUS_DONE;
}

/* An operand that names no file is a puzzle if it is a link, or nearly all cells. */
static bool is_grid(const char *operand)
{
    const size_t length = strlen(operand);
    size_t cells = 0;
    for (size_t i = 0; i < length; i++) {
        cells += strchr("0123456789ABCDEFGHIJKLMNOPQRSTUVWXY.-_*?x, \n",
                        length > 64 ? g_ascii_toupper(operand[i]) : operand[i]) != NULL;
    }
    return length >= 12 && (cells >= length * 3 / 4 || strstr(operand, "://") != NULL) &&
           g_utf8_validate(operand, -1, NULL) && access(operand, F_OK) != 0;
}

status command_sudoku(const settings *s)
{
    grid_rules rules;
    status result = read_rules(s, &rules);
    const char *operand = settings_operand(s, 0);
    const bool typed = is_grid(operand);
    g_auto(text) t = {"<grid>", typed ? g_string_new(operand) : NULL};
    const char *format = typed && strchr(operand, '\n') == NULL ? "lines" : s->format;
    if (result != STATUS_DONE ||
        (!typed && (result = text_read(&t, operand, s->encoding)) != STATUS_DONE)) {
        return result;
    }
    g_autoptr(GArray) entries = sudoku_file_read(&t, &rules, format, s->alphabet);
    if (entries->len == 0) {
        report_line("%s:1: no Sudoku%s: a puzzle is a grid, or a line of cells such as 81", t.name,
                    typed ? ", and no such file" : "");
        return STATUS_BAD_INPUT;
    }
    if (settings_has(s, FLAG_EMIT)) {
        return emit(&rules, t.name, entries);
    }
    output o;
    if (!output_open(&o, s)) {
        return STATUS_BAD_INPUT;
    }
    return output_close(&o, sudokus_solve(s, &rules, t.name, entries, &o));
}
