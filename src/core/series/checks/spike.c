/* Short bursts of speeds that no wind made. */
#include "core/series/checks/habits.h"
#include "core/series/neighbours.h"

#include <stdlib.h>

#define RISE_MS 10.0
/* Without a neighbour to ask, a burst must also be this many times the wind around it, and be more than the
 * site's squalls: twice its 99th percentile, or a violent storm's speed. A day or more has time for a whole
 * storm to come and go, so there only the percentile counts. */
#define LONE_FACTOR 2.5
#define STORM_MS 30.0
#define HURRICANE_MS 40.0
/* A squall reaches every height, so a neighbour that shows less than this share of the burst denies it. */
#define DENYING_SHARE 0.5

enum { LONGEST_BURST = 6, CLOSE_STEPS = 4, SMOOTH_RUN = 32 };

typedef struct burst {
    size_t first, last, peak;
    double least_ms, around_ms;
    bool one_sided; /* it borders on a gap */
} burst;

static double close_speed(const wf_series *series, const wf_sensor *sensor, size_t record, size_t other)
{
    return other != SIZE_MAX &&
                   llabs(series->time_s[other] - series->time_s[record]) <= CLOSE_STEPS * sensor->step_s
               ? wf_value_at(sensor, other)
               : NAN;
}

/* The burst that starts at this record, if the speed soon falls back as steeply. */
static bool find_burst(const wf_series *series, const wf_sensor *sensor, size_t first, burst *out)
{
    const double before_ms = close_speed(series, sensor, first, wf_value_before(sensor, first));
    *out = (burst){.first = first, .last = first, .peak = first, .least_ms = wf_value_at(sensor, first)};
    for (int64_t length = 1; !(out->least_ms <= before_ms + RISE_MS) &&
                             (length <= LONGEST_BURST || length * sensor->step_s <= WF_HOUR_S);
         length++) {
        const size_t next = wf_value_after(sensor, out->last);
        const double after_ms = close_speed(series, sensor, out->last, next);
        if (!(out->least_ms <= after_ms + RISE_MS) && !(after_ms > before_ms + RISE_MS)) {
            out->around_ms = fmax(before_ms, after_ms);
            out->one_sided = isnan(before_ms + after_ms);
            return !isnan(out->around_ms);
        }
        out->last = next;
        out->least_ms = fmin(out->least_ms, after_ms);
        out->peak = after_ms > wf_value_at(sensor, out->peak) ? next : out->peak;
    }
    return false;
}

static bool is_spike(const wf_sensor *sensor, const wf_neighbours *neighbours, const burst *found,
                     double rare_ms)
{
    const double peak_ms = wf_value_at(sensor, found->peak);
    double seen_ms = NAN;
    for (size_t n = 0; n < neighbours->count; n++)
        seen_ms = fmax(seen_ms, wf_sound_value(neighbours->items[n], found->peak));
    if (seen_ms >= WF_REST_MS && seen_ms < DENYING_SHARE * peak_ms && !found->one_sided)
        return true;
    /* A fault of the logger hits all its channels at once, but far harder than any squall. */
    const bool confirmed = seen_ms >= DENYING_SHARE * peak_ms;
    return found->least_ms > LONE_FACTOR * found->around_ms &&
           peak_ms > (confirmed          ? HURRICANE_MS
                      : found->one_sided ? fmax(STORM_MS, rare_ms)
                                         : rare_ms);
}

/* Whether the SMOOTH_RUN records from this one on follow on from those before them, with no rise large
 * enough. That holds for nearly all, and takes no branch to tell. */
static bool is_smooth(const wf_series *series, const wf_sensor *sensor, size_t first)
{
    const int32_t *level = (const int32_t *)sensor->level + first - 1;
    int32_t low = INT32_MAX, high = 0;
    for (size_t i = 0; i <= SMOOTH_RUN; i++) {
        low = level[i] < low ? level[i] : low;
        high = level[i] > high ? level[i] : high;
    }
    if (sensor->level_ms[high] <= RISE_MS)
        return true;
    const int64_t *time_s = series->time_s + first - 1, close_s = CLOSE_STEPS * sensor->step_s;
    int64_t signs = 0;
    for (size_t i = 0; i < SMOOTH_RUN; i++)
        signs |= close_s - (time_s[i + 1] - time_s[i]);
    return signs >= 0 && sensor->level_ms[high] - sensor->level_ms[low] <= RISE_MS;
}

static wf_status inspect(const wf_series *series, wf_sensor *sensor, wf_error *error)
{
    if (sensor->level_ms[sensor->level_count - 1] <= RISE_MS)
        return WF_OK;
    const wf_neighbours neighbours = wf_neighbours_of(series, sensor);
    const double rare_ms =
        fmin(2 * wf_usual_value(sensor, 0.99), sensor->step_s < WF_DAY_S ? STORM_MS : INFINITY);
    if (neighbours.count == 0 && sensor->level_ms[sensor->level_count - 1] <= rare_ms)
        return WF_OK;
    const int64_t *time_s = series->time_s, close_s = CLOSE_STEPS * sensor->step_s;
    wf_status status = WF_OK;
    for (size_t i = sensor->first, last = sensor->last; i <= last && status == WF_OK; i++) {
        if (i % SMOOTH_RUN == 1 && i + SMOOTH_RUN <= last && is_smooth(series, sensor, i)) {
            i += SMOOTH_RUN - 1;
            continue;
        }
        if (i > 0 && wf_speed_of(sensor, i) - wf_speed_of(sensor, i - 1) <= RISE_MS &&
            time_s[i] - time_s[i - 1] <= close_s)
            continue;
        burst found;
        if (wf_speed_of(sensor, i) > RISE_MS && find_burst(series, sensor, i, &found) &&
            is_spike(sensor, &neighbours, &found, rare_ms)) {
            status = wf_raise_flag(series, sensor, found.first, found.last, WF_FLAG_SPIKE, error);
            i = found.last;
        }
    }
    return status;
}

const wf_check wf_check_spike = {
    .flag = WF_FLAG_SPIKE,
    .id = "spike",
    .name = "spike",
    .mark = '!',
    .title = "Spikes",
    .meaning = "Lightning, a loose wire or a broken message can log a gale out of nowhere. A real storm "
               "builds up and dies down, and a real squall reaches every anemometer of the mast.",
    .rule = "up to 6 records, or 1 h, 10 m/s above those on both sides,\nand over twice what the neighbours "
            "show;\n"
            "or at 2.5 times the speed around them, and above twice\n  the 99th percentile, or 30 m/s in "
            "records under a day\n"
            "  (40 m/s where the neighbours show it too)",
    .roles = WF_ROLE_BIT(SPEED),
    .inspect = inspect,
};
