/* What each check of the sensors found. */
#include "analysis/explain/figures.h"
#include "core/series/neighbours.h"

enum { MOST_SHOWN = 12 };

static void work_span(const wf_series *series, const wf_sensor *sensor, const wf_flagged *span,
                      wf_working *working)
{
    char from[WF_TIME_TEXT_SIZE], to[WF_TIME_TEXT_SIZE];
    wf_time_text(series->time_s[span->first], from);
    wf_time_text(series->time_s[span->last], to);
    double low = INFINITY, high = -INFINITY;
    for (size_t i = span->first; i <= span->last; i++) {
        low = fmin(low, wf_value_at(sensor, i));
        high = fmax(high, wf_value_at(sensor, i));
    }
    wf_step(working, "%s, %.10s %.5s to %.10s %.5s", sensor->column, from, from + 11, to, to + 11);
    const double factor =
        span->flag == WF_FLAG_SCALE ? wf_reading_factor(series, sensor, span->first, span->last) : NAN;
    if (isnan(factor))
        wf_step(working, "  records: %zu; values from %.4g to %.4g %s", span->count, low, high,
                wf_sensor_unit(sensor->role));
    else
        wf_step(working, "  records: %zu; departure = ln %.3f = %+.3f", span->count, factor, log(factor));
}

void wf_work_check(const wf_analysis *analysis, const wf_check *check, wf_working *working)
{
    const wf_series *series = analysis->marked;
    size_t sensors = 0, spans = 0;
    for (const wf_sensor *sensor = series->sensors; sensor < series->sensors + series->sensor_count;
         sensor++) {
        wf_flagged span;
        sensors += check->roles >> sensor->role & 1;
        for (size_t at = 0; wf_next_flagged(series, sensor, &at, &span);)
            if (span.flag == check->flag && spans++ < MOST_SHOWN)
                work_span(series, sensor, &span, working);
    }
    if (!series->time_s)
        wf_step(working, "The records have no times, so they cannot be checked.");
    else
        wf_step(working, "Sensors of this kind: %zu. Spans flagged: %zu.", sensors, spans);
}
