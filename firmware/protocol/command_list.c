/* The list's operations, to try by hand. */
#include <string.h>

#include "protocol/commands.h"
#include "protocol/reply.h"
#include "protocol/workspace.h"

#define VALUES_SHOWN 12U /* of up to 21 characters each, in one line */

typedef enum {
    INIT,
    SHOW,
    CHECK,
    IS_EMPTY,
    IS_FULL,
    LN,
    LN_COUNT,
    HD,
    TL,
    NTH,
    NTH_PREV,
    FIND,
    DEPTH_OF,
    CNS,
    CNS1,
    SNC,
    INS,
    RST,
    TSR,
    DEL,
    REMOVE,
    RESTORE,
    OPERATIONS
} operation;

/* Operands: J a position, N a slot, V a value, and an optional "back". */
static const struct {
    const char *name, *operands;
} operations[OPERATIONS] = {
    [INIT] = {"init", ""},
    [SHOW] = {"show", ""},
    [CHECK] = {"check", ""},
    [IS_EMPTY] = {"is_empty", ""},
    [IS_FULL] = {"is_full", ""},
    [LN] = {"ln", ""},
    [LN_COUNT] = {"ln_count", " [back]"},
    [HD] = {"hd", ""},
    [TL] = {"tl", ""},
    [NTH] = {"nth", " J"},
    [NTH_PREV] = {"nth_prev", " J"},
    [FIND] = {"find", " V [back]"},
    [DEPTH_OF] = {"depth_of", " V [back]"},
    [CNS] = {"cns", " V"},
    [CNS1] = {"cns1", " V"},
    [SNC] = {"snc", " V"},
    [INS] = {"ins", " J V"},
    [RST] = {"rst", ""},
    [TSR] = {"tsr", ""},
    [DEL] = {"del", " J"},
    [REMOVE] = {"remove", " N"},
    [RESTORE] = {"restore", " N"},
};

static const struct {
    const char *name, *words;
} refusals[] = {
    [CDLL_EMPTY] = {"empty", "the list is empty"},
    [CDLL_FULL] = {"full", "no slot is free"},
    [CDLL_RESERVED] = {"reserved_value", "-2^63 is never stored"},
    [CDLL_BAD_POSITION] = {"bad_position", "the position is not below the length"},
    [CDLL_BAD_SLOT] = {"bad_slot", "slots are 0 to 8190"},
    [CDLL_IS_HEAD] = {"is_head", "the head cannot be removed or restored"},
    [CDLL_TOO_SHORT] = {"too_short", "remove needs 3 elements, and restore 2"},
    [CDLL_NOT_LINKED] = {"not_linked", "the slot is free, or already removed"},
    [CDLL_NOT_REMOVED] = {"not_removed", "the slot is free, or linked"},
    [CDLL_GAP_CHANGED] = {"gap_changed", "its old neighbours are no longer next to each other"},
};

typedef struct {
    uint32_t index;
    int64_t value;
    cdll_direction direction;
} operands;

static bool read_operands(const char *wanted, span text, operands *given)
{
    uint64_t index = 0;
    if ((strpbrk(wanted, "JN") != NULL && !span_to_u64(span_word(&text), &index)) ||
        (strchr(wanted, 'V') != NULL && !span_to_i64(span_word(&text), &given->value))) {
        return false;
    }
    given->index = index < UINT32_MAX ? (uint32_t)index : UINT32_MAX;
    text = span_trim(text);
    given->direction = text.length > 0 ? CDLL_BACKWARD : CDLL_FORWARD;
    return text.length == 0 || (strchr(wanted, '[') != NULL && span_is(text, "back"));
}

static void answer_number(const char *key, uint32_t number)
{
    if (number == CDLL_NOWHERE) {
        reply_error("not_found", "the value is not in the list");
        return;
    }
    reply_begin("ok");
    reply_number(key, number);
    reply_send();
}

static void answer_status(cdll_status status)
{
    if (status != CDLL_OK) {
        reply_error(refusals[status].name, refusals[status].words);
        return;
    }
    reply_begin("ok");
    reply_number("length", cdll_ln(&arena));
    reply_key("values");
    for (uint32_t j = 0; j < cdll_ln(&arena) && j < VALUES_SHOWN; j++) {
        reply_add(j == 0 ? "" : ",");
        reply_add_signed(cdll_nth(&arena, j));
    }
    reply_add(cdll_ln(&arena) > VALUES_SHOWN ? ",..." : "");
    reply_send();
}

static void answer_value(int64_t value)
{
    if (value == CDLL_NO_VALUE) {
        answer_status(cdll_is_empty(&arena) ? CDLL_EMPTY : CDLL_BAD_POSITION);
        return;
    }
    reply_begin("ok value=");
    reply_add_signed(value);
    reply_send();
}

static void apply(operation op, operands x)
{
    cdll *a = &arena;
    // clang-format off
    switch (op) {
    case CHECK:    answer_number("well_formed", cdll_is_well_formed(a)); break;
    case IS_EMPTY: answer_number("empty", cdll_is_empty(a)); break;
    case IS_FULL:  answer_number("full", cdll_is_full(a)); break;
    case LN:       answer_number("length", cdll_ln(a)); break;
    case LN_COUNT: answer_number("length", cdll_ln_count(a, x.direction)); break;
    case FIND:     answer_number("slot", cdll_find(a, x.value, x.direction)); break;
    case DEPTH_OF: answer_number("depth", cdll_depth_of(a, x.value, x.direction)); break;
    case HD:       answer_value(cdll_hd(a)); break;
    case TL:       answer_value(cdll_tl(a)); break;
    case NTH:      answer_value(cdll_nth(a, x.index)); break;
    case NTH_PREV: answer_value(cdll_nth_prev(a, x.index)); break;
    case CNS:      answer_status(cdll_cns(a, x.value)); break;
    case CNS1:     answer_status(cdll_cns1(a, x.value)); break;
    case SNC:      answer_status(cdll_snc(a, x.value)); break;
    case INS:      answer_status(cdll_ins(a, x.index, x.value)); break;
    case RST:      answer_status(cdll_rst(a)); break;
    case TSR:      answer_status(cdll_tsr(a)); break;
    case DEL:      answer_status(cdll_del(a, x.index)); break;
    case REMOVE:   answer_status(cdll_remove(a, x.index)); break;
    case RESTORE:  answer_status(cdll_restore(a, x.index)); break;
    default:       answer_status(CDLL_OK); break;
    }
    // clang-format on
}

static void explain_usage(void)
{
    reply_begin_error("bad_argument");
    for (operation op = 0; op < OPERATIONS; op++) {
        reply_add(op == 0 ? " write list, then one of: " : ", ");
        reply_add(operations[op].name);
        reply_add(operations[op].operands);
    }
    reply_finish("(J a position, N a slot, V a 64-bit value)");
}

void command_list(span arguments)
{
    const span name = arguments.length > 0 ? span_word(&arguments) : span_of("show");
    operation op = 0;
    while (op < OPERATIONS && !span_is(name, operations[op].name)) {
        op++;
    }
    operands given = {0};
    if (op == OPERATIONS || !read_operands(operations[op].operands, arguments, &given)) {
        explain_usage();
        return;
    }
    if (op == INIT || arena_content == HOLDS_SCRATCH) {
        workspace_clear();
    }
    if (workspace_has_problem()) {
        reply_error("arena_in_use", "the arena holds a problem: 'list init' discards it");
        return;
    }
    apply(op, given);
}
