/* Keys that move the cursor and the window of a chart over time, and choose a span. */
#include "tui/marking/marking.h"

enum {
    STEPS_A_WINDOW = 72, /* of the cursor: about a column each on a narrow screen */
    LEAPS_A_WINDOW = 4,
    FEWEST_RECORDS = 12, /* in a window */
    SPANS_A_WINDOW = 3,  /* a flagged span is shown with as much again on either side, */
    FEWEST_AROUND = 72,  /* and among at least so many records */
    PATIENCE_MS = 5000
};

bool wf_on_timeline(wf_app *app)
{
    const wf_series *station = wf_station_of(app);
    const wf_steering steering = wf_view_of(app)->steering;
    return station && station->time_s && station->count > 1 &&
           (steering == WF_STEER_TIME ||
            (steering == WF_STEER_NEIGHBOURS && wf_memory_of(app)->variant == 0));
}

bool wf_need_timeline(wf_app *app)
{
    if (!wf_on_timeline(app))
        wf_say_briefly(app, "This key works on a time series, under 8 Data.");
    return wf_on_timeline(app);
}

/* Brings the viewpoint within the record. A window that holds all of it goes on doing so as the selection
 * changes. */
static void take(wf_app *app, wf_viewpoint viewpoint)
{
    const wf_series *station = wf_station_of(app);
    const wf_interval_s period = wf_viewed_period(station, &app->settings.selection);
    viewpoint = wf_settled_viewpoint(station, &app->settings.selection, viewpoint);
    viewpoint.has_cursor = true;
    if (viewpoint.window.first_s == period.first_s && viewpoint.window.last_s == period.last_s)
        viewpoint.window = (wf_interval_s){0};
    if (app->stretching)
        viewpoint.span = viewpoint.cursor_s < app->anchor_s
                             ? (wf_interval_s){viewpoint.cursor_s, app->anchor_s}
                             : (wf_interval_s){app->anchor_s, viewpoint.cursor_s};
    app->viewpoint = viewpoint;
}

static wf_viewpoint present(const wf_app *app)
{
    wf_viewpoint viewpoint =
        wf_settled_viewpoint(wf_station_of(app), &app->settings.selection, app->viewpoint);
    viewpoint.has_cursor = true;
    return viewpoint;
}

static wf_interval_s window_about(const wf_app *app, int64_t centre_s, double width_s, int fewest_records)
{
    const wf_series *station = wf_station_of(app);
    const double step_s = fmax((double)station->sensors[wf_viewed_index(app)].step_s, 1);
    const int64_t half_s = llround(fmax(width_s, fewest_records * step_s) / 2);
    return (wf_interval_s){centre_s - half_s, centre_s + half_s};
}

/* It moves by at least one record, and so crosses any gap. */
static int64_t moved_cursor(const wf_series *station, int64_t cursor_s, int direction, int64_t distance_s)
{
    const size_t from = wf_record_near(station, cursor_s);
    size_t to = wf_record_near(station, cursor_s + direction * distance_s);
    if (to == from && direction > 0 && to + 1 < station->count)
        to++;
    else if (to == from && direction < 0 && to > 0)
        to--;
    return station->time_s[to];
}

void wf_move_in_time(wf_app *app, int zoom_in, int right)
{
    wf_viewpoint next = present(app);
    const int64_t width_s = next.window.last_s - next.window.first_s;
    if (zoom_in)
        next.window = window_about(app, next.cursor_s, (double)width_s * pow(0.5, wf_clamp(zoom_in, -24, 3)),
                                   FEWEST_RECORDS);
    next.cursor_s = moved_cursor(wf_station_of(app), next.cursor_s, right, width_s / STEPS_A_WINDOW);
    take(app, next);
}

void wf_leap_in_time(wf_app *app, wf_key key)
{
    if (!wf_need_timeline(app))
        return;
    wf_viewpoint next = present(app);
    const int64_t cursor_s = moved_cursor(wf_station_of(app), next.cursor_s, key == '.' ? 1 : -1,
                                          (next.window.last_s - next.window.first_s) / LEAPS_A_WINDOW);
    next.window.first_s += cursor_s - next.cursor_s;
    next.window.last_s += cursor_s - next.cursor_s;
    next.cursor_s = cursor_s;
    take(app, next);
}

void wf_drop_span(wf_app *app)
{
    app->viewpoint.has_span = app->stretching = false;
}

void wf_go_to_flagged(wf_app *app, wf_key key)
{
    if (wf_view_of(app)->steering == WF_STEER_SENSORS) {
        wf_show_view(app, &wf_view_series);
        wf_drop_span(app);
        app->viewpoint.has_cursor = false;
        app->viewpoint.window = (wf_interval_s){0};
    }
    if (!wf_need_timeline(app))
        return;
    /* The flags in force are the painter's. */
    if (!wf_await_picture(app, PATIENCE_MS)) {
        wf_say_briefly(app, "The flags are not ready yet.");
        return;
    }
    const wf_landmark found = key == 'f' ? app->picture->landmarks.later : app->picture->landmarks.earlier;
    if (!found.flag) {
        wf_say_briefly(app, "%s",
                       !app->viewpoint.has_cursor ? "This sensor has no flagged span in the period."
                       : key == 'f' ? "This sensor has no later flagged span in the period; F goes back."
                                    : "This sensor has no earlier flagged span in the period; f goes on.");
        return;
    }
    const int64_t length_s = found.span.last_s - found.span.first_s;
    wf_viewpoint next = present(app);
    next.has_span = true;
    next.span = found.span;
    next.cursor_s = found.span.first_s;
    next.window = window_about(app, found.span.first_s + length_s / 2, SPANS_A_WINDOW * (double)length_s,
                               FEWEST_AROUND);
    app->stretching = false;
    take(app, next);
}

void wf_choose_span(wf_app *app, wf_key key)
{
    (void)key;
    if (!wf_need_timeline(app))
        return;
    app->stretching = !app->stretching;
    if (!app->stretching)
        return;
    wf_viewpoint next = present(app);
    next.has_span = true;
    app->anchor_s = next.cursor_s;
    take(app, next);
    wf_say_briefly(app, "The span starts here. Move the cursor to its other end.");
}
