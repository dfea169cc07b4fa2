/* Finds what a series does not state: its time step, its instruments' steps and its suspect records. */
#include <stdlib.h>

#include "core/base/calendar.h"
#include "core/series/series.h"

/* Steps are judged on this many records, spread evenly over the series. */
enum { PROBES = 4096 };

static size_t probe_stride(size_t count)
{
    return (count / PROBES) | 1;
}

static int compare_steps(const void *left, const void *right)
{
    const int64_t a = *(const int64_t *)left, b = *(const int64_t *)right;
    return (a > b) - (a < b);
}

static bool is_one_month(int64_t step_s)
{
    return step_s >= 28 * WF_DAY_S && step_s <= 31 * WF_DAY_S;
}

/* The usual step is the commonest one, and the shortest of equals. */
static void find_time_step(wf_series *series)
{
    series->step_s = 0;
    series->regular_share = 1;
    if (!series->time_s || series->count < 2)
        return;
    int64_t steps[2 * PROBES + 1];
    size_t count = 0;
    for (size_t i = 1; i < series->count; i += probe_stride(series->count)) {
        const int64_t step_s = series->time_s[i] - series->time_s[i - 1];
        steps[count++] = is_one_month(step_s) ? 31 * WF_DAY_S : step_s;
    }
    qsort(steps, count, sizeof steps[0], compare_steps);
    size_t longest = 0;
    for (size_t start = 0, end = 0; start < count; start = end) {
        while (end < count && steps[end] == steps[start])
            end++;
        if (end - start > longest) {
            longest = end - start;
            series->step_s = steps[start];
        }
    }
    size_t regular = 0;
    for (size_t i = 0; i < count; i++)
        regular +=
            steps[i] % series->step_s == 0 || (is_one_month(series->step_s) && steps[i] > series->step_s);
    series->regular_share = (double)regular / (double)count;
}

/* A step, and how far a value on it may have moved when it was converted and rounded again. */
typedef struct grid {
    double step, slack;
} grid;

/* The first grid that holds nearly all of the values, or 0. */
static double matching_step(const grid *grids, size_t grid_count, const double *values, size_t count)
{
    for (size_t g = 0; g < grid_count && count > 0; g++) {
        size_t off = 0;
        for (size_t i = 0; i < count && off * 50 <= count; i++)
            off += fabs(values[i] - grids[g].step * round(values[i] / grids[g].step)) > grids[g].slack;
        if (off * 50 <= count)
            return grids[g].step;
    }
    return 0;
}

/* Any other even spacing, such as a cup's pulses or the bin centres of a climate. */
static double even_spacing(const wf_series *series)
{
    const size_t first = series->level_ms[0] > 0 ? 0 : 1;
    if (series->level_count < first + 6 || series->level_count > 400)
        return 0;
    const size_t middle = (first + series->level_count) / 2 - 1;
    const double step = series->level_ms[middle + 1] - series->level_ms[middle];
    size_t off = 0;
    for (size_t i = first + 1; i < series->level_count; i++) {
        const double steps = (series->level_ms[i] - series->level_ms[i - 1]) / step;
        off += fabs(steps - round(steps)) > 0.02 || steps < 0.5;
    }
    return off * 20 <= series->level_count ? step : 0;
}

static double find_speed_step(const wf_series *series)
{
    /* Coarsest first. Whole knots, mph and km/h often arrive converted and rounded once more, which is
     * believed only where there are distinct values enough to rule out chance. */
    static const grid exact[] = {
        {1, 1e-6},        {1852.0 / 3600, 1e-6}, {0.5, 1e-6},  {0.44704, 1e-6},    {1 / 3.6, 1e-6},
        {0.25, 1e-6},     {0.2, 1e-6},           {0.1, 1e-6},  {0.05144444, 1e-4}, {0.05, 1e-6},
        {0.044704, 1e-6}, {0.1 / 3.6, 1e-6},     {0.01, 1e-6}, {0.001, 1e-7}};
    static const grid converted[] = {{1, 0.051}, {1852.0 / 3600, 0.066}, {0.44704, 0.051}, {1 / 3.6, 0.051}};
    if (series->level_count < 2)
        return 0;
    double values[2 * PROBES + 1];
    size_t count = 0;
    for (size_t i = 0; i < series->count; i += probe_stride(series->count))
        if (wf_speed_at(series, i) > 0)
            values[count++] = wf_speed_at(series, i);
    double step =
        fmax(matching_step(exact, WF_COUNT(exact), values, count), even_spacing(series) * (1 - 1e-12));
    if (series->level_count >= 8 && step < 0.25)
        step = fmax(step, matching_step(converted, WF_COUNT(converted), values, count));
    return step;
}

