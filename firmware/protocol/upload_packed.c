/* Reads a problem in the packed form. A line may end between any two entries. */
#include "format/packed.h"
#include "protocol/intake.h"
#include "protocol/upload_readers.h"

static bool fail(span where)
{
    intake_fail("bad_packing", where, "is not bounds, a cost, an entry or the end of an option");
    return false;
}

static bool read_bounds(span *line)
{
    const span where = *line;
    uint16_t item = 0;
    uint16_t lower = 0;
    uint16_t upper = 0;
    if (!packed_read(line, &item) || !packed_read(line, &lower) || !packed_read(line, &upper) ||
        dlx_set_bounds(&solver, &arena, item, lower, upper) != DLX_OK) {
        return fail(where);
    }
    return true;
}

static bool read_entry(span *line)
{
    const span where = *line;
    uint16_t item = 0;
    uint16_t colour = DLX_NO_COLOUR;
    if (!packed_read(line, &item) ||
        (packed_skip(line, PACKED_COLOUR) && !packed_read(line, &colour))) {
        return fail(where);
    }
    return intake_add_entry(item, colour, (span){where.at, where.length - line->length});
}

static bool read_cost(span *line)
{
    const span where = *line;
    uint16_t high = 0;
    uint16_t low = 0;
    if (!packed_read(line, &high) || !packed_read(line, &low)) {
        return fail(where);
    }
    intake_set_cost((uint32_t)high << 16U | low);
    return true;
}

void upload_packed_line(span line)
{
    bool good = true;
    while (good && line.length > 0) {
        if (packed_skip(&line, PACKED_BOUNDS)) {
            good = read_bounds(&line);
        } else if (!intake_begin_option()) {
            good = false;
        } else if (packed_skip(&line, PACKED_END_OPTION)) {
            intake_end_option();
        } else if (packed_skip(&line, PACKED_COST)) {
            good = read_cost(&line);
        } else {
            good = read_entry(&line);
        }
    }
}
