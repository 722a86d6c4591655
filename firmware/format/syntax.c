#include "format/syntax.h"

static const struct {
    const char *name, *words;
} faults[] = {
    [SYNTAX_OK] = {"none", "is fine"},
    [SYNTAX_BAD_NAME] = {"bad_name", "is no item name: a name is not empty and has no ':' or '|'"},
    [SYNTAX_BAD_COLOUR] = {"bad_colour", "needs one colour after its ':'"},
    [SYNTAX_BAD_BOUNDS] = {"bad_bounds", "has bad bounds: write v|name or u:v|name, with v >= 1"},
    [SYNTAX_REVERSED_BOUNDS] = {"reversed_bounds", "has a lower bound above its upper bound"},
    [SYNTAX_BOUNDS_ON_SECONDARY] = {"bounds_on_secondary", "is secondary, and takes no bounds"},
    [SYNTAX_SECOND_BAR] = {"second_bar", "is a second bar: one alone starts the secondary items"},
    [SYNTAX_ITEM_DECLARED_TWICE] = {"item_declared_twice", "is declared twice"},
    [SYNTAX_UNKNOWN_ITEM] = {"unknown_item", "is an unknown item: it is not on the item line"},
    [SYNTAX_ITEM_REPEATED] = {"item_repeated", "is in this option twice"},
    [SYNTAX_COLOUR_ON_PRIMARY] = {"colour_on_primary", "gives a colour to a primary item"},
    [SYNTAX_BAD_COST] = {"bad_cost", "is no cost: write |N, with N a whole number from 0 up"},
    [SYNTAX_COST_TOO_LARGE] = {"cost_too_large",
                               "is too much: an option may cost " TEXT_OF(SYNTAX_COST_MAX)},
};

const char *syntax_fault_name(syntax_fault fault)
{
    return faults[fault].name;
}

const char *syntax_fault_words(syntax_fault fault)
{
    return faults[fault].words;
}

bool syntax_is_comment(span line)
{
    const span text = span_trim(line);
    return text.length == 0 || text.at[0] == '|';
}

static bool is_name(span text)
{
    for (size_t i = 0; i < text.length; i++) {
        if (text.at[i] == ':' || text.at[i] == '|' || text.at[i] == '\0') {
            return false;
        }
    }
    return text.length > 0;
}

static uint32_t saturate(uint64_t value)
{
    return value < UINT32_MAX ? (uint32_t)value : UINT32_MAX;
}

syntax_fault syntax_read_bounds(span text, syntax_item *item)
{
    span lower_text = text;
    span upper_text = text;
    (void)span_split(text, ':', &lower_text, &upper_text);
    uint64_t lower = 0;
    uint64_t upper = 0;
    if (!span_to_u64(lower_text, &lower) || !span_to_u64(upper_text, &upper)) {
        return SYNTAX_BAD_BOUNDS;
    }
    if (lower > upper) {
        return SYNTAX_REVERSED_BOUNDS;
    }
    item->lower = saturate(lower);
    item->upper = saturate(upper);
    return upper == 0 ? SYNTAX_BAD_BOUNDS : SYNTAX_OK;
}

syntax_fault syntax_read_item(span word, bool secondary, syntax_item *item)
{
    *item = (syntax_item){word, 1, 1};
    if (span_is(word, "|")) {
        return SYNTAX_SECOND_BAR;
    }
    span bounds;
    if (span_split(word, '|', &bounds, &item->name)) {
        const syntax_fault fault = syntax_read_bounds(bounds, item);
        if (fault != SYNTAX_OK) {
            return fault;
        }
        if (secondary) {
            return SYNTAX_BOUNDS_ON_SECONDARY;
        }
    }
    return is_name(item->name) ? SYNTAX_OK : SYNTAX_BAD_NAME;
}

syntax_fault syntax_read_entry(span word, span *name, span *colour)
{
    *name = word;
    *colour = (span){word.at, 0};
    if (span_split(word, ':', name, colour) && colour->length == 0) {
        return SYNTAX_BAD_COLOUR;
    }
    return is_name(*name) ? SYNTAX_OK : SYNTAX_BAD_NAME;
}

bool syntax_is_cost(span word)
{
    return word.length > 0 && word.at[0] == '|';
}

syntax_fault syntax_add_cost(span word, uint32_t *cost)
{
    uint32_t added = 0;
    bool fits = true;
    for (size_t i = 1; i < word.length; i++) {
        const uint32_t digit = (uint32_t)(unsigned char)word.at[i] - '0';
        if (digit > 9) {
            return SYNTAX_BAD_COST;
        }
        fits = fits && added <= (UINT32_MAX - digit) / 10;
        added = added * 10 + digit;
    }
    if (word.length < 2) {
        return SYNTAX_BAD_COST;
    }
    if (!fits || added > UINT32_MAX - *cost) {
        return SYNTAX_COST_TOO_LARGE;
    }
    *cost += added;
    return SYNTAX_OK;
}
