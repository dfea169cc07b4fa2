#include "analysis/results/sensors/health.h"

#include <stdlib.h>
#include <string.h>

#include "read/common.h"

static int longest_first(const void *left, const void *right)
{
    const wf_flagged *a = left, *b = right;
    return a->count != b->count ? (a->count < b->count) - (a->count > b->count)
                                : (a->first > b->first) - (a->first < b->first);
}

static wf_status list_spans(const wf_series *series, wf_sensor_health *item, wf_error *error)
{
    wf_flagged span;
    size_t count = 0;
    for (size_t at = 0; wf_next_flagged(series, item->sensor, &at, &span);)
        count++;
    if (count == 0)
        return WF_OK;
    item->spans = calloc(2 * count, sizeof *item->spans);
    if (!item->spans)
        return wf_out_of_memory(error);
    for (size_t at = 0; wf_next_flagged(series, item->sensor, &at, &span);)
        item->spans[item->span_count++] = span;
    item->by_length = memcpy(item->spans + count, item->spans, count * sizeof span);
    qsort(item->by_length, count, sizeof span, longest_first);
    for (size_t i = 0; i < count && !item->main_cause; i++)
        item->main_cause = wf_is_suspect(item->by_length[i].flag) ? item->by_length[i].flag : WF_FLAG_NONE;
    return WF_OK;
}

static wf_status assess(wf_analysis *analysis, wf_health *health, wf_error *reason)
{
    const wf_series *series = analysis->marked;
    health->items = calloc(series->sensor_count, sizeof *health->items);
    if (!health->items)
        return wf_out_of_memory(reason);
    health->count = series->sensor_count;
    if (series->time_s)
        health->span = wf_clock_span(series);
    for (size_t s = 0; s < health->count; s++) {
        wf_sensor_health *item = &health->items[s];
        const wf_sensor *sensor = item->sensor = &series->sensors[s];
        const double values = fmax((double)sensor->valid, 1);
        item->suspect_share = (double)sensor->suspects.count / values;
        item->excluded_share = (double)sensor->excluded / values;
        item->recovery = series->time_s ? wf_recovery(series, sensor) : NAN;
        if (series->time_s)
            wf_slice_sensor(series, sensor, &item->slices);
        WF_TRY(list_spans(series, item, reason));
    }
    const wf_faults *faults = analysis->evidence.shares ? wf_analysis_faults(analysis, reason) : NULL;
    for (size_t f = 0; faults && f < faults->count; f++)
        health->items[wf_sensor_index(series, faults->items[f].sensor)].fault = &faults->items[f];
    return WF_OK;
}

static void free_health(wf_health *health)
{
    for (size_t s = 0; s < health->count; s++)
        free(health->items[s].spans);
    free(health->items);
}

WF_RESULT(wf_health, wf_analysis_health, assess, free_health)
