#include <stdarg.h>
#include <stdio.h>
#include <string.h>

#include "tui/dialogs/dialog.h"
#include "tui/marking/marking.h"
#include "tui/work/wake.h"

enum { PATIENCE_MS = 400 };

const wf_series *wf_station_of(const wf_app *app)
{
    return app->data ? app->data->dataset->stations[wf_station_index(app->data->dataset, &app->settings)]
                     : NULL;
}

size_t wf_station_count(const wf_app *app)
{
    return app->data ? app->data->dataset->count : 0;
}

const wf_view *wf_view_of(const wf_app *app)
{
    return wf_tabs[app->tab].views[app->view_of_tab[app->tab]];
}

wf_memory *wf_memory_of(wf_app *app)
{
    return &app->memories[app->tab][app->view_of_tab[app->tab]];
}

static double measured_height_m(const wf_series *station, const char *speed)
{
    if (!station)
        return NAN;
    return wf_can_choose_speed(station, speed)
               ? wf_or(station->sensors[wf_find_sensor(station, WF_SENSOR_SPEED, speed)].height_m,
                       station->usual_height_m)
               : station->height_m;
}

double wf_hub_of(const wf_app *app)
{
    const double measured_m = measured_height_m(wf_station_of(app), app->settings.reading.speed);
    const wf_site *site = &app->settings.site;
    return wf_or(site->hub_height_m,
                 wf_or(site->height_m, measured_m > 0 ? measured_m : WF_ASSUMED_HEIGHT_M));
}

size_t wf_tab_count(const wf_app *app)
{
    return wf_station_count(app) > 1 ? WF_TABS : WF_STATIONS_TAB;
}

size_t wf_records_in(const wf_app *app, wf_period period)
{
    const wf_series *station = wf_station_of(app);
    const wf_selection *selection = &app->settings.selection;
    if (!station || !station->time_s)
        return 0;
    const int first = period.year ? period.year * WF_MONTHS : wf_month_index(wf_first_time(station));
    const int last = period.year ? first + WF_MONTHS - 1 : wf_month_index(wf_last_time(station));
    size_t records = 0;
    for (int month = first; month <= last; month++) {
        const int year = wf_clamp(month / WF_MONTHS, WF_FIRST_YEAR, WF_LAST_YEAR);
        if (wf_in_period(period, month) && !(period.year ? selection->skip_month[month % WF_MONTHS]
                                                         : selection->skip_year[year - WF_FIRST_YEAR]))
            records += wf_speeds_between(station, wf_first_at(station, wf_month_start(month)),
                                         wf_first_at(station, wf_month_start(month + 1)));
    }
    return records;
}

void wf_set_station(wf_app *app, size_t index)
{
    wf_choice_of_station(app->data->dataset, index, app->settings.station);
}

void wf_say_briefly(wf_app *app, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(app->message, sizeof app->message, format, arguments);
    va_end(arguments);
    app->says_waiting = false;
}

bool wf_set(wf_app *app, const char *name, const char *format, ...)
{
    char value[WF_OPTION_TEXT_SIZE];
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(value, sizeof value, format, arguments);
    va_end(arguments);
    wf_error error;
    if (wf_option_set(wf_option_named(name), value, &app->settings, &error) == WF_OK)
        return true;
    wf_say_briefly(app, "%s", error.message);
    return false;
}

void wf_copy_option(const wf_option *option, const wf_settings *from, wf_settings *to)
{
    memcpy(wf_option_member(option, to), wf_option_value(option, from), option->size);
}

static bool is_same_order(const wf_order *one, const wf_order *other)
{
    return one->data == other->data && one->extras == other->extras && one->view == other->view &&
           one->variant == other->variant && wf_same_viewpoint(&one->viewpoint, &other->viewpoint) &&
           strcmp(one->settings.output.explain, other->settings.output.explain) == 0 &&
           !wf_settings_differ(&one->settings, &other->settings, ~WF_SUBJECT_BIT(OUTPUT));
}

static void order_picture(wf_app *app)
{
    wf_order order = {.serial = app->ordered.serial + 1,
                      .settings = app->settings,
                      .data = app->data,
                      .extras = app->extras,
                      .view = wf_view_of(app),
                      .variant = wf_memory_of(app)->variant,
                      .viewpoint = app->viewpoint};
    for (size_t i = 0; i < app->dialog_count; i++)
        if (app->dialogs[i]->kind->amend)
            app->dialogs[i]->kind->amend(app->dialogs[i], &order);
    if (is_same_order(&order, &app->ordered))
        return;
    /* Orders are compared by the data's address. Holding the data keeps new data from getting the same
     * address. */
    wf_hold(order.data);
    wf_hold(order.extras);
    wf_release(app->ordered.data);
    wf_release(app->ordered.extras);
    app->ordered = order;
    wf_painter_order(app->painter, &order);
}

bool wf_is_settled(const wf_app *app)
{
    return app->picture && app->picture->serial == app->ordered.serial && !app->picture->partial;
}

void wf_apply_sorting(wf_app *app)
{
    const wf_cursor *cursor = &wf_memory_of(app)->cursor;
    wf_block *focus =
        app->picture && app->picture->view == wf_view_of(app) ? wf_focus_of(&app->picture->page) : NULL;
    if (focus && focus->kind == WF_BLOCK_TABLE && cursor->sorted)
        wf_table_sort(&focus->table, wf_shown_field(&focus->table, cursor->sorted - 1), cursor->descending);
    wf_find_viewed_row(app);
}

bool wf_refresh(wf_app *app, int wait_ms)
{
    order_picture(app);
    wf_picture *picture = wf_painter_take(app->painter, wf_is_settled(app) ? 0 : wait_ms);
    if (!picture)
        return false;
    wf_picture_free(app->picture);
    app->picture = picture;
    wf_apply_sorting(app);
    return true;
}

bool wf_await_picture(wf_app *app, int patience_ms)
{
    const int64_t deadline_ms = wf_now_ms() + patience_ms;
    wf_refresh(app, 0);
    for (int64_t left_ms = patience_ms; !wf_is_settled(app) && left_ms > 0;
         left_ms = deadline_ms - wf_now_ms())
        wf_refresh(app, (int)left_ms);
    return wf_is_settled(app);
}

wf_block *wf_focus(wf_app *app)
{
    wf_await_picture(app, PATIENCE_MS);
    return app->picture && app->picture->view == wf_view_of(app) ? wf_focus_of(&app->picture->page) : NULL;
}