static double find_direction_step(const wf_series *series)
{
    static const grid grids[] = {{45, 0.01}, {30, 0.01}, {22.5, 0.51}, {11.25, 0.51},
                                 {10, 0.01}, {5, 0.01},  {1, 0.01}};
    double values[2 * PROBES + 1];
    size_t count = 0;
    for (size_t i = 0; series->direction_deg && i < series->count; i += probe_stride(series->count))
        if (!isnan(series->direction_deg[i]))
            values[count++] = series->direction_deg[i];
    return count < 10 ? 0 : matching_step(grids, WF_COUNT(grids), values, count);
}

static void mark(wf_series *series, size_t record, wf_flag flag)
{
    if (series->flags[record] & (WF_FLAG_STUCK | WF_FLAG_SPIKE))
        return;
    series->flags[record] |= (uint8_t)flag;
    char text[64] = "";
    if (series->suspects.example_count < WF_MAX_EXAMPLES)
        wf_format(text, sizeof text, "%s %.4g m/s", flag == WF_FLAG_STUCK ? "stuck at" : "spike to",
                  wf_speed_at(series, record));
    wf_tally_add(&series->suspects, series->line ? series->line[record] : 0, text);
}

/* A sensor is stuck when it repeats one value for 12 records and 6 hours. A coarse instrument repeats
 * itself honestly, and so does still air: those get 24 records and 24 hours, and 24 records and 3 days. */
static bool is_stuck(const wf_series *series, size_t first, size_t end)
{
    const bool still = wf_speed_at(series, first) == 0, coarse = series->speed_step_ms >= 0.25;
    const int64_t needed_s = still ? 3 * WF_DAY_S : coarse ? WF_DAY_S : 6 * WF_HOUR_S;
    return end - first >= (still || coarse ? 24U : 12U) &&
           series->time_s[end - 1] - series->time_s[first] + series->step_s >= needed_s;
}

/* A spike stands 10 m/s above both close neighbours, and at more than three times their speed. */
#define SPIKE_RISE_MS 10.0

static bool is_spike(const wf_series *series, size_t record)
{
    if (record == 0 || record + 1 == series->count)
        return false;
    const double speed = wf_speed_at(series, record);
    if (speed <= 3 * wf_speed_at(series, record - 1))
        return false;
    const double around = fmax(wf_speed_at(series, record - 1), wf_speed_at(series, record + 1));
    return speed > around + SPIKE_RISE_MS && speed > 3 * around && series->step_s < WF_DAY_S &&
           series->time_s[record + 1] - series->time_s[record - 1] <= 4 * series->step_s;
}

static void find_suspects(wf_series *series)
{
    size_t run_start = 0;
    for (size_t i = 1; i <= series->count; i++) {
        if (i < series->count && series->level[i] == series->level[run_start])
            continue;
        if (i - run_start >= 12 && is_stuck(series, run_start, i))
            for (size_t j = run_start; j < i; j++)
                mark(series, j, WF_FLAG_STUCK);
        else if (is_spike(series, i - 1))
            mark(series, i - 1, WF_FLAG_SPIKE);
        run_start = i;
    }
}

wf_status wf_series_survey(wf_series *series, wf_error *error)
{
    find_time_step(series);
    series->speed_step_ms = find_speed_step(series);
    series->direction_step_deg = find_direction_step(series);
    free(series->flags);
    series->suspects = (wf_tally){0};
    series->flags = calloc(series->count + 1, sizeof *series->flags);
    if (!series->flags)
        return wf_out_of_memory(error);
    if (series->time_s)
        find_suspects(series);
    return WF_OK;
}
