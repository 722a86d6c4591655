/* Reads a problem in Knuth's DLX format, a line at a time. */
#include <string.h>

#include "protocol/intake.h"
#include "protocol/names.h"
#include "protocol/upload_readers.h"

#define UTF8_BOM "\xEF\xBB\xBF"

static bool declare_item(span word, bool secondary)
{
    syntax_item item;
    const syntax_fault fault = syntax_read_item(word, secondary, &item);
    if (fault != SYNTAX_OK) {
        intake_fail_syntax(fault, word);
    } else if (item.name.length > NAME_LENGTH_MAX) {
        intake_fail("name_too_long", item.name,
                    "is over " TEXT_OF(NAME_LENGTH_MAX) " bytes; dlxctl takes longer names");
    } else if (names_find(item.name) != NAME_UNKNOWN) {
        intake_fail_syntax(SYNTAX_ITEM_DECLARED_TWICE, item.name);
    } else if (names_count() == NAMES_MAX) {
        intake_fail("too_many_items", item.name,
                    "is past the limit of " TEXT_OF(NAMES_MAX) "; dlxctl takes more");
    } else {
        names_add(item.name);
        return true;
    }
    return false;
}

/* Two passes, because the solver wants the numbers of items before their bounds. */
static void read_items(span line)
{
    uint32_t primaries = 0;
    bool secondary = false;
    span rest = line;
    for (span word = span_word(&rest); word.length > 0; word = span_word(&rest)) {
        if (!secondary && span_is(word, "|")) {
            secondary = true;
        } else if (!declare_item(word, secondary)) {
            return;
        } else if (!secondary) {
            primaries++;
        }
    }
    dlx_begin(&solver, &arena, primaries, names_count() - primaries);
    for (uint32_t number = 0; number < primaries; number++) { /* all checked above */
        syntax_item item;
        (void)syntax_read_item(span_word(&line), false, &item);
        (void)dlx_set_bounds(&solver, &arena, number, item.lower, item.upper);
    }
}

static bool read_entry(span word)
{
    span name;
    span colour;
    const syntax_fault fault = syntax_read_entry(word, &name, &colour);
    if (fault != SYNTAX_OK) {
        intake_fail_syntax(fault, word);
        return false;
    }
    if (colour.length > 1) {
        intake_fail("colour_too_long", word, "has a colour of over 1 byte; dlxctl takes longer");
        return false;
    }
    const uint16_t code = colour.length == 0 ? DLX_NO_COLOUR : (unsigned char)colour.at[0];
    return intake_add_entry(names_find(name), code, word);
}

static bool read_cost(span word)
{
    uint32_t cost = intake_so_far()->cost;
    const syntax_fault fault = syntax_add_cost(word, &cost);
    if (fault != SYNTAX_OK) {
        intake_fail_syntax(fault, word);
    }
    intake_set_cost(cost);
    return fault == SYNTAX_OK;
}

static void read_option(span line)
{
    if (!intake_begin_option()) {
        return;
    }
    for (span word = span_word(&line); word.length > 0; word = span_word(&line)) {
        if (!(syntax_is_cost(word) ? read_cost(word) : read_entry(word))) {
            return;
        }
    }
    intake_end_option();
}

void upload_text_line(span line)
{
    const size_t bom = strlen(UTF8_BOM);
    if (names_count() == 0 && line.length >= bom && memcmp(line.at, UTF8_BOM, bom) == 0) {
        line = span_after(line, bom);
    }
    if (syntax_is_comment(line)) {
        return;
    }
    if (names_count() == 0) {
        read_items(line);
    } else {
        read_option(line);
    }
}
