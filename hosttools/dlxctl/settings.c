#include "settings.h"

#include <getopt.h>
#include <stdio.h>

#include "device/baud.h"
#include "input/sudoku/sudoku_entry.h"
#include "puzzles/tiling.h"
#include "report.h"

#define TIMEOUT_MAX 1e9
#define JOBS_MAX 256U
#define PIECES_MAX 999999U

typedef struct {
    const char *name;
    const char *value; /* its placeholder in the help; NULL if it takes none */
    flag bit;
    bool (*read)(settings *s, const char *value);
    const char *summary;
    size_t kept_at; /* where in the settings its text is kept; 0 for nowhere */
} flag_rule;

static bool read_number(const char *text, uint64_t most, uint64_t *value)
{
    return span_to_u64(span_of(text), value) && *value >= 1 && *value <= most;
}

static bool read_port(settings *s, const char *value)
{
    const port_setting port = {value, 0};
    g_array_append_val(s->ports, port);
    return value[0] != '\0';
}

/* It belongs to the port before it. Before any port, it is the default for all. */
static bool read_baud(settings *s, const char *value)
{
    uint64_t baud = 0;
    if (!read_number(value, UINT32_MAX, &baud) || baud_to_speed((unsigned)baud) == B0) {
        return false;
    }
    if (s->ports->len > 0) {
        g_array_index(s->ports, port_setting, s->ports->len - 1).baud = (unsigned)baud;
    } else {
        s->baud = (unsigned)baud;
    }
    return true;
}

static bool read_timeout(settings *s, const char *value)
{
    char *end = NULL;
    s->timeout = g_ascii_strtod(value, &end);
    return *end == '\0' && s->timeout > 0 && s->timeout <= TIMEOUT_MAX;
}

static bool read_limit(settings *s, const char *value)
{
    return read_number(value, UINT64_MAX, &s->limit);
}

static bool read_jobs(settings *s, const char *value)
{
    return read_number(value, JOBS_MAX, &s->jobs);
}

static bool read_pieces(settings *s, const char *value)
{
    return read_number(value, PIECES_MAX, &s->pieces);
}

static bool read_engine(settings *s, const char *value)
{
    s->engine_off = strcmp(value, "off") == 0;
    return s->engine_off || strcmp(value, "on") == 0;
}

static bool read_header(settings *s, const char *value)
{
    (void)s;
    return strcmp(value, "yes") == 0 || strcmp(value, "no") == 0;
}

static bool read_alphabet(settings *s, const char *value)
{
    (void)s;
    return sudoku_is_alphabet(value);
}

static bool read_box(settings *s, const char *value)
{
    g_auto(GStrv) sides = g_strsplit_set(value, "xX", -1);
    uint64_t rows = 0;
    uint64_t columns = 0;
    if (g_strv_length(sides) != 2 || !read_number(sides[0], GRID_SIDE_MAX, &rows) ||
        !read_number(sides[1], GRID_SIDE_MAX, &columns)) {
        return false;
    }
    s->box_rows = (unsigned)rows;
    s->box_columns = (unsigned)columns;
    return rows * columns >= GRID_SIDE_MIN && rows * columns <= GRID_SIDE_MAX;
}

static bool read_cells(settings *s, const char *value)
{
    (void)s;
    return value[0] != '\0' && g_utf8_validate(value, -1, NULL);
}

static bool read_leave(settings *s, const char *value)
{
    return span_to_u64(span_of(value), &s->leave) && s->leave <= TILING_CELLS_MAX;
}

#define IN(field) offsetof(settings, field)

static const flag_rule rules[] = {
    {"port", "DEV", FLAG_PORT, read_port, "a board's serial port (or DLX_PORT); repeat for more",
     0},
    {"baud", "N", FLAG_BAUD, read_baud, "a standard rate to try on that port, 115200 to 3000000",
     0},
    {"native", NULL, FLAG_NATIVE, NULL, "run the firmware on this computer: faster than QEMU", 0},
    {"sim", NULL, FLAG_SIM, NULL, "use the simulated FPGA in place of QEMU", 0},
    {"engine", "on|off", FLAG_ENGINE, read_engine,
     "whether an FPGA searches in hardware; on by default", 0},
    {"jobs", "N", FLAG_JOBS, read_jobs, "share the work among N local devices, 1 to 256", 0},
    {"timeout", "SECONDS", FLAG_TIMEOUT, read_timeout, "give up after this long", 0},
    {"stats", NULL, FLAG_STATS, NULL, "print the device's counters on standard error", 0},
    {"json", NULL, FLAG_JSON, NULL, "print JSON Lines", 0},
    {"svg", "FILE", FLAG_SVG, NULL, "also draw the solutions in this file", IN(svg)},
    {"all", NULL, FLAG_ALL, NULL, "every solution", 0},
    {"limit", "N", FLAG_LIMIT, read_limit, "stop at N solutions, N >= 1", 0},
    {"indices", NULL, FLAG_INDICES, NULL, "a line of option numbers, from 0, for each solution", 0},
    {"count", NULL, FLAG_COUNT, NULL, "print the number of solutions", 0},
    {"verify", NULL, FLAG_VERIFY, NULL, "count twice, in different orders, and compare", 0},
    {"box", "SIZE", FLAG_BOX, read_box, "a Sudoku's boxes as ROWSxCOLUMNS, of 4 to 25 cells", 0},
    {"diagonal", NULL, FLAG_DIAGONAL, NULL, "a Sudoku's long diagonals hold each value once", 0},
    {"regions", "FILE", FLAG_REGIONS, NULL, "a mark for each cell's region, in place of boxes",
     IN(regions)},
    {"cells", "MARKS", FLAG_CELLS, read_cells, "the characters that are a drawn board's cells",
     IN(cells)},
    {"placed", "FILE", FLAG_PLACED, NULL, "a drawing of the board with the pieces already on it",
     IN(placed)},
    {"spare", NULL, FLAG_SPARE, NULL, "pieces may be left over", 0},
    {"leave", "N", FLAG_LEAVE, read_leave, "exactly N of the board's cells stay open", 0},
    {"distinct", NULL, FLAG_DISTINCT, NULL, "count tilings up to the board's symmetry", 0},
    {"no-turn", NULL, FLAG_NO_TURN, NULL, "pieces may not be turned", 0},
    {"no-flip", NULL, FLAG_NO_FLIP, NULL, "pieces may not be turned over", 0},
    {"emit", NULL, FLAG_EMIT, NULL, "print the puzzle as a DLX file, unsolved", 0},
    {"format", "NAME", FLAG_FORMAT, NULL,
     "dlx, cover, matrix, sets, orlib; lines, grids, opensudoku", IN(format)},
    {"encoding", "NAME", FLAG_ENCODING, NULL, "the file's, as iconv names it", IN(encoding)},
    {"header", "yes|no", FLAG_HEADER, read_header, "whether a matrix's first row names its columns",
     IN(header)},
    {"secondary", "COLUMNS", FLAG_SECONDARY, NULL, "of a matrix, by name or from 1: x,y or 4,6-9",
     IN(secondary)},
    {"alphabet", "NAME", FLAG_ALPHABET, read_alphabet,
     "a Sudoku's values start as in 1-G, 0-F or A-P", IN(alphabet)},
    {"pieces", "N", FLAG_PIECES, read_pieces, "how many to split into, 1 to 999999", 0},
    {"out", "DIR", FLAG_OUT, NULL, "where to write them", IN(out)},
    {"help", NULL, FLAG_HELP, NULL, "print this", 0},
    {"version", NULL, FLAG_VERSION, NULL, "print the version", 0},
};

