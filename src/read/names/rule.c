#include "read/names/rule.h"

#include "read/cells/number.h"
#include "read/cells/part.h"
#include "read/names/dialect.h"

/* Lower codes for a missing value, such as 999, are also pressures. */
#define FOUR_NINES 9999.0

/* Cuts the text at the joint, and gives what stood before it. */
static bool take_until(wf_cell *text, const char *joint, wf_cell *before)
{
    const char *at = memmem(text->text, text->size, joint, strlen(joint));
    if (!at)
        return false;
    *before = wf_trim(wf_cell_between(text->text, at));
    *text = wf_cell_between(at + strlen(joint), text->text + text->size);
    return before->size > 0;
}

bool wf_parse_rule(wf_cell text, wf_rule_text *rule)
{
    static const char *const effects[] = {[WF_RULED_CALM] = "calm",
                                          [WF_RULED_MODELLED] = "modelled",
                                          [WF_RULED_DOUBTFUL] = "doubtful",
                                          [WF_RULED_WRONG] = "wrong"};
    *rule = (wf_rule_text){0};
    if (!wf_key_starts(text, "if", &text) || !take_until(&text, " is ", &rule->flag) ||
        !take_until(&text, " then ", &rule->codes) || !take_until(&text, " is ", &rule->target) ||
        rule->codes.size >= WF_RULE_CODES_SIZE)
        return false;
    for (wf_ruling ruling = WF_RULED_CALM; ruling <= WF_RULED_WRONG; ruling++)
        rule->ruling = wf_cell_is(wf_trim(text), effects[ruling]) ? ruling : rule->ruling;
    if (wf_key_starts(text, "in", &text))
        for (wf_quantity quantity = 0; quantity < WF_QUANTITIES && rule->ruling == WF_RULED_NOTHING;
             quantity++) {
            rule->unit = wf_parse_unit(text, quantity);
            rule->unit_of = quantity;
            rule->ruling = wf_is_known(&rule->unit) ? WF_RULED_UNIT : WF_RULED_NOTHING;
        }
    return rule->ruling != WF_RULED_NOTHING;
}

static bool fits_code(wf_cell flag, wf_cell code)
{
    double value, wanted;
    wf_cell rest;
    const bool below = code.text[0] == '<', above = code.text[0] == '>';
    if (below || above)
        return wf_parse_leading_number(flag, &value, &rest) &&
               wf_parse_number(wf_cell_after(code, 1), &wanted) &&
               (below ? value < wanted && value >= 0 : value > wanted) &&
               !(above && wf_is_missing_number(value) && value >= FOUR_NINES);
    /* A spreadsheet turns the code 2 into 2.0. */
    return wf_fits_pattern(flag, code) ||
           (flag.size > code.size + 1 && flag.text[code.size] == '.' && wf_parse_number(flag, &value) &&
            wf_parse_number(code, &wanted) && value == wanted);
}

bool wf_rule_holds(const wf_rule *rule, wf_cell flag)
{
    flag = wf_trim(rule->part ? wf_cell_part(flag, rule->part) : flag);
    if (strcmp(rule->codes, WF_DOUBTING_WORDS) == 0)
        return wf_is_listed(flag, WF_LIST_DOUBTING);
    for (wf_cell codes = wf_cell_of(rule->codes), code; flag.size > 0 && wf_next_item(&codes, ' ', &code);)
        if (code.size > 0 && fits_code(flag, code))
            return true;
    return false;
}
