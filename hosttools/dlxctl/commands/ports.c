/* ports: where boards seem to be plugged in. */
#include "commands/commands.h"
#include "device/census.h"
#include "output/output.h"

status command_ports(const settings *s)
{
    g_autoptr(GArray) ports = census_take();
    for (unsigned i = 0; i < ports->len; i++) {
        const board_port *p = &g_array_index(ports, board_port, i);
        if (settings_has(s, FLAG_JSON)) {
            output_json(json_pack("{ssssssss}", "port", p->path, "board", p->board, "serial",
                                  p->serial, "product", p->product));
        } else {
            printf("%-13s %-13s %-16s %s\n", p->path, p->board,
                   p->serial[0] != '\0' ? p->serial : "-", p->product);
        }
    }
    if (ports->len == 0) {
        report("no serial port looks like a board. Is it plugged in, with a cable that carries "
               "data? A Pico 2 has a port only once it is flashed");
    }
    return STATUS_DONE;
}
