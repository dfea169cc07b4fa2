/* Options that choose among years, months, hours or methods. Each is stored as flags for what is left out. */
#include <string.h>
#include <strings.h>

#include "analysis/options/options.h"
#include "core/base/parse.h"

typedef struct set_rules {
    bool ranges, wraps; /* wraps: dec-feb runs over the end */
    const char *example;
    bool (*take)(const char **text, size_t *index);
    void (*name)(size_t index, char *out, size_t size);
} set_rules;

static bool take_between(const char **text, int first, int last, size_t *index)
{
    int value;
    if (!wf_take_whole(text, &value) || value < first || value > last)
        return false;
    *index = (size_t)(value - first);
    return true;
}

static bool take_year(const char **text, size_t *index)
{
    return take_between(text, WF_FIRST_YEAR, WF_LAST_YEAR, index);
}

static bool take_hour(const char **text, size_t *index)
{
    return take_between(text, 0, WF_HOURS - 1, index);
}

static bool take_month(const char **text, size_t *index)
{
    static const char *const endings[WF_MONTHS] = {"uary", "ruary", "ch",     "il",   "",      "e",
                                                   "y",    "ust",   "tember", "ober", "ember", "ember"};
    for (*index = 0; *index < WF_MONTHS; ++*index)
        if (wf_take_word(text, wf_month_name((int)*index + 1))) {
            wf_take_word(text, endings[*index]);
            return true;
        }
    return take_between(text, 1, WF_MONTHS, index);
}

static bool take_method(const char **text, size_t *index)
{
    for (*index = 0; *index < WF_METHODS; ++*index) {
        const char *rest = *text;
        if (wf_take_word(&rest, wf_estimators[*index]->id) && (*rest == ',' || !*rest)) {
            *text = rest;
            return true;
        }
    }
    return false;
}

static void name_year(size_t index, char *out, size_t size)
{
    wf_append(out, size, "%zu", index + WF_FIRST_YEAR);
}

static void name_hour(size_t index, char *out, size_t size)
{
    wf_append(out, size, "%zu", index);
}

static void name_month(size_t index, char *out, size_t size)
{
    wf_append(out, size, "%s", wf_month_name((int)index + 1));
}

static void name_method(size_t index, char *out, size_t size)
{
    wf_append(out, size, "%s", wf_estimators[index]->id);
}

static const set_rules *rules_of(const wf_option *option)
{
    static const set_rules years = {
        .ranges = true, .example = "years such as 2012-2014,2017", .take = take_year, .name = name_year};
    static const set_rules months = {.ranges = true,
                                     .wraps = true,
                                     .example = "months such as 12,1,2 or dec-feb",
                                     .take = take_month,
                                     .name = name_month};
    static const set_rules hours = {.ranges = true,
                                    .wraps = true,
                                    .example = "hours from 0 to 23, such as 13-18",
                                    .take = take_hour,
                                    .name = name_hour};
    static const set_rules methods = {.example = "methods such as weibull-ml,gamma-mm (--help names them)",
                                      .take = take_method,
                                      .name = name_method};
    return option->kind == &wf_kind_years    ? &years
           : option->kind == &wf_kind_months ? &months
           : option->kind == &wf_kind_hours  ? &hours
                                             : &methods;
}

static bool take_range(const set_rules *rules, const char **text, bool *skip, size_t count)
{
    size_t first, last;
    if (!rules->take(text, &first))
        return false;
    last = first;
    if (rules->ranges && wf_take_word(text, "-") &&
        (!rules->take(text, &last) || (last < first && !rules->wraps)))
        return false;
    for (size_t i = first; i != last; i = (i + 1) % count)
        skip[i] = false;
    skip[last] = false;
    return true;
}

static wf_status parse_set(const wf_option *option, const char *text, wf_settings *settings, wf_error *error)
{
    const set_rules *rules = rules_of(option);
    bool *skip = (bool *)wf_option_member(option, settings);
    const bool all = !*text || strcasecmp(text, "all") == 0;
    memset(skip, !all, option->size);
    if (all || strcasecmp(text, "none") == 0)
        return WF_OK;
    const char *rest = text;
    bool valid;
    do
        valid = take_range(rules, &rest, skip, option->size);
    while (valid && wf_take_word(&rest, ","));
    return valid && !*rest
               ? WF_OK
               : wf_fail(error, WF_ERR_ARGUMENT, "'%s' is not a list of %s", text, rules->example);
}

static void format_set(const wf_option *option, const wf_settings *settings, char *out, size_t size)
{
    const set_rules *rules = rules_of(option);
    const bool *skip = (const bool *)wf_option_value(option, settings);
    const size_t count = option->size;
    if (!wf_any(skip, count))
        return;
    /* A range that runs over the end is written last, as one. */
    size_t start = 0;
    while (rules->wraps && !skip[count - 1] && !skip[start])
        start++;
    for (size_t i = 0; i < count; i++) {
        const size_t first = i;
        if (skip[(start + i) % count])
            continue;
        while (rules->ranges && i + 1 < count && !skip[(start + i + 1) % count])
            i++;
        wf_append(out, size, "%s", *out ? "," : "");
        rules->name((start + first) % count, out, size);
        if (i > first) {
            wf_append(out, size, "-");
            rules->name((start + i) % count, out, size);
        }
    }
    if (!*out)
        wf_copy(out, size, "none");
}

const wf_option_kind wf_kind_years = {.parse = parse_set, .format = format_set};
const wf_option_kind wf_kind_months = {.parse = parse_set, .format = format_set};
const wf_option_kind wf_kind_hours = {.parse = parse_set, .format = format_set};
const wf_option_kind wf_kind_methods = {.parse = parse_set, .format = format_set};