static bool apply(settings *s, const flag_rule *rule, const char *value)
{
    s->given |= rule->bit;
    if (rule->kept_at != 0) {
        G_STRUCT_MEMBER(const char *, s, rule->kept_at) = value;
    }
    if (rule->read != NULL && !rule->read(s, value)) {
        report("bad value '%s' for --%s %s: %s", value, rule->name, rule->value, rule->summary);
        return false;
    }
    return true;
}

static void settle_ports(settings *s)
{
    const char *fallback = g_getenv("DLX_PORT");
    if (s->ports->len == 0 && !settings_has(s, FLAG_SIM | FLAG_NATIVE | FLAG_JOBS) &&
        fallback != NULL && fallback[0] != '\0') {
        (void)read_port(s, fallback);
    }
    for (unsigned i = 0; i < s->ports->len; i++) {
        port_setting *port = &g_array_index(s->ports, port_setting, i);
        port->baud = port->baud != 0 ? port->baud : s->baud;
    }
}

bool settings_parse(settings *s, int argc, char **argv)
{
    enum {
        OPERAND = 1,
        FIRST_RULE = 256
    };
    struct option options[G_N_ELEMENTS(rules) + 1] = {{0}};
    for (int i = 0; i < (int)G_N_ELEMENTS(rules); i++) {
        options[i] = (struct option){rules[i].name, rules[i].value != NULL, NULL, FIRST_RULE + i};
    }
    *s = (settings){.ports = g_array_new(FALSE, FALSE, sizeof(port_setting)),
                    .words = g_ptr_array_new(),
                    .baud = BAUD_FIRST};
    for (int found = 0; (found = getopt_long(argc, argv, "-:h", options, NULL)) != -1;) {
        if (found == OPERAND) {
            g_ptr_array_add(s->words, optarg);
        } else if (found == 'h') {
            s->given |= FLAG_HELP;
        } else if (found < FIRST_RULE) {
            report("%s '%s': see dlxctl --help", found == ':' ? "no value for" : "unknown flag",
                   argv[optind - 1]);
            return false;
        } else if (!apply(s, &rules[found - FIRST_RULE], optarg)) {
            return false;
        }
    }
    for (int i = optind; i < argc; i++) { /* after "--" */
        g_ptr_array_add(s->words, argv[i]);
    }
    settle_ports(s);
    if (settings_has(s, FLAG_SIM) && settings_has(s, FLAG_NATIVE)) {
        report("--sim and --native each name the device: give one of them");
        return false;
    }
    return true;
}

void settings_clear(settings *s)
{
    g_array_unref(s->ports);
    g_ptr_array_unref(s->words);
}

bool settings_has(const settings *s, flag f)
{
    return (s->given & f) != 0;
}

bigcount settings_limit(const settings *s)
{
    return settings_has(s, FLAG_LIMIT) ? bigcount_of(s->limit) : BIGCOUNT_TOO_MANY;
}

bool settings_ask_count(const settings *s)
{
    return settings_has(s, FLAG_COUNT) ||
           (settings_has(s, FLAG_DISTINCT) && !settings_has(s, FLAG_ALL | FLAG_LIMIT));
}

const char *settings_operand(const settings *s, unsigned number)
{
    return s->words->pdata[number + 1];
}

const char *settings_flag_name(flag flags)
{
    const flag_rule *rule = rules;
    while ((rule->bit & flags) == 0) {
        rule++;
    }
    return rule->name;
}

void settings_print_help(void)
{
    for (const flag_rule *rule = rules; rule < rules + G_N_ELEMENTS(rules); rule++) {
        g_autofree char *usage = g_strjoin(" ", rule->name, rule->value, NULL);
        printf("  --%-18s %s\n", usage, rule->summary);
    }
}
