/* dlxctl: sends exact-cover problems to the dlxfw firmware, and prints its answers. */
#include <locale.h>
#include <stdio.h>

#include "commands/commands.h"
#include "interrupt.h"
#include "output/streams.h"

typedef struct {
    const char *name;
    status (*run)(const settings *s);
    unsigned operands;
    flag flags;
    const char *usage, *summary;
} command;

#define READS_COVER (FLAG_FORMAT | FLAG_ENCODING | FLAG_HEADER | FLAG_SECONDARY)
#define SHOWS_SOME (FLAG_ALL | FLAG_LIMIT | FLAG_SVG)
#define IS_PUZZLE (FLAG_COUNT | FLAG_VERIFY | FLAG_EMIT)
#define SUDOKU_RULES (FLAG_BOX | FLAG_DIAGONAL | FLAG_REGIONS)
#define TILING_RULES (FLAG_NO_TURN | FLAG_NO_FLIP | FLAG_PLACED | FLAG_SPARE | FLAG_LEAVE)

static const command commands[] = {
    {"solve", command_solve, 1, READS_COVER | SHOWS_SOME | FLAG_INDICES,
     "solve FILE [--all | --limit N] [--indices]", "solve an exact-cover file"},
    {"count", command_count, 1, READS_COVER | FLAG_LIMIT | FLAG_VERIFY,
     "count FILE [--limit N] [--verify]", "count its solutions"},
    {"cheapest", command_cheapest, 1, READS_COVER | FLAG_ALL | FLAG_LIMIT | FLAG_INDICES,
     "cheapest FILE [--limit N] [--indices]", "find its cheapest solution, or the N cheapest"},
    {"sudoku", command_sudoku, 1,
     IS_PUZZLE | SHOWS_SOME | FLAG_FORMAT | FLAG_ENCODING | FLAG_ALPHABET | SUDOKU_RULES,
     "sudoku FILE|GRID [--count | --all]", "solve Sudokus, and check that each is unique"},
    {"queens", command_queens, 1, IS_PUZZLE | SHOWS_SOME, "queens N [--count]", "place N queens"},
    {"tile", command_tile, 2,
     IS_PUZZLE | SHOWS_SOME | FLAG_ENCODING | FLAG_DISTINCT | FLAG_CELLS | TILING_RULES,
     "tile BOARD PIECES [--count] [--distinct]", "such as 6x10 pentominoes, 3x3x3 soma, or files"},
    {"split", command_split, 1, READS_COVER | FLAG_PIECES | FLAG_OUT,
     "split FILE --pieces N --out DIR", "write pieces whose counts add up"},
    {"selftest", command_selftest, 0, 0, "selftest", "run the device's own tests"},
    {"info", command_info, 0, 0, "info", "describe the device"},
    {"ports", command_ports, 0, 0, "ports", "list the serial ports that look like boards"},
    {"console", command_console, 0, 0, "console", "type to the device; Ctrl-] leaves"},
};

static void print_help(void)
{
    puts("Usage: dlxctl [FLAG...] COMMAND [FLAG...]\n\nCommands (FILE may be - for standard "
         "input):");
    for (const command *c = commands; c < commands + G_N_ELEMENTS(commands); c++) {
        printf("  %-43s %s\n", c->usage, c->summary);
    }
    puts("\nFlags:");
    settings_print_help();
    puts("\nExit status: 0 done, 1 no solution or a failed self-test, 2 bad input or usage,\n"
         "3 the device or the link failed, 4 gave up.");
}

static status run_command(const settings *s)
{
    const command *c = commands;
    while (c < commands + G_N_ELEMENTS(commands) && strcmp(c->name, s->words->pdata[0]) != 0) {
        c++;
    }
    if (c == commands + G_N_ELEMENTS(commands)) {
        report("unknown command '%s': see dlxctl --help", (char *)s->words->pdata[0]);
        return STATUS_BAD_INPUT;
    }
    const flag stray = s->given & ~(c->flags | FLAGS_GENERAL);
    if (stray != 0) {
        report("%s does not take --%s", c->name, settings_flag_name(stray));
    }
    if (stray != 0 || s->words->len != c->operands + 1 ||
        (settings_has(s, FLAG_ALL) && settings_has(s, FLAG_LIMIT))) {
        report("usage: dlxctl %s", c->usage);
        return STATUS_BAD_INPUT;
    }
    if (settings_has(s, FLAG_VERIFY) && c->run != command_count && !settings_ask_count(s)) {
        report("--verify checks a count: give --count too");
        return STATUS_BAD_INPUT;
    }
    interrupt_arm(s->timeout);
    return c->run(s);
}

static status run(const settings *s)
{
    if (settings_has(s, FLAG_HELP)) {
        print_help();
    } else if (settings_has(s, FLAG_VERSION)) {
        puts("dlxctl " DLXFW_VERSION);
    } else if (s->words->len == 0) {
        report("no command: see dlxctl --help");
        return STATUS_BAD_INPUT;
    } else {
        return run_command(s);
    }
    return STATUS_DONE;
}

int main(int argc, char **argv)
{
    streams_open();
    setlocale(LC_CTYPE, ""); /* for the choice of line-drawing characters */
    settings s;
    status result = settings_parse(&s, argc, argv) ? run(&s) : STATUS_BAD_INPUT;
    settings_clear(&s);
    if (interrupt_check_output()) {
        result = STATUS_GAVE_UP;
    }
    if (result == STATUS_GAVE_UP) {
        interrupt_explain();
    }
    return (int)result;
}
