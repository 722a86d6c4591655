#include "protocol/protocol.h"

#include "bsp.h"
#include "link/frame.h"
#include "protocol/commands.h"
#include "protocol/reply.h"
#include "protocol/session.h"
#include "protocol/upload.h"

#define HELP_COLUMN 28U

static void command_help(span arguments);

typedef struct {
    const char *name;
    void (*run)(span arguments);
    const char *usage; /* NULL if it takes no arguments */
    const char *summary;
} command;

static const command commands[] = {
    {"sudoku", command_sudoku, "GRID [LIMIT|all]", "16, 81 or 256 cells; '.' is blank"},
    {"queens", command_queens, "N [LIMIT]", "count the placements, and show the first"},
    {"problem", command_problem, "", "load the DLX file that follows, up to a line '.'"},
    {"count", command_count, "[LIMIT [NODES]]", "count the problem's solutions"},
    {"solve", command_solve, "[LIMIT [NODES]]", "show them"},
    {"cheapest", command_cheapest, "[K [BELOW]]", "show ever cheaper ones"},
    {"list", command_list, "OPERATION ...", "try the list; 'list help' names the operations"},
    {"selftest", command_selftest, NULL, "test the list and the solver on this device"},
    {"info", command_info, NULL, "protocol, build, board and arena"},
    {"engine", command_engine, "on|off", "search in hardware, where there is an engine"},
    {"reset", command_reset, NULL, "restart the device"},
    {"fault", command_fault, "instruction|access", "trap on purpose"},
    {"matrix", command_matrix, "PRIMARY SECONDARY", "for programs: load a packed problem"},
    {"taxes", command_taxes, "ITEM TAX...", "for programs: speed up 'cheapest'"},
    {"checked", command_checked, "NONCE", "for programs: frame lines; Ctrl-C three times ends it"},
    {"baud", command_baud, "RATE", "go faster, until a Ctrl-C arrives at 115200"},
    {"help", command_help, NULL, "this; Ctrl-C stops a search"},
};

#define COMMAND_COUNT (sizeof commands / sizeof commands[0])

static void command_help(span arguments)
{
    (void)arguments;
    for (const command *c = commands; c < commands + COMMAND_COUNT; c++) {
        reply_begin("  ");
        reply_add(c->name);
        reply_add(" ");
        reply_add(c->usage == NULL ? "" : c->usage);
        while (reply_line().length < HELP_COLUMN) {
            reply_add(" ");
        }
        reply_finish(c->summary);
    }
    reply_begin("ok");
    reply_send();
}

static void run_command(span line)
{
    const span name = span_word(&line);
    const span arguments = span_trim(line);
    const command *c = commands;
    while (c < commands + COMMAND_COUNT && !span_is(name, c->name)) {
        c++;
    }
    if (name.length == 0) {
        return;
    }
    if (name.at[0] == FRAME_FROM_HOST) { /* how a host learns that the device was reset */
        reply_error("not_checked", "the device is in the plain mode");
    } else if (c == commands + COMMAND_COUNT) {
        reply_begin_error("unknown_command");
        reply_add_quoted(name);
        reply_finish("is no command: try 'help'");
    } else if (c->usage == NULL && arguments.length > 0) {
        reply_error("bad_argument", "the command takes no arguments");
    } else {
        bsp_show(BSP_IDLE);
        c->run(arguments);
    }
}

bool protocol_serve_line(void)
{
    static const char *const prompts[] = {
        [UPLOAD_IDLE] = "dlx> ",
        [UPLOAD_READING] = "...> ",
        [UPLOAD_SKIPPING] = "(skipping to '.' or Ctrl-C)> ",
    };
    const upload_phase phase = upload_current_phase();
    span line = span_of("");
    const line_event event = session_read(prompts[phase], phase != UPLOAD_SKIPPING, &line);
    if (event == LINE_NONE) {
        return false;
    }
    if (phase != UPLOAD_IDLE) {
        upload_accept(event, line);
    } else if (event == LINE_READY) {
        run_command(line);
    } else if (event == LINE_TOO_LONG) {
        reply_error("line_too_long", LINE_TOO_LONG_WORDS);
    } else if (event == LINE_OVERRUN) {
        /* A new problem may be among what was lost, so the old one must not answer for it. */
        arena_content = workspace_has_problem() ? HOLDS_SCRATCH : arena_content;
        reply_error("overrun", "input was lost");
    }
    return true;
}

void protocol_start(void)
{
    workspace_clear();
    upload_abandon();
    session_enter_plain();
    reply_begin("dlxfw " DLXFW_VERSION " on ");
    reply_add(bsp_board_name);
    reply_finish("- type 'help'");
}

void protocol_report_trap(const char *cause, uint32_t pc, uint32_t address)
{
    workspace_clear();
    upload_abandon();
    bsp_show(BSP_FAULTED);
    reply_begin_error("trap");
    reply_text("cause", cause);
    reply_hex("pc", pc);
    reply_hex("address", address);
    reply_finish("the command was abandoned, and the arena emptied");
}
