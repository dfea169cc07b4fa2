/* Keys that exclude or keep the chosen span, and undo that. */
#include <stdlib.h>
#include <string.h>

#include "analysis/options/marking.h"
#include "tui/marking/marking.h"

void wf_remember_marks(wf_app *app, const wf_cleaning_settings *next)
{
    const wf_cleaning_settings *now = &app->settings.cleaning;
    if (strcmp(now->exclude, next->exclude) == 0 && strcmp(now->keep, next->keep) == 0)
        return;
    const size_t exclude_size = strlen(now->exclude) + 1, keep_size = strlen(now->keep) + 1;
    char *both = malloc(exclude_size + keep_size);
    if (!both)
        return;
    memcpy(both, now->exclude, exclude_size);
    memcpy(both + exclude_size, now->keep, keep_size);
    if (app->undo_count == WF_MAX_UNDOS) {
        free(app->undos[0]);
        memmove((void *)app->undos, (const void *)(app->undos + 1), --app->undo_count * sizeof *app->undos);
    }
    app->undos[app->undo_count++] = both;
}

void wf_undo_mark(wf_app *app, wf_key key)
{
    (void)key;
    if (app->undo_count == 0) {
        wf_say_briefly(app, "There is no change of the marks to undo.");
        return;
    }
    wf_cleaning_settings *lists = &app->settings.cleaning;
    char *both = app->undos[--app->undo_count];
    wf_copy(lists->exclude, sizeof lists->exclude, both);
    wf_copy(lists->keep, sizeof lists->keep, both + strlen(both) + 1);
    free(both);
    wf_say_briefly(app, "The last change of the marks is undone. Steps left to undo: %zu.", app->undo_count);
}

void wf_forget_marking(wf_app *app)
{
    while (app->undo_count > 0)
        free(app->undos[--app->undo_count]);
    app->viewpoint = (wf_viewpoint){0};
    app->stretching = false;
}

/* It ends on a whole minute where that takes in no other record, so that its text has no seconds. */
static wf_time_span span_of(const wf_series *station, wf_interval_s chosen)
{
    const bool by_minute =
        chosen.last_s % WF_MINUTE_S == 0 &&
        wf_first_at(station, chosen.last_s + 1) == wf_first_at(station, chosen.last_s + WF_MINUTE_S);
    return (wf_time_span){.from_s = chosen.first_s, .end_s = chosen.last_s + (by_minute ? WF_MINUTE_S : 1)};
}

static wf_status add_mark(const wf_app *app, wf_flagging mark, wf_cleaning_settings *lists, wf_error *error)
{
    /* An older mark may name a sensor by its role, which depends on the anemometer in use. */
    wf_series *station = wf_series_borrow(wf_station_of(app));
    if (!station)
        return wf_out_of_memory(error);
    wf_series_use(station, wf_speed_index(station, app->settings.reading.speed));
    const wf_status status = wf_add_mark(app->data->dataset, station, mark, lists, error);
    wf_series_free(station);
    return status;
}

static void confirm(wf_app *app, const wf_flagging *mark)
{
    const bool all = mark->sensor == WF_NO_SENSOR;
    if (mark->flag == WF_FLAG_EXCLUDED)
        wf_say_briefly(app, "%s",
                       all ? "The span is excluded for all sensors; u undoes it."
                           : "The span is excluded for this sensor; u undoes it.");
    else
        wf_say_briefly(app, "%s",
                       all ? "The span's flags are cleared for all sensors; u undoes it."
                           : "The span's flags are cleared for this sensor; u undoes it.");
}

void wf_mark_span(wf_app *app, wf_key key)
{
    if (!wf_need_timeline(app))
        return;
    if (!app->viewpoint.has_span) {
        wf_say_briefly(app, "Choose a span first: Space starts one, and f finds a flagged one.");
        return;
    }
    const wf_series *station = wf_station_of(app);
    const wf_interval_s chosen = app->viewpoint.span;
    const wf_flagging mark = {.sensor = key == 'D' || key == 'G' ? WF_NO_SENSOR : wf_viewed_index(app),
                              .span = span_of(station, chosen),
                              .flag = key == 'd' || key == 'D' ? WF_FLAG_EXCLUDED : WF_FLAG_NONE};
    if (mark.sensor == WF_NO_SENSOR
            ? wf_first_at(station, mark.span.from_s) == wf_first_at(station, mark.span.end_s)
            : wf_values_within(station, &station->sensors[mark.sensor], chosen) == 0) {
        wf_say_briefly(app, "The span holds no value to mark.");
        return;
    }
    wf_cleaning_settings lists = app->settings.cleaning;
    wf_error error;
    if (add_mark(app, mark, &lists, &error) != WF_OK) {
        wf_say_briefly(app, "%s", error.message);
        return;
    }
    wf_remember_marks(app, &lists);
    app->settings.cleaning = lists;
    /* The cursor goes just past the span, from where f finds the next one. */
    const size_t after = wf_first_at(station, mark.span.end_s);
    app->viewpoint.cursor_s = after < station->count ? station->time_s[after] : chosen.last_s;
    wf_drop_span(app);
    confirm(app, &mark);
}
