/* The option that holds a latitude and a longitude. */
#include <string.h>

#include "analysis/options/options.h"
#include "core/base/parse.h"
#include "read/convert/csv_text.h"

/* "-33.9" or "33.9S". */
static bool take_degrees(const char **text, const char *positive, const char *negative, double *degrees)
{
    if (!wf_take_number(text, degrees))
        return false;
    if (*degrees >= 0 && !wf_take_word(text, positive) && wf_take_word(text, negative))
        *degrees = -*degrees;
    return true;
}

static wf_status parse_position(const wf_option *option, const char *text, wf_settings *settings,
                                wf_error *error)
{
    wf_position position;
    memset(&position, 0, sizeof position);
    if (*text && strcasecmp(text, "all") != 0) {
        const char *rest = text;
        position.set = take_degrees(&rest, "N", "S", &position.latitude_deg) && wf_take_word(&rest, ",") &&
                       take_degrees(&rest, "E", "W", &position.longitude_deg) && !*rest;
        if (!position.set || fabs(position.latitude_deg) > 90 || position.longitude_deg < -180 ||
            position.longitude_deg > 360)
            return wf_fail(
                error, WF_ERR_ARGUMENT,
                "'%s' is not a latitude from -90 to 90 and a longitude from -180 to 360, as 55.5,-7.25",
                text);
    }
    memcpy(wf_option_member(option, settings), &position, sizeof position);
    return WF_OK;
}

static void format_position(const wf_option *option, const wf_settings *settings, char *out, size_t size)
{
    wf_position position;
    char latitude[WF_NUMBER_TEXT_SIZE], longitude[WF_NUMBER_TEXT_SIZE];
    memcpy(&position, wf_option_value(option, settings), sizeof position);
    wf_short_number(position.latitude_deg, WF_DOUBLE_DIGITS, latitude);
    wf_short_number(position.longitude_deg, WF_DOUBLE_DIGITS, longitude);
    if (position.set)
        wf_format(out, size, "%s,%s", latitude, longitude);
}

const wf_option_kind wf_kind_position = {.parse = parse_position, .format = format_position};
