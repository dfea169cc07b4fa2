#include "analysis/results/sensors/viewpoint.h"

#include "core/series/checks/check.h"
#include "core/series/neighbours.h"

static bool is_same_interval(wf_interval_s one, wf_interval_s other)
{
    return one.first_s == other.first_s && one.last_s == other.last_s;
}

bool wf_same_viewpoint(const wf_viewpoint *one, const wf_viewpoint *other)
{
    return one->sensor == other->sensor && one->neighbour == other->neighbour &&
           is_same_interval(one->window, other->window) && one->has_cursor == other->has_cursor &&
           one->has_span == other->has_span && one->cursor_s == other->cursor_s &&
           is_same_interval(one->span, other->span);
}

const wf_sensor *wf_viewed_sensor(const wf_series *series, const wf_viewpoint *viewpoint)
{
    return viewpoint->sensor > 0 && viewpoint->sensor <= series->sensor_count
               ? &series->sensors[viewpoint->sensor - 1]
               : series->speed;
}

wf_pair wf_viewed_pair(const wf_series *series, const wf_viewpoint *viewpoint)
{
    const wf_sensor *own = wf_viewed_sensor(series, viewpoint);
    const wf_neighbours others = wf_neighbours_of(series, own);
    return (wf_pair){.series = series,
                     .own = own,
                     .other = others.count ? others.items[viewpoint->neighbour % others.count] : NULL};
}

const wf_sensor *wf_vane_for(wf_pair pair)
{
    if (pair.own->role == WF_SENSOR_DIRECTION)
        return pair.other;
    const wf_sensor *partner = pair.own->role == WF_SENSOR_SPEED
                                   ? wf_partner_with_values(pair.series, pair.own, WF_SENSOR_DIRECTION)
                                   : NULL;
    return partner ? partner : pair.series->vane;
}

wf_interval_s wf_viewed_period(const wf_series *series, const wf_selection *selection)
{
    size_t first = series->count, end = 0;
    const int last_month = wf_month_index(series->time_s[series->count - 1]);
    for (int month = wf_month_index(series->time_s[0]); month <= last_month; month++) {
        const size_t from = wf_first_at(series, wf_month_start(month)),
                     to = wf_first_at(series, wf_month_start(month + 1));
        if (from < to && wf_month_selected(selection, month)) {
            first = from < first ? from : first;
            end = to;
        }
    }
    return (wf_interval_s){series->time_s[end ? first : 0], series->time_s[(end ? end : series->count) - 1]};
}

size_t wf_record_near(const wf_series *series, int64_t time_s)
{
    const size_t at = wf_first_at(series, time_s);
    return at == series->count || (at > 0 && time_s - series->time_s[at - 1] < series->time_s[at] - time_s)
               ? at - 1
               : at;
}

static int64_t within(int64_t time_s, int64_t first_s, int64_t last_s)
{
    return time_s < first_s ? first_s : time_s > last_s ? last_s : time_s;
}

wf_viewpoint wf_settled_viewpoint(const wf_series *series, const wf_selection *selection,
                                  wf_viewpoint viewpoint)
{
    const wf_interval_s period = wf_viewed_period(series, selection);
    const int64_t asked_s = viewpoint.window.last_s - viewpoint.window.first_s,
                  whole_s = period.last_s - period.first_s;
    const int64_t width_s = asked_s > 0 && asked_s < whole_s ? asked_s : whole_s;
    const int64_t cursor_s = viewpoint.has_cursor ? viewpoint.cursor_s : period.first_s + whole_s / 2;
    viewpoint.cursor_s =
        series->time_s[wf_record_near(series, within(cursor_s, period.first_s, period.last_s))];
    const int64_t first_s =
        within(viewpoint.window.first_s, viewpoint.cursor_s - width_s, viewpoint.cursor_s);
    viewpoint.window.first_s = within(first_s, period.first_s, period.last_s - width_s);
    viewpoint.window.last_s = viewpoint.window.first_s + width_s;
    return viewpoint;
}

size_t wf_values_within(const wf_series *series, const wf_sensor *sensor, wf_interval_s interval)
{
    size_t count = 0;
    for (size_t i = wf_first_at(series, interval.first_s), end = wf_first_at(series, interval.last_s + 1);
         i < end; i++)
        count += isnan(wf_value_at(sensor, i)) ? 0U : 1U;
    return count;
}

wf_landmarks wf_analysis_landmarks(const wf_analysis *analysis, const wf_viewpoint *viewpoint)
{
    const wf_series *series = analysis->marked;
    const wf_interval_s period = wf_viewed_period(series, &analysis->settings.selection);
    wf_landmarks found = {0};
    wf_flagged span;
    for (size_t at = 0; wf_next_flagged(series, wf_viewed_sensor(series, viewpoint), &at, &span);) {
        const wf_landmark here = {span.flag, {series->time_s[span.first], series->time_s[span.last]}};
        if (here.span.last_s < period.first_s || here.span.first_s > period.last_s ||
            (viewpoint->has_span && is_same_interval(here.span, viewpoint->span)))
            continue;
        if (!viewpoint->has_cursor || here.span.first_s <= viewpoint->cursor_s)
            found.earlier = here;
        if (!found.later.flag && (!viewpoint->has_cursor || here.span.last_s >= viewpoint->cursor_s))
            found.later = here;
    }
    return found;
}
