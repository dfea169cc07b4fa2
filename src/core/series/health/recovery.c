#include "core/series/health/recovery.h"

#include "core/series/checks/check.h"
#include "core/series/coverage.h"

wf_time_span wf_clock_span(const wf_series *series)
{
    int64_t step_s = 0;
    for (size_t s = 0; s < series->sensor_count; s++)
        if (series->sensors[s].step_s > 0 && (step_s == 0 || series->sensors[s].step_s < step_s))
            step_s = series->sensors[s].step_s;
    return (wf_time_span){.from_s = series->time_s[0],
                          .end_s = series->time_s[series->count - 1] + (step_s ? step_s : 1)};
}

/* Extra reports inside one step must not hide a gap elsewhere. */
static size_t filled_steps(const wf_series *series, const wf_sensor *sensor)
{
    if (sensor->regular_share > 0.99 || wf_step_is_monthly(sensor->step_s))
        return sensor->valid;
    size_t count = 0;
    int64_t last_step = INT64_MIN;
    for (size_t i = sensor->first; i <= sensor->last; i++) {
        const int64_t step = wf_floor_div(series->time_s[i], sensor->step_s);
        if (step != last_step && !isnan(wf_value_at(sensor, i))) {
            last_step = step;
            count++;
        }
    }
    return count;
}

double wf_recovery(const wf_series *series, const wf_sensor *sensor)
{
    if (sensor->valid == 0 || sensor->step_s <= 0)
        return sensor->valid == 0 ? 0 : NAN;
    const wf_time_span whole = wf_clock_span(series);
    const int last_month = wf_month_index(series->time_s[series->count - 1]);
    double expected = 0;
    for (int month = wf_month_index(whole.from_s); month <= last_month; month++) {
        const int64_t from_s = wf_month_start(month), end_s = wf_month_start(month + 1);
        /* A typical year is whole although its months lie years apart. */
        if (series->source.typical_year && wf_first_at(series, from_s) == wf_first_at(series, end_s))
            continue;
        const double seconds =
            fmin((double)end_s, (double)whole.end_s) - fmax((double)from_s, (double)whole.from_s);
        expected += wf_step_is_monthly(sensor->step_s) ? 1 : seconds / (double)sensor->step_s;
    }
    return fmin((double)filled_steps(series, sensor) / expected, 1);
}

static double place_of(wf_time_span whole, int64_t time_s)
{
    return fmin((double)(time_s - whole.from_s) * WF_SLICES / (double)(whole.end_s - whole.from_s),
                WF_SLICES);
}

static void add_gap(wf_slices *slices, wf_time_span whole, int64_t from_s, int64_t end_s)
{
    const double from = place_of(whole, from_s), end = place_of(whole, end_s);
    for (size_t s = (size_t)from; from < end && (double)s < end; s++)
        slices->missing[s] += (float)(fmin(end, (double)s + 1) - fmax(from, (double)s));
}

static void slice_gaps(const wf_series *series, const wf_sensor *sensor, wf_time_span whole,
                       wf_slices *slices)
{
    int64_t before_s = whole.from_s - sensor->step_s;
    for (size_t i = sensor->first; sensor->valid > 0 && i <= sensor->last; i++) {
        if (isnan(wf_value_at(sensor, i)))
            continue;
        if (wf_is_gap(series->time_s[i] - before_s, sensor->step_s))
            add_gap(slices, whole, before_s + sensor->step_s, series->time_s[i]);
        before_s = series->time_s[i];
    }
    add_gap(slices, whole, before_s + sensor->step_s, whole.end_s);
}

void wf_slice_sensor(const wf_series *series, const wf_sensor *sensor, wf_slices *slices)
{
    const wf_time_span whole = wf_clock_span(series);
    *slices = (wf_slices){0};
    slice_gaps(series, sensor, whole, slices);
    size_t shortest[WF_SLICES] = {0};
    wf_flagged span;
    for (size_t at = 0; wf_next_flagged(series, sensor, &at, &span);) {
        const double end = place_of(whole, series->time_s[span.last] + (sensor->step_s ? sensor->step_s : 1));
        for (size_t s = (size_t)place_of(whole, series->time_s[span.first]); (double)s < end; s++)
            if (slices->missing[s] < 1 && (shortest[s] == 0 || span.count < shortest[s])) {
                shortest[s] = span.count;
                slices->flag[s] = (uint8_t)span.flag;
            }
    }
}
