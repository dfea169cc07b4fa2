#include "analysis/options/pinning.h"

#include <string.h>

static const char *const pinned_options[] = {"years",      "months", "hours",  "sector",
                                             "hub-height", "speed",  "station"};

/* The option whose item starts here, or NULL. */
static const wf_option *option_at(const char *text)
{
    for (size_t i = 0; i < WF_COUNT(pinned_options); i++) {
        const size_t length = strlen(pinned_options[i]);
        if (strncmp(text, pinned_options[i], length) == 0 && text[length] == '=')
            return wf_option_named(pinned_options[i]);
    }
    return NULL;
}

/* A name from a file may hold a ';', so its item ends only where another starts. */
static const char *end_of_item(const wf_option *option, const char *item)
{
    const char *end = item + strcspn(item, ";");
    while (*end && option->kind == &wf_kind_text && !option_at(end + 1))
        end += 1 + strcspn(end + 1, ";");
    return end;
}

static wf_status apply(const char *items, wf_settings *settings, wf_error *error)
{
    wf_status status = WF_OK;
    while (*items && status == WF_OK) {
        const wf_option *option = option_at(items);
        if (!option)
            return wf_fail(error, WF_ERR_ARGUMENT,
                           "'%.*s' is not NAME=VALUE, with a name out of years, months, hours, sector, "
                           "hub-height, speed and station",
                           (int)strcspn(items, ";"), items);
        const char *start = items + strlen(option->name) + 1, *end = end_of_item(option, items);
        char value[sizeof settings->versus];
        wf_format(value, sizeof value, "%.*s", (int)(end - start), start);
        status = wf_option_set(option, value, settings, error);
        items = *end ? end + 1 : end;
    }
    return status;
}

static wf_status parse_versus(const wf_option *option, const char *text, wf_settings *settings,
                              wf_error *error)
{
    wf_status status = wf_kind_text.parse(option, text, settings, error);
    if (status == WF_OK && *text) {
        wf_settings trial;
        status = wf_pinned_settings(settings, &trial, error);
    }
    return status;
}

static void format_versus(const wf_option *option, const wf_settings *settings, char *out, size_t size)
{
    wf_kind_text.format(option, settings, out, size);
}

const wf_option_kind wf_kind_versus = {.parse = parse_versus, .format = format_versus};

wf_status wf_pinned_settings(const wf_settings *settings, wf_settings *pinned, wf_error *error)
{
    *pinned = *settings;
    pinned->versus[0] = '\0';
    return apply(settings->versus, pinned, error);
}

wf_status wf_pin(wf_settings *settings, wf_error *error)
{
    char items[WF_OPTION_TEXT_SIZE] = "";
    for (size_t i = 0; i < WF_COUNT(pinned_options); i++) {
        const wf_option *option = wf_option_named(pinned_options[i]);
        char value[WF_OPTION_TEXT_SIZE] = "";
        if (!wf_option_is_default(option, settings))
            wf_option_text(option, settings, value, sizeof value);
        wf_append(items, sizeof items, "%s%s=%s", i ? ";" : "", option->name, value);
    }
    return wf_option_set(wf_option_named("versus"), items, settings, error);
}

bool wf_pins_station(const wf_settings *settings)
{
    wf_settings unnamed = *settings;
    unnamed.station[0] = '\0';
    return apply(settings->versus, &unnamed, NULL) == WF_OK && *unnamed.station;
}
