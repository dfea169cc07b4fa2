#include "core/series/suspects.h"

#include "core/base/calendar.h"

static wf_status mark(const wf_series *series, wf_sensor *sensor, size_t first, size_t last, wf_flag flag,
                      wf_error *error)
{
    const wf_status status = wf_sensor_need_flags(sensor, series->count, error);
    for (size_t i = first; status == WF_OK && i <= last; i++) {
        if (isnan(wf_value_at(sensor, i)))
            continue;
        sensor->flags[i] = (uint8_t)flag;
        char text[64] = "";
        if (sensor->suspects.example_count < WF_MAX_EXAMPLES)
            wf_format(text, sizeof text, "%s %.4g m/s", flag == WF_FLAG_STUCK ? "stuck at" : "spike to",
                      wf_value_at(sensor, i));
        wf_tally_add(&sensor->suspects, series->line ? series->line[i] : 0, text);
    }
    return status;
}

/* A sensor is stuck when it repeats one value for 12 records and 6 hours. A coarse instrument repeats
 * itself honestly, and so does still air: those get 24 records and 24 hours, and 24 records and 3 days. */
static bool is_stuck(const wf_series *series, const wf_sensor *sensor, size_t first, size_t last,
                     size_t length)
{
    const bool still = wf_value_at(sensor, first) == 0, coarse = sensor->resolution >= 0.25;
    const int64_t needed_s = still ? 3 * WF_DAY_S : coarse ? WF_DAY_S : 6 * WF_HOUR_S;
    return length >= (still || coarse ? 24U : 12U) &&
           series->time_s[last] - series->time_s[first] + sensor->step_s >= needed_s;
}

/* A spike stands 10 m/s above both close neighbours, and at more than three times their speed. */
#define SPIKE_RISE_MS 10.0

static bool is_spike(const wf_series *series, const wf_sensor *sensor, size_t before, size_t record,
                     size_t after)
{
    const double *level_ms = sensor->level_ms, speed = level_ms[sensor->level[record]];
    if (speed <= 3 * level_ms[sensor->level[before]] || after > sensor->last)
        return false;
    const double around = fmax(level_ms[sensor->level[before]], level_ms[sensor->level[after]]);
    return speed > around + SPIKE_RISE_MS && speed > 3 * around && sensor->step_s < WF_DAY_S &&
           series->time_s[after] - series->time_s[before] <= 4 * sensor->step_s;
}

static wf_status check(const wf_series *series, wf_sensor *sensor, wf_error *error)
{
    const uint32_t *level = sensor->level;
    wf_status status = WF_OK;
    size_t start = sensor->first, before = start, last = start, length = 1;
    for (size_t i = start + 1; i <= sensor->last + 1 && status == WF_OK; i++) {
        if (i <= sensor->last && level[i] == sensor->level_count)
            continue;
        if (i > sensor->last || level[i] != level[start]) {
            if (length >= 12 && is_stuck(series, sensor, start, last, length))
                status = mark(series, sensor, start, last, WF_FLAG_STUCK, error);
            else if (is_spike(series, sensor, before, last, i))
                status = mark(series, sensor, last, last, WF_FLAG_SPIKE, error);
            start = i;
            length = 0;
        }
        before = last;
        last = i;
        length++;
    }
    return status;
}

wf_status wf_find_suspects(wf_series *series, wf_error *error)
{
    wf_status status = WF_OK;
    for (size_t s = 0; series->time_s && s < series->sensor_count && status == WF_OK; s++)
        if (series->sensors[s].role == WF_SENSOR_SPEED && series->sensors[s].valid > 0)
            status = check(series, &series->sensors[s], error);
    return status;
}
