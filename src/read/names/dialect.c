#include "read/names/dialect.h"

#include "read/bounds.h"
#include "read/cells/number.h"
#include "read/names/order.h"
#include "read/names/rule.h"

#include <math.h>

bool wf_fits_pattern(wf_cell text, wf_cell pattern)
{
    size_t at = 0, in_pattern = 0, after_star = 0, retry = 0;
    while (at < text.size) {
        const bool left = in_pattern < pattern.size;
        if (left && pattern.text[in_pattern] == '*') {
            after_star = ++in_pattern;
            retry = at;
        } else if (left && (pattern.text[in_pattern] == '?' ||
                            wf_lower(pattern.text[in_pattern]) == wf_lower(text.text[at]))) {
            in_pattern++;
            at++;
        } else if (after_star > 0) {
            in_pattern = after_star;
            at = ++retry;
        } else {
            return false;
        }
    }
    while (in_pattern < pattern.size && pattern.text[in_pattern] == '*')
        in_pattern++;
    return in_pattern == pattern.size;
}

unsigned wf_take_part_number(wf_cell *name)
{
    if (name->size < 3 || name->text[name->size - 2] != '#' || name->text[name->size - 3] == ' ' ||
        !wf_is_digit(name->text[name->size - 1]))
        return 0;
    name->size -= 2;
    return (unsigned)(name->text[name->size + 1] - '0');
}

bool wf_dialect_next(wf_dialect_cursor *cursor, const char *keyword, wf_data_entry *entry)
{
    while (wf_next_entry(&cursor->own, entry) || wf_next_entry(&cursor->built_in, entry))
        if (wf_key_starts(entry->key, keyword, &entry->key) || wf_cell_is(entry->key, keyword))
            return true;
    return false;
}

static bool take_count(wf_cell text, size_t most, size_t *count)
{
    double number;
    const bool whole =
        wf_parse_number(text, &number) && number >= 0 && number <= (double)most && number == floor(number);
    *count = whole ? (size_t)number : 0;
    return whole;
}

/* Positions count from 1, and a range includes both ends, as publishers' documents have them. */
static bool take_fields(wf_dialect *dialect, wf_cell text)
{
    dialect->field_count = 0;
    size_t done = 0;
    for (wf_cell last, first; wf_next_item(&text, ' ', &last);) {
        size_t begin, end;
        if (!wf_next_item(&last, '-', &first))
            continue;
        if (!take_count(first, UINT16_MAX, &begin) ||
            !take_count(last.size ? last : first, UINT16_MAX, &end) || begin <= done || end < begin ||
            dialect->field_count == WF_MAX_FIELDS)
            return false;
        dialect->fields[dialect->field_count++] = (wf_fixed_field){(uint16_t)(begin - 1), (uint16_t)end};
        done = end;
    }
    return dialect->field_count > 0;
}

/* The place of the value among the choices, from 1; 0 if it is none of them. */
static unsigned choice_of(wf_cell value, const char *const *choices)
{
    for (unsigned i = 1; choices[i]; i++)
        if (wf_cell_is(value, choices[i]))
            return i;
    return 0;
}

static bool take_option(wf_reading *options, wf_cell name, wf_cell value)
{
    char text[WF_LIST_SIZE];
    wf_cell_copy(text, sizeof text, value);
    if (wf_cell_is(name, "unit"))
        return (options->unit = (wf_unit)choice_of(value, wf_unit_names)) != WF_UNIT_AUTO;
    if (wf_cell_is(name, "date-order"))
        return (options->date_order = (wf_date_order)choice_of(value, wf_order_names)) != WF_ORDER_AUTO;
    if (wf_cell_is(name, "stamps"))
        return (options->stamps = (wf_stamps)choice_of(value, wf_stamps_names)) != WF_STAMPS_AUTO;
    if (wf_cell_is(name, "missing"))
        wf_append(options->missing, WF_LIST_SIZE, "%s%s", options->missing[0] ? ";" : "", text);
    else if (wf_cell_is(name, "column") && wf_check_columns(text, NULL) == WF_OK)
        wf_append(options->columns, WF_LIST_SIZE, "%s%s", options->columns[0] ? ";" : "", text);
    else if (wf_cell_is(name, "speed"))
        wf_copy(options->speed, WF_NAME_SIZE, text);
    else if (wf_cell_is(name, "direction"))
        wf_copy(options->direction, WF_NAME_SIZE, text);
    else if (wf_cell_is(name, "time"))
        wf_copy(options->time, WF_NAME_SIZE, text);
    else
        return false;
    return true;
}

