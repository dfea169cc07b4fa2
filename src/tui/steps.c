/* Keys that step a setting. */
#include <string.h>

#include "analysis/options/pinning.h"
#include "tui/actions.h"
#include "tui/terminal.h"

/* Goes through "all" and then each single month or year that has records, round and round. */
static void step_period(wf_app *app, bool *skip, int count, bool by_year, bool forward)
{
    const wf_series *station = wf_station_of(app);
    if (!station || !station->time_s) {
        wf_say_briefly(app, "%s", station ? "these records have no times" : "no file is open");
        return;
    }
    int at = forward ? -1 : count;
    for (int i = 0; wf_any(skip, (size_t)count) && i < count; i++)
        if (!skip[i] && (forward || at == count))
            at = i;
    do
        at += forward ? 1 : -1;
    while (at >= 0 && at < count &&
           wf_records_in(app, by_year ? (wf_period){.year = WF_FIRST_YEAR + at}
                                      : (wf_period){.month = at + 1}) == 0);
    const bool found = at >= 0 && at < count;
    memset(skip, found, (size_t)count);
    if (found)
        skip[at] = false;
}

void wf_step_month(wf_app *app, wf_key key)
{
    step_period(app, app->settings.selection.skip_month, WF_MONTHS, false, key == ']');
}

void wf_step_year(wf_app *app, wf_key key)
{
    step_period(app, app->settings.selection.skip_year, WF_YEARS, true, key == '}');
}

/* The hub height moves in steps of 10 m, and of 2 m below 10 m. */
void wf_step_hub(wf_app *app, wf_key key)
{
    const double now_m = wf_hub_of(app), step_m = now_m < 10 || (now_m == 10 && key == '-') ? 2 : 10;
    const double next_m = step_m * (key == '-' ? ceil(now_m / step_m) - 1 : floor(now_m / step_m) + 1);
    if (next_m >= 2 && next_m <= 300)
        wf_set(app, "hub-height", "%g", next_m);
}

void wf_step_station(wf_app *app, wf_key key)
{
    const size_t count = wf_station_count(app);
    if (count > 1)
        wf_set_station(app,
                       (wf_station_index(app->data->dataset, &app->settings) + (key == '>' ? 1 : count - 1)) %
                           count);
}

void wf_step_look(wf_app *app, wf_key key)
{
    (void)key;
    if (app->settings.output.ascii || !wf_locale_is_utf8()) {
        wf_say_briefly(app, "ASCII stays, because %s",
                       app->settings.output.ascii ? "of --ascii" : "the locale is not UTF-8");
        return;
    }
    const wf_look now = wf_look_of(app);
    app->settings.output.look = now == WF_LOOK_ASCII     ? WF_LOOK_BRAILLE
                                : now == WF_LOOK_BRAILLE ? WF_LOOK_BLOCKS
                                                         : WF_LOOK_ASCII;
    wf_say_briefly(app, "Look: %s", wf_option_named("look")->choice(app->settings.output.look));
}

void wf_toggle_pin(wf_app *app, wf_key key)
{
    (void)key;
    if (!app->data || *app->settings.versus) {
        wf_say_briefly(app, app->data ? "Nothing is pinned now." : "no file is open");
        app->settings.versus[0] = '\0';
        return;
    }
    if (wf_station_count(app) > 1)
        wf_set_station(app, wf_station_index(app->data->dataset, &app->settings));
    wf_error error;
    if (wf_pin(&app->settings, &error) != WF_OK)
        wf_say_briefly(app, "%s", error.message);
}

void wf_reset(wf_app *app, wf_key key)
{
    (void)key;
    static const char *const names[] = {"years",        "months",          "hours",   "sector", "average",
                                        "min-coverage", "exclude-suspect", "methods", "bin",    "rank",
                                        "sectors",      "hub-height",      "hand-k",  "hand-c"};
    for (size_t i = 0; i < WF_COUNT(names); i++)
        wf_set(app, names[i], "%s", "");
    app->viewpoint = (wf_viewpoint){0};
    app->stretching = false;
    app->back.set = false;
}
