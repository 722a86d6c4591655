/* split: writes a problem as standalone pieces whose counts add up, and whose costs are true. */
#include <errno.h>
#include <inttypes.h>

#include "commands/commands.h"
#include "input/cover/cover_file.h"
#include "interrupt.h"
#include "output/dlx_writer.h"
#include "output/output.h"
#include "search/splitter.h"

typedef struct {
    const settings *settings;
    const problem *problem;
    residue *residue;
    unsigned written;
    uint64_t work_limit; /* at which the next piece is written, whatever its share */
    status result;
} splitting;

static void write_piece(splitting *s, const problem *piece, const GArray *taken)
{
    g_autofree char *path = g_strdup_printf("%s/piece-%06u.dlx", s->settings->out, ++s->written);
    FILE *file = fopen(path, "wxe");
    if (file != NULL) {
        fputs("| Each solution is completed by these options of the original, numbered from 0:\n|",
              file);
        uint64_t paid = 0;
        for (unsigned i = 0; i < taken->len; i++) {
            paid += problem_option_at(s->problem, number_at(taken, i))->cost;
            fprintf(file, " %u", number_at(taken, i));
        }
        fputc('\n', file);
        if (paid > 0) {
            fprintf(file, "| They cost %" PRIu64 ", which the options at the end carry.\n", paid);
        }
        dlx_write_with_cost(piece, paid, file);
    }
    if (file == NULL || (ferror(file) | fclose(file)) != 0) {
        report("%s: %s", path, g_strerror(errno));
        s->result = STATUS_BAD_INPUT;
    } else if (settings_has(s->settings, FLAG_JSON)) {
        g_autofree char *name = g_utf8_make_valid(path, -1);
        output_json(json_pack("{ss}", "file", name));
    } else {
        puts(path);
    }
}

/* Writes the residue as at most `wanted` pieces. What side 0 cannot use passes to side 1. Side 0
 * gets half at most, so the recursion is no deeper than log2(wanted). */
static void divide(splitting *s, unsigned wanted) // NOLINT(misc-no-recursion)
{
    residue *r = s->residue;
    residue_fork f;
    while (s->result == STATUS_DONE && !residue_is_dead(r)) {
        if (interrupt_pending()) {
            s->result = STATUS_GAVE_UP;
        } else if (wanted == 1 || residue_work(r) > s->work_limit || !residue_find_fork(r, &f)) {
            g_autoptr(GArray) origins = numbers_new();
            g_autoptr(problem) piece = residue_extract(r, origins);
            write_piece(s, piece, residue_taken(r));
            s->work_limit = residue_work(r) + SPLITTER_WORK_MAX;
            return;
        } else if (f.first_share >= 1) {
            residue_follow(r, f, 0);
        } else {
            const uint32_t mark = residue_mark(r);
            const unsigned before = s->written;
            residue_follow(r, f, 0);
            divide(s, CLAMP((unsigned)(wanted * f.first_share), 1, wanted / 2));
            wanted -= s->written - before;
            residue_undo(r, mark);
            residue_follow(r, f, 1);
        }
    }
}

/* Pieces of an earlier split would be counted with the new ones. */
static bool prepare_folder(const char *path)
{
    g_autoptr(GDir) folder =
        g_mkdir_with_parents(path, 0777) == 0 ? g_dir_open(path, 0, NULL) : NULL;
    if (folder == NULL) {
        report("%s: %s", path, g_strerror(errno));
        return false;
    }
    for (const char *name = NULL; (name = g_dir_read_name(folder)) != NULL;) {
        if (g_str_has_prefix(name, "piece-") && g_str_has_suffix(name, ".dlx")) {
            report("%s already holds pieces: remove them, or name another folder", path);
            return false;
        }
    }
    return true;
}

status command_split(const settings *s)
{
    if (s->out == NULL || s->pieces == 0) {
        report("split needs --pieces N and --out DIR");
        return STATUS_BAD_INPUT;
    }
    g_autoptr(problem) p = NULL;
    const status result = cover_file_read(s, settings_operand(s, 0), &p);
    if (result != STATUS_DONE || !prepare_folder(s->out)) {
        return MAX(result, STATUS_BAD_INPUT);
    }
    g_autoptr(residue) r = residue_new(p, 0);
    splitting state = {s, p, r, 0, SPLITTER_WORK_MAX, STATUS_DONE};
    divide(&state, (unsigned)s->pieces);
    if (state.result == STATUS_DONE && state.written == 0) { /* it has no solution */
        g_autoptr(GArray) none = numbers_new();
        write_piece(&state, p, none);
    }
    if (state.result == STATUS_DONE && state.written < s->pieces) {
        report("warning: the problem divides into only %u of the pieces asked for", state.written);
    }
    return state.result;
}
