/* The command line's flags. */
#ifndef DLXCTL_SETTINGS_H
#define DLXCTL_SETTINGS_H

#include <glib.h>
#include <stdbool.h>
#include <stdint.h>

#include "bigcount.h"

/* A set of flags. They are more than an enum has bits for. */
typedef uint64_t flag;

#define FLAG(number) ((flag)1 << (number))
#define FLAG_PORT FLAG(0U)
#define FLAG_BAUD FLAG(1U)
#define FLAG_TIMEOUT FLAG(2U)
#define FLAG_STATS FLAG(3U)
#define FLAG_HELP FLAG(4U)
#define FLAG_VERSION FLAG(5U)
#define FLAG_ALL FLAG(6U)
#define FLAG_LIMIT FLAG(7U)
#define FLAG_INDICES FLAG(8U)
#define FLAG_COUNT FLAG(9U)
#define FLAG_SIM FLAG(10U)
#define FLAG_JOBS FLAG(11U)
#define FLAG_JSON FLAG(12U)
#define FLAG_SVG FLAG(13U)
#define FLAG_EMIT FLAG(14U)
#define FLAG_FORMAT FLAG(15U)
#define FLAG_ENCODING FLAG(16U)
#define FLAG_HEADER FLAG(17U)
#define FLAG_SECONDARY FLAG(18U)
#define FLAG_ALPHABET FLAG(19U)
#define FLAG_DISTINCT FLAG(20U)
#define FLAG_NO_TURN FLAG(21U)
#define FLAG_NO_FLIP FLAG(22U)
#define FLAG_PIECES FLAG(23U)
#define FLAG_OUT FLAG(24U)
#define FLAG_ENGINE FLAG(25U)
#define FLAG_BOX FLAG(26U)
#define FLAG_DIAGONAL FLAG(27U)
#define FLAG_REGIONS FLAG(28U)
#define FLAG_CELLS FLAG(29U)
#define FLAG_PLACED FLAG(30U)
#define FLAG_SPARE FLAG(31U)
#define FLAG_LEAVE FLAG(32U)
#define FLAG_NATIVE FLAG(33U)
#define FLAG_VERIFY FLAG(34U)

/* Those that every command takes. */
#define FLAGS_GENERAL                                                                              \
    (FLAG_PORT | FLAG_BAUD | FLAG_SIM | FLAG_JOBS | FLAG_JSON | FLAG_TIMEOUT | FLAG_STATS |        \
     FLAG_ENGINE | FLAG_NATIVE)

typedef struct {
    const char *path;
    unsigned baud;
} port_setting;

typedef struct {
    GArray *ports;  /* of port_setting */
    double timeout; /* seconds; 0 for none */
    bool engine_off;
    unsigned baud;
    flag given;
    uint64_t limit, jobs, pieces, leave;
    unsigned box_rows, box_columns;                                            /* 0 without --box */
    const char *svg, *format, *encoding, *header, *secondary, *alphabet, *out; /* or NULL */
    const char *regions, *cells, *placed;
    GPtrArray *words; /* the command and its operands */
} settings;

/* Reports what is wrong, if anything. The result points into argv. */
bool settings_parse(settings *s, int argc, char **argv);
void settings_clear(settings *s);

bool settings_has(const settings *s, flag f);

/* Whether the flags ask for the number of solutions, rather than for solutions. */
bool settings_ask_count(const settings *s);

/* That of --limit, or else BIGCOUNT_TOO_MANY. */
bigcount settings_limit(const settings *s);

const char *settings_operand(const settings *s, unsigned number);

/* The name of the first flag in a set. */
const char *settings_flag_name(flag flags);

void settings_print_help(void);

#endif
