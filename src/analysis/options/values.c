/* Options that hold one value. */
#include <string.h>
#include <strings.h>

#include "analysis/options/options.h"
#include "core/base/parse.h"
#include "core/site/rose.h"

static wf_status parse_switch(const wf_option *option, const char *text, wf_settings *settings,
                              wf_error *error)
{
    const bool on = strcasecmp(text, "yes") == 0;
    if (!on && *text && strcasecmp(text, "no") != 0)
        return wf_fail(error, WF_ERR_ARGUMENT, "'%s' is neither yes nor no", text);
    memcpy(wf_option_member(option, settings), &on, sizeof on);
    return WF_OK;
}

static void format_switch(const wf_option *option, const wf_settings *settings, char *out, size_t size)
{
    wf_copy(out, size, *wf_option_value(option, settings) ? "yes" : "no");
}

const wf_option_kind wf_kind_switch = {.parse = parse_switch, .format = format_switch};

/* Takes a decimal comma, and a fraction such as 1/7. "1,000" could be either of two numbers. */
static bool read_number(const char *text, double *value)
{
    char copy[64];
    wf_copy(copy, sizeof copy, text);
    char *comma = strchr(copy, ',');
    if (strlen(text) >= sizeof copy || (comma && strlen(comma + 1) == 3 && copy[0] != '0'))
        return false;
    if (comma)
        *comma = '.';
    const char *rest = copy;
    double divisor = 1;
    if (!wf_take_number(&rest, value) || (wf_take_word(&rest, "/") && !wf_take_number(&rest, &divisor)))
        return false;
    *value /= divisor;
    return !*rest;
}

static wf_status parse_number(const wf_option *option, const char *text, wf_settings *settings,
                              wf_error *error)
{
    double value = option->initial;
    if (*text && strcasecmp(text, "auto") != 0 &&
        !(read_number(text, &value) && value >= option->least && value <= option->most &&
          (!option->whole || value == floor(value))))
        return wf_fail(error, WF_ERR_ARGUMENT, "'%s' is not a %snumber from %.10g to %.10g", text,
                       option->whole ? "whole " : "", option->least, option->most);
    memcpy(wf_option_member(option, settings), &value, sizeof value);
    return WF_OK;
}

static void format_number(const wf_option *option, const wf_settings *settings, char *out, size_t size)
{
    double value;
    memcpy(&value, wf_option_value(option, settings), sizeof value);
    /* The fewest digits that give the same number back; 1/7 takes 17. */
    double again = NAN;
    for (int digits = 15; !isnan(value) && again != value && digits <= 17; digits++) {
        wf_format(out, size, "%.*g", digits, value);
        read_number(out, &again);
    }
}

const wf_option_kind wf_kind_number = {.parse = parse_number, .format = format_number};

_Static_assert(sizeof(wf_unit) == sizeof(unsigned), "a choice is stored as an unsigned");

static wf_status parse_choice(const wf_option *option, const char *text, wf_settings *settings,
                              wf_error *error)
{
    char words[256] = "";
    for (unsigned at = 0; option->choice(at); at++) {
        if (!*text || strcasecmp(text, option->choice(at)) == 0) {
            memcpy(wf_option_member(option, settings), &at, sizeof at);
            return WF_OK;
        }
        wf_append(words, sizeof words, "%s%s", at ? ", " : "", option->choice(at));
    }
    return wf_fail(error, WF_ERR_ARGUMENT, "'%s' is not one of %s", text, words);
}

static void format_choice(const wf_option *option, const wf_settings *settings, char *out, size_t size)
{
    unsigned at;
    memcpy(&at, wf_option_value(option, settings), sizeof at);
    wf_copy(out, size, option->choice(at));
}

const wf_option_kind wf_kind_choice = {.parse = parse_choice, .format = format_choice};

static wf_status parse_text(const wf_option *option, const char *text, wf_settings *settings, wf_error *error)
{
    if (strlen(text) >= option->size)
        return wf_fail(error, WF_ERR_ARGUMENT, "the value is longer than %zu bytes", option->size - 1);
    memcpy(wf_option_member(option, settings), text, strlen(text) + 1);
    return WF_OK;
}

static void format_text(const wf_option *option, const wf_settings *settings, char *out, size_t size)
{
    wf_copy(out, size, (const char *)wf_option_value(option, settings));
}

const wf_option_kind wf_kind_text = {.parse = parse_text, .format = format_text};

typedef struct time_unit {
    const char *name;
    int64_t seconds;
} time_unit;

static const time_unit time_units[] = {{.name = "d", .seconds = WF_DAY_S},
                                       {.name = "h", .seconds = WF_HOUR_S},
                                       {.name = "min", .seconds = WF_MINUTE_S},
                                       {.name = "s", .seconds = 1}};

static wf_status parse_duration(const wf_option *option, const char *text, wf_settings *settings,
                                wf_error *error)
{
    const char *rest = text;
    int64_t span_s = 0;
    int count;
    if (wf_take_whole(&rest, &count))
        for (size_t i = 0; i < WF_COUNT(time_units); i++)
            if (strcasecmp(rest, time_units[i].name) == 0)
                span_s = count * time_units[i].seconds;
    if (*text && strcasecmp(text, "no") != 0 && (span_s == 0 || WF_DAY_S % span_s != 0))
        return wf_fail(error, WF_ERR_ARGUMENT,
                       "'%s' is not a span that divides a day, such as 10min, 1h or 1d", text);
    memcpy(wf_option_member(option, settings), &span_s, sizeof span_s);
    return WF_OK;
}

static void format_duration(const wf_option *option, const wf_settings *settings, char *out, size_t size)
{
    int64_t span_s;
    memcpy(&span_s, wf_option_value(option, settings), sizeof span_s);
    for (size_t i = 0; span_s > 0 && !*out && i < WF_COUNT(time_units); i++)
        if (span_s % time_units[i].seconds == 0)
            wf_format(out, size, "%d%s", (int)(span_s / time_units[i].seconds), time_units[i].name);
}

const wf_option_kind wf_kind_duration = {.parse = parse_duration, .format = format_duration};

static wf_status parse_arc(const wf_option *option, const char *text, wf_settings *settings, wf_error *error)
{
    enum { POINTS = 16 };
    wf_arc arc = {0};
    for (size_t point = 0; point < POINTS; point++)
        if (strcasecmp(text, wf_compass_point((double)point * 360 / POINTS)) == 0)
            arc = wf_sector_arc(point, POINTS);
    if (!arc.set && *text && strcasecmp(text, "all") != 0) {
        const char *rest = text;
        arc.set = wf_take_number(&rest, &arc.from_deg) && wf_take_word(&rest, "-") &&
                  wf_take_number(&rest, &arc.to_deg) && !*rest;
        if (!arc.set || fmin(arc.from_deg, arc.to_deg) < 0 || fmax(arc.from_deg, arc.to_deg) > 360 ||
            arc.from_deg == arc.to_deg)
            return wf_fail(error, WF_ERR_ARGUMENT,
                           "'%s' is neither a compass point nor two directions from 0 to 360, as 225-315",
                           text);
    }
    memcpy(wf_option_member(option, settings), &arc, sizeof arc);
    return WF_OK;
}

static void format_arc(const wf_option *option, const wf_settings *settings, char *out, size_t size)
{
    wf_arc arc;
    memcpy(&arc, wf_option_value(option, settings), sizeof arc);
    if (arc.set)
        wf_format(out, size, "%.9g-%.9g", arc.from_deg, arc.to_deg);
}

const wf_option_kind wf_kind_arc = {.parse = parse_arc, .format = format_arc};