typedef enum outcome { TAKEN, BAD_VALUE, BAD_KEY, NEWER } outcome;

static outcome taken_if(bool sound)
{
    return sound ? TAKEN : BAD_VALUE;
}

static outcome take_switch(wf_dialect *dialect, wf_cell key, wf_cell value)
{
    const struct {
        const char *key;
        bool *value;
    } switches[] = {{"heights row", &dialect->heights_row},
                    {"hour ending", &dialect->hour_ending},
                    {"zero is calm", &dialect->zero_is_calm},
                    {"typical year", &dialect->typical_year},
                    {"south west", &dialect->south_west}};
    for (size_t i = 0; i < WF_COUNT(switches); i++)
        if (wf_cell_is(key, switches[i].key))
            return taken_if((*switches[i].value = wf_cell_is(value, "yes")) || wf_cell_is(value, "no"));
    return BAD_KEY;
}

static outcome take_entry(wf_dialect *dialect, wf_cell key, wf_cell value)
{
    enum { MOST_PREAMBLE_LINES = 1000 };
    wf_cell rest;
    wf_rule_text rule;
    size_t number;
    if (wf_key_starts(key, "column", &rest) || wf_key_starts(key, "line", &rest) ||
        wf_key_starts(key, "fact", &rest))
        return TAKEN;
    if (wf_cell_in(key, "source|header has|header is|preamble has|starts like", '|'))
        return taken_if(value.size > 0);
    if (wf_cell_is(key, "format"))
        return take_count(value, WF_DIALECT_FORMAT, &number) ? TAKEN : NEWER;
    if (wf_cell_is(key, "rule"))
        return taken_if(wf_parse_rule(value, &rule));
    if (wf_cell_is(key, "width"))
        return taken_if(take_count(value, WF_MAX_COLUMNS, &number));
    if (wf_cell_is(key, "names"))
        return taken_if((dialect->names = value).size > 0);
    if (wf_cell_is(key, "fields"))
        return taken_if(take_fields(dialect, value));
    if (wf_cell_is(key, "preamble lines"))
        return taken_if(take_count(value, MOST_PREAMBLE_LINES, &dialect->preamble_lines));
    if (wf_cell_is(key, "date order"))
        return taken_if((dialect->order = (wf_date_order)choice_of(value, wf_order_names)) != WF_ORDER_AUTO);
    if (wf_cell_is(key, "height"))
        return taken_if(wf_parse_number(value, &dialect->height_m) && dialect->height_m > 0 &&
                        dialect->height_m <= WF_MAX_HEIGHT_M);
    return wf_key_starts(key, "option", &rest) ? taken_if(take_option(&dialect->options, rest, value))
                                               : take_switch(dialect, key, value);
}

wf_status wf_dialect_take(wf_dialect *dialect, wf_cell body, const char **line, wf_error *error)
{
    for (wf_data_entry entry; wf_next_entry(&body, &entry);) {
        const outcome result =
            entry.kind == WF_ENTRY_PAIR ? take_entry(dialect, entry.key, entry.value) : BAD_KEY;
        if (result == TAKEN)
            continue;
        char key[WF_NAME_SIZE], value[WF_NAME_SIZE];
        wf_cell_copy(key, sizeof key, entry.key);
        wf_cell_copy(value, sizeof value, entry.value);
        *line = entry.line;
        if (result == NEWER)
            return wf_fail(error, WF_ERR_FORMAT, "format %s needs a newer windfit; this one reads format %d",
                           value, WF_DIALECT_FORMAT);
        return result == BAD_KEY ? wf_fail(error, WF_ERR_FORMAT, "'%s' is no key of a publisher", key)
                                 : wf_fail(error, WF_ERR_FORMAT, "'%s' cannot be '%s'", key, value);
    }
    return WF_OK;
}
