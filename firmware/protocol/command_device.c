/* The commands about the device itself. */
#include "bsp.h"
#include "protocol/commands.h"
#include "protocol/protocol.h"
#include "protocol/reply.h"
#include "protocol/session.h"
#include "protocol/workspace.h"
#include "selftest/selftest.h"

static void add_engine(void)
{
    reply_text("engine", !bsp_has_engine ? "none" : session_allows_engine() ? "on" : "off");
}

void command_engine(span arguments)
{
    if (!span_is(arguments, "on") && !span_is(arguments, "off")) {
        reply_error("bad_argument", "write 'engine on' or 'engine off'");
        return;
    }
    session_allow_engine(span_is(arguments, "on"));
    reply_begin("ok");
    add_engine();
    reply_send();
}

void command_info(span arguments)
{
    (void)arguments;
    const uint32_t listed = arena_content == HOLDS_LIST ? cdll_ln(&arena) : 0;
    reply_begin("ok name=dlxfw");
    reply_number("protocol", PROTOCOL_VERSION);
    reply_text("build", DLXFW_VERSION);
    reply_text("board", bsp_board_name);
    add_engine();
    if (bsp_has_engine) {
        reply_number("engines", 1U + bsp_engine_helpers(0));
    }
    reply_number("arena", CDLL_SLOTS);
    reply_number("used", workspace_has_problem() ? solver.nodes : listed);
    reply_text("holds", workspace_has_problem() ? "problem" : listed > 0 ? "list" : "nothing");
    reply_number("stack_free", bsp_stack_headroom());
    reply_send();
}

static void report_case(const char *name, uint32_t failed_line)
{
    reply_begin("case");
    reply_text("name", name);
    reply_text("result", failed_line == SELFTEST_PASSED ? "pass" : "FAIL");
    if (failed_line != SELFTEST_PASSED) {
        reply_number("line", failed_line);
    }
    reply_send();
}

void command_selftest(span arguments)
{
    (void)arguments;
    uint32_t failed = 0;
    uint64_t instructions = 0;
    arena_content = HOLDS_SCRATCH;
    for (size_t i = 0; i < selftest_case_count; i++) {
        if (session_poll().stop) {
            reply_error("interrupted", "the self-test did not finish");
            return;
        }
        session_write_progress(span_of(""));
        const uint64_t before = bsp_read_counters().instructions;
        const uint32_t failed_line = selftest_cases[i].run(&solver, &arena);
        instructions += bsp_read_counters().instructions - before;
        failed += failed_line != SELFTEST_PASSED;
        report_case(selftest_cases[i].name, failed_line);
    }
    bsp_show(failed == 0 ? BSP_IDLE : BSP_FAULTED);
    reply_begin(failed == 0 ? "ok" : "err selftest_failed");
    reply_number("passed", selftest_case_count - failed);
    reply_number("failed", failed);
    reply_number("instructions", instructions);
    reply_send();
}

void command_checked(span arguments)
{
    uint32_t nonce = 0;
    if (!span_from_hex(arguments, &nonce)) {
        reply_error("bad_argument", "give a nonce of up to 8 lower-case hexadecimal digits");
        return;
    }
    session_enter_checked(nonce);
    reply_begin("ok");
    reply_hex("nonce", nonce);
    reply_number("protocol", PROTOCOL_VERSION);
    reply_send();
}

void command_baud(span arguments)
{
    uint64_t baud = 0;
    const bsp_rates rates = bsp_serial_rates();
    if (!span_to_u64(arguments, &baud) || baud == 0 || baud < rates.least || baud > rates.most) {
        reply_begin_error("bad_baud");
        if (rates.most > 0) {
            reply_number("most", rates.most);
        }
        reply_finish("this device cannot change to that rate");
        return;
    }
    reply_begin("ok");
    reply_number("baud", baud);
    reply_send();
    bsp_serial_set_baud((uint32_t)baud);
}

void command_fault(span arguments)
{
    if (span_is(arguments, "instruction")) {
        bsp_provoke(BSP_FAULT_INSTRUCTION);
    }
    if (span_is(arguments, "access")) {
        bsp_provoke(BSP_FAULT_ACCESS);
    }
    reply_error("bad_argument", "write 'fault instruction' or 'fault access'");
}

void command_reset(span arguments)
{
    (void)arguments;
    reply_begin("ok");
    reply_send();
    bsp_reset();
}
