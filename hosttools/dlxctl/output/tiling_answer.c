#include "output/tiling_answer.h"

/* Layers stand side by side. Copies of a piece are told apart by a number after its name. */
static picture *draw(const tiling *t, const GArray *solution, bool number_copies)
{
    static const uint32_t palette[] = {0xFF8787, 0x87D7FF, 0xFFD75F, 0x87D787, 0xD7AFFF, 0xFFAF5F,
                                       0x5FD7D7, 0xFFAFD7, 0xD7FF87, 0x87AFFF, 0xD7D7AF, 0xD787AF};
    const cube extent = shape_extent(t->board);
    const int stride = extent.at[COLUMN] + 1;
    picture *p = picture_new((unsigned)extent.at[ROW], (unsigned)(extent.at[LAYER] * stride - 1));
    unsigned copy = 0;
    for (unsigned i = 0; i < solution->len; i++) {
        const piece *placed = tiling_piece(t, number_at(solution, i));
        copy = i > 0 && placed == tiling_piece(t, number_at(solution, i - 1)) ? copy + 1 : 1;
        g_autofree char *name = g_strdup_printf(number_copies && placed->copies > 1 ? "%s%u" : "%s",
                                                placed->name, copy);
        const problem_entry *end = NULL;
        for (const problem_entry *e = tiling_cells(t, number_at(solution, i), &end); e < end; e++) {
            const cube c = shape_cube(t->board, e->item - t->first_cell);
            const bool given =
                t->placed != NULL && t->placed[e->item - t->first_cell].piece != NULL;
            picture_set(
                p, (unsigned)c.at[ROW], (unsigned)(c.at[LAYER] * stride + c.at[COLUMN]),
                placed->is_open
                    ? (picture_cell){NULL, i + 1, NO_FILL, false}
                    : (picture_cell){name, i + 1, palette[i % G_N_ELEMENTS(palette)], given});
        }
    }
    return p;
}

static void print_plain(const tiling *t, const GArray *solution)
{
    g_autoptr(picture) p = draw(t, solution, true);
    const unsigned width = picture_text_width(p);
    const unsigned stride = (unsigned)shape_extent(t->board).at[COLUMN] + 1;
    for (unsigned row = 0; row < p->rows; row++) {
        for (unsigned column = 0; column < p->columns; column++) {
            const char *name = picture_at(p, row, column).text;
            const char *text = name != NULL ? name : (column + 1) % stride == 0 ? "|" : ".";
            printf("%*s%s%c", (int)(width - text_width(text)), "", text,
                   column + 1 < p->columns ? ' ' : '\n');
        }
    }
    putchar('\n');
}

static void print_json(const tiling *t, const GArray *solution)
{
    json_t *pieces = json_array();
    json_t *open = NULL;
    for (unsigned i = 0; i < solution->len; i++) {
        const piece *placed = tiling_piece(t, number_at(solution, i));
        json_t *cells = placed->is_open && open != NULL ? open : json_array();
        const problem_entry *end = NULL;
        for (const problem_entry *e = tiling_cells(t, number_at(solution, i), &end); e < end; e++) {
            const cube c = shape_cube(t->board, e->item - t->first_cell);
            json_array_append_new(cells, json_pack("[iii]", c.at[ROW], c.at[COLUMN], c.at[LAYER]));
        }
        if (placed->is_open) {
            open = cells;
        } else {
            json_array_append_new(pieces,
                                  json_pack("{ssso}", "name", placed->name, "cells", cells));
        }
    }
    output_json(json_pack("{soso*}", "pieces", pieces, "open", open));
}

void tiling_answer(output *o, const tiling *t, const GArray *solution)
{
    if (output_wants_picture(o)) {
        g_autoptr(picture) p = draw(t, solution, false);
        output_picture(o, p);
    }
    if (o->audience != FOR_TERMINAL) {
        (o->audience == FOR_JSON ? print_json : print_plain)(t, solution);
    }
}
