/* A short way to add options, for an encoder that makes many small problems. It checks nothing. */
#ifndef DLXFW_DLX_BULK_H
#define DLXFW_DLX_BULK_H

#include "dlx_matrix.h"

#define DLX_HEADER(item) HEADER(item)

KERNEL void dlx_bulk_entry(cdll *a, uint32_t entry, uint16_t header, uint32_t right, uint16_t label)
{
    const uint16_t prev = PREV(a, header);
    MARGIN(a, header)++;
    PREV(a, header) = (uint16_t)entry;
    NEXT(a, prev) = (uint16_t)entry;
    PREV(a, entry) = prev;
    NEXT(a, entry) = header;
    ITEM(a, entry) = header;
    RIGHT(a, entry) = (uint16_t)right;
    SLACK(a, entry) = 0;
    LABEL(a, entry) = label;
}

/* Adds an option of four different items, each given as DLX_HEADER(item), to a problem that has
 * neither secondary items nor bounds. Past the arena's end it only counts. */
KERNEL void dlx_add_four(dlx *s, cdll *a, uint16_t label, uint16_t w, uint16_t x, uint16_t y,
                         uint16_t z)
{
    const uint32_t first = CDLL_REF(s->nodes);
    s->nodes += 4U;
    s->options++;
    if (s->nodes <= CDLL_SLOTS) {
        dlx_bulk_entry(a, first, w, first + CDLL_REF(1U), label);
        dlx_bulk_entry(a, first + CDLL_REF(1U), x, first + CDLL_REF(2U), label);
        dlx_bulk_entry(a, first + CDLL_REF(2U), y, first + CDLL_REF(3U), label);
        dlx_bulk_entry(a, first + CDLL_REF(3U), z, first, label);
    }
}

#endif
