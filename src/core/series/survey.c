#include "core/series/survey.h"

#include <stdlib.h>
#include <string.h>

#include "core/base/calendar.h"

/* Steps are judged on this many records, spread evenly over the series. */
enum { PROBES = 4096 };

typedef struct probes {
    size_t count;
    size_t records[2 * PROBES + 1];
} probes;

static size_t count_between(const wf_sensor *sensor, size_t first, size_t end)
{
    const uint32_t *level = sensor->level, none = (uint32_t)sensor->level_count;
    const wf_reals values = sensor->values;
    uint32_t valid = 0;
    for (size_t i = first; level && i < end; i++)
        valid += level[i] < none;
    for (size_t i = first; wf_has_reals(&values) && i < end; i++)
        valid += isnan(wf_real_at(&values, i)) ? 0U : 1U;
    return valid;
}

/* Of the records that have a value, every so many. */
static void place_probes(const wf_sensor *sensor, size_t count, probes *out)
{
    const size_t stride = (sensor->valid / PROBES) | 1;
    out->count = 0;
    if (sensor->valid == count) {
        for (size_t i = 0; i < count; i += stride)
            out->records[out->count++] = i;
        return;
    }
    for (size_t i = 0, to_skip = 0; i < count;)
        if (to_skip > 0) {
            /* So many records hold no more values than are to be skipped. */
            const size_t end = to_skip < count - i ? i + to_skip : count;
            to_skip -= count_between(sensor, i, end);
            i = end;
        } else if (!isnan(wf_value_at(sensor, i++))) {
            out->records[out->count++] = i - 1;
            to_skip = stride - 1;
        }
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

/* Where most rows are missing, no step is common, but all are multiples of the logger's. A few hours of
 * observation give few distinct steps, and special reports fall on any minute, so neither is taken for that.
 */
static int64_t step_of_sparse_rows(const int64_t *steps, size_t count, size_t distinct, size_t commonest)
{
    enum { FEWEST_DISTINCT = 5, ROWS_PER_STRAY = 50 };
    static const int64_t usual_minutes[] = {1440, 720, 360, 180, 120, 60, 30, 20, 15, 10, 5};
    if (distinct < FEWEST_DISTINCT || commonest * 2 >= count)
        return 0;
    for (size_t u = 0; u < WF_COUNT(usual_minutes); u++) {
        size_t strays = 0;
        for (size_t i = 0; i < count; i++)
            strays += steps[i] % (usual_minutes[u] * WF_MINUTE_S) != 0;
        if (strays * ROWS_PER_STRAY <= count)
            return usual_minutes[u] * WF_MINUTE_S;
    }
    return 0;
}

/* The usual step is the commonest one, and the shortest of equals. */
static void find_time_step(wf_sensor *sensor, const int64_t *time_s, const probes *at)
{
    sensor->step_s = 0;
    sensor->regular_share = 1;
    if (!time_s || sensor->valid < 2)
        return;
    int64_t steps[2 * PROBES + 1];
    size_t count = 0;
    for (size_t p = 0; p < at->count && at->records[p] < sensor->last; p++) {
        size_t next = at->records[p] + 1;
        while (isnan(wf_value_at(sensor, next)))
            next++;
        const int64_t step_s = time_s[next] - time_s[at->records[p]];
        steps[count++] = is_one_month(step_s) ? 31 * WF_DAY_S : step_s;
    }
    /* Most clocks are even, and then there is nothing to sort. */
    if (count > 1 && memcmp(steps, steps + 1, (count - 1) * sizeof steps[0]) != 0)
        qsort(steps, count, sizeof steps[0], compare_steps);
    size_t longest = 0, distinct = 0;
    for (size_t start = 0, end = 0; start < count; start = end, distinct++) {
        while (end < count && steps[end] == steps[start])
            end++;
        if (end - start > longest) {
            longest = end - start;
            sensor->step_s = steps[start];
        }
    }
    const int64_t sparse_s =
        is_one_month(sensor->step_s) ? 0 : step_of_sparse_rows(steps, count, distinct, longest);
    if (sparse_s > 0 && sparse_s < sensor->step_s)
        sensor->step_s = sparse_s;
    size_t regular = 0;
    for (size_t i = 0; i < count; i++)
        regular +=
            steps[i] % sensor->step_s == 0 || (is_one_month(sensor->step_s) && steps[i] > sensor->step_s);
    sensor->regular_share = (double)regular / (double)count;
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
static double even_spacing(const wf_sensor *sensor)
{
    const size_t first = sensor->level_ms[0] > 0 ? 0 : 1;
    if (sensor->level_count < first + 6 || sensor->level_count > 400)
        return 0;
    const size_t middle = (first + sensor->level_count) / 2 - 1;
    const double step = sensor->level_ms[middle + 1] - sensor->level_ms[middle];
    size_t off = 0;
    for (size_t i = first + 1; i < sensor->level_count; i++) {
        const double steps = (sensor->level_ms[i] - sensor->level_ms[i - 1]) / step;
        off += fabs(steps - round(steps)) > 0.02 || steps < 0.5;
    }
    return off * 20 <= sensor->level_count ? step : 0;
}

static double find_speed_step(const wf_sensor *sensor, const probes *at)
{
    /* Coarsest first. Whole knots, mph and km/h often arrive converted and rounded once more, which is
     * believed only where there are distinct values enough to rule out chance. */
    static const grid exact[] = {
        {1, 1e-6},        {1852.0 / 3600, 1e-6}, {0.5, 1e-6},  {0.44704, 1e-6},    {1 / 3.6, 1e-6},
        {0.25, 1e-6},     {0.2, 1e-6},           {0.1, 1e-6},  {0.05144444, 1e-4}, {0.05, 1e-6},
        {0.044704, 1e-6}, {0.1 / 3.6, 1e-6},     {0.01, 1e-6}, {0.001, 1e-7}};
    static const grid converted[] = {{1, 0.051}, {1852.0 / 3600, 0.066}, {0.44704, 0.051}, {1 / 3.6, 0.051}};
    if (sensor->level_count < 2)
        return 0;
    double values[2 * PROBES + 1];
    size_t count = 0;
    for (size_t p = 0; p < at->count; p++)
        if (wf_value_at(sensor, at->records[p]) > 0)
            values[count++] = wf_value_at(sensor, at->records[p]);
    double step =
        fmax(matching_step(exact, WF_COUNT(exact), values, count), even_spacing(sensor) * (1 - 1e-12));
    if (sensor->level_count >= 8 && step < 0.25)
        step = fmax(step, matching_step(converted, WF_COUNT(converted), values, count));
    /* Some services take whole m/s to be two knots each, so that only even knots occur. */
    const grid doubled = {.step = 2 * step, .slack = converted[1].slack};
    if (sensor->level_count >= 8 && step >= 0.25)
        step = fmax(step, matching_step(&doubled, 1, values, count));
    return step;
}

static double find_direction_step(const wf_sensor *sensor, const probes *at)
{
    static const grid grids[] = {{45, 0.01}, {30, 0.01}, {22.5, 0.51}, {11.25, 0.51},
                                 {10, 0.01}, {5, 0.01},  {1, 0.01}};
    double values[2 * PROBES + 1];
    for (size_t p = 0; p < at->count; p++)
        values[p] = wf_real_at(&sensor->values, at->records[p]);
    return at->count < 10 ? 0 : matching_step(grids, WF_COUNT(grids), values, at->count);
}

static void count_values(wf_sensor *sensor, size_t count)
{
    const bool whole = wf_has_reals(&sensor->values) && !wf_may_lack_reals(&sensor->values);
    const size_t valid = whole ? count : count_between(sensor, 0, count);
    sensor->valid = valid;
    sensor->first = 0;
    sensor->last = valid ? count - 1 : 0;
    while (valid && isnan(wf_value_at(sensor, sensor->first)))
        sensor->first++;
    while (valid && isnan(wf_value_at(sensor, sensor->last)))
        sensor->last--;
}

void wf_survey_sensor(wf_sensor *sensor, const int64_t *time_s, size_t count)
{
    probes at;
    wf_sensor_spell_out(sensor, count);
    count_values(sensor, count);
    place_probes(sensor, count, &at);
    find_time_step(sensor, time_s, &at);
    sensor->resolution = sensor->role == WF_SENSOR_SPEED       ? find_speed_step(sensor, &at)
                         : sensor->role == WF_SENSOR_DIRECTION ? find_direction_step(sensor, &at)
                                                               : 0;
}
