#include "core/series/checks/days.h"

#include <stdlib.h>

#include "core/base/calendar.h"

/* In lighter winds the heights come apart, and cups differ in how they start. */
#define COMPARABLE_MS 3.5

/* A day is judged on at most so many of its records. */
enum { SAMPLES = 48 };

typedef struct day_sample {
    size_t count;
    double speed_ms[SAMPLES][WF_MAX_HEIGHTS];
    size_t present[WF_MAX_HEIGHTS];
} day_sample;

static void sample_day(const wf_mast_days *days, size_t first, size_t end, day_sample *out)
{
    out->count = 0;
    for (size_t c = 0; c < days->cup_count; c++)
        out->present[c] = 0;
    for (size_t i = first; i < end; i += (end - first + SAMPLES - 1) / SAMPLES) {
        double *speed_ms = out->speed_ms[out->count], sum = 0, known = 0;
        for (size_t c = 0; c < days->cup_count; c++) {
            speed_ms[c] = wf_sound_value(days->cups[c], i);
            sum += isnan(speed_ms[c]) ? 0 : speed_ms[c];
            known += !isnan(speed_ms[c]);
        }
        if (known < 2 || sum < COMPARABLE_MS * known)
            continue;
        out->count++;
        for (size_t c = 0; c < days->cup_count; c++)
            out->present[c] += isnan(speed_ms[c]) ? 0U : 1U;
    }
}

/* A cup takes part if it has most of the day's samples, and a sample counts if all those cups have it. */
static bool average_day(const day_sample *sample, size_t cup_count, size_t least, double *log_speed)
{
    double sums[WF_MAX_HEIGHTS] = {0};
    size_t counted = 0;
    for (size_t i = 0; i < sample->count; i++) {
        bool whole = true;
        for (size_t c = 0; c < cup_count; c++)
            whole &= sample->present[c] * 4 < sample->count * 3 || !isnan(sample->speed_ms[i][c]);
        for (size_t c = 0; whole && c < cup_count; c++)
            sums[c] += sample->speed_ms[i][c];
        counted += whole;
    }
    for (size_t c = 0; c < cup_count; c++)
        log_speed[c] = sums[c] > 0 ? log(sums[c] / (double)counted) : NAN;
    return counted >= least;
}

wf_status wf_mast_days_of(wf_series *series, wf_mast_days *days, wf_error *error)
{
    *days = (wf_mast_days){0};
    for (size_t s = 0; s < series->sensor_count && days->cup_count < WF_MAX_HEIGHTS; s++)
        if (series->sensors[s].role == WF_SENSOR_SPEED && series->sensors[s].valid > 0)
            days->cups[days->cup_count++] = &series->sensors[s];
    if (days->cup_count < 2 || series->step_s <= 0 || series->step_s > WF_DAY_S)
        return WF_OK;
    const size_t spanned = (size_t)((series->time_s[series->count - 1] - series->time_s[0]) / WF_DAY_S) + 2;
    const size_t most = spanned < series->count ? spanned : series->count;
    days->first = calloc(2 * most, sizeof *days->first);
    days->log_speed = calloc(most * days->cup_count, sizeof *days->log_speed);
    if (!days->first || !days->log_speed)
        return wf_out_of_memory(error);
    days->end = days->first + most;

    /* A sixth of the day. */
    const size_t least = (size_t)fmax(fmin((double)WF_DAY_S / (double)series->step_s, SAMPLES) / 6, 1);
    day_sample sample = {0};
    for (size_t first = 0, end; first < series->count; first = end) {
        end = wf_first_at(series, (wf_floor_div(series->time_s[first], WF_DAY_S) + 1) * WF_DAY_S);
        sample_day(days, first, end, &sample);
        days->first[days->day_count] = first;
        days->end[days->day_count] = end;
        days->day_count +=
            average_day(&sample, days->cup_count, least, wf_log_speeds_on(days, days->day_count));
    }
    return WF_OK;
}

void wf_mast_days_free(wf_mast_days *days)
{
    free(days->first);
    free(days->log_speed);
    *days = (wf_mast_days){0};
}
