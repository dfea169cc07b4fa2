#include "core/series/checks/habits.h"

#include <gsl/gsl_statistics_double.h>

enum { SAMPLE = 2048 };

size_t wf_value_before(const wf_sensor *sensor, size_t record)
{
    while (record > sensor->first)
        if (!isnan(wf_value_at(sensor, --record)))
            return record;
    return SIZE_MAX;
}

size_t wf_value_after(const wf_sensor *sensor, size_t record)
{
    while (record < sensor->last)
        if (!isnan(wf_value_at(sensor, ++record)))
            return record;
    return SIZE_MAX;
}

int64_t wf_duration_s(const wf_series *series, const wf_sensor *sensor, size_t first, size_t last,
                      size_t count)
{
    const int64_t spanned_s = series->time_s[last] - series->time_s[first] + sensor->step_s,
                  covered_s = (int64_t)count * sensor->step_s;
    return spanned_s < covered_s ? spanned_s : covered_s;
}

static double difference(const wf_sensor *sensor, double value, double from)
{
    const double change = value - from;
    return sensor->role != WF_SENSOR_DIRECTION || fabs(change) <= 180 ? change
                                                                      : change - copysign(360, change);
}

static double sampled_quantile(const wf_sensor *sensor, double share, bool of_changes)
{
    double values[SAMPLE + 1];
    size_t count = 0;
    const size_t stride = ((sensor->last - sensor->first) / SAMPLE + 1) | 1;
    for (size_t i = sensor->first; sensor->valid > 0 && i <= sensor->last; i += stride) {
        if (isnan(wf_value_at(sensor, i)))
            i = wf_value_after(sensor, i);
        if (i == SIZE_MAX) /* the last values were flagged, and have been blanked */
            break;
        const size_t next = of_changes ? wf_value_after(sensor, i) : i;
        if (next != SIZE_MAX)
            values[count++] =
                of_changes ? fabs(difference(sensor, wf_value_at(sensor, next), wf_value_at(sensor, i)))
                           : wf_value_at(sensor, i);
    }
    return count ? gsl_stats_select(values, 1, count, (size_t)(share * (double)(count - 1))) : NAN;
}

double wf_usual_value(const wf_sensor *sensor, double share)
{
    return sampled_quantile(sensor, share, false);
}

double wf_usual_change(const wf_sensor *sensor, double share)
{
    return sampled_quantile(sensor, share, true);
}

/* Model data and sheltered sites change so gently that a fixed band would hold real wind. The upper decile of
 * the changes stands even when the sensor is stuck for most of the record; if that too is within the band,
 * the sensor has never moved. */
double wf_still_band(const wf_sensor *sensor, double widest)
{
    const double range = wf_usual_value(sensor, 0.99) - wf_usual_value(sensor, 0.01);
    return (range <= widest ? widest : fmin(widest, wf_usual_change(sensor, 0.9) / 8)) + 1e-6;
}

/* Widens the plateau to one side of it. `low` and `high` count from the value `origin`. */
static void grow(const wf_sensor *sensor, double origin, double band, bool forward, size_t floor,
                 wf_plateau *plateau)
{
    size_t *edge = forward ? &plateau->last : &plateau->first;
    for (size_t i;
         (i = forward ? wf_value_after(sensor, *edge) : wf_value_before(sensor, *edge)) != SIZE_MAX &&
         i >= floor;) {
        const double value = difference(sensor, wf_value_at(sensor, i), origin);
        const double low = value < plateau->low ? value : plateau->low,
                     high = value > plateau->high ? value : plateau->high;
        if (high - low > band)
            return;
        plateau->low = low;
        plateau->high = high;
        plateau->count++;
        *edge = i;
    }
}

/* A look is taken every half of the least length, so that one falls into the first half of any plateau. */
bool wf_may_stand_still(const wf_sensor *sensor, double band, int64_t least_s)
{
    const int64_t least = least_s / sensor->step_s;
    const size_t half = (size_t)(least > WF_SHORTEST_PLATEAU ? least : WF_SHORTEST_PLATEAU) / 2;
    for (size_t look = sensor->first; look <= sensor->last;) {
        size_t i = isnan(wf_value_at(sensor, look)) ? wf_value_after(sensor, look) : look, count = 0;
        const double origin = i == SIZE_MAX ? NAN : wf_value_at(sensor, i);
        for (; i != SIZE_MAX && !(fabs(difference(sensor, wf_value_at(sensor, i), origin)) > 1.001 * band);
             i = wf_value_after(sensor, i))
            if (++count == half)
                return true;
        look = i > look + half ? i : look + half;
    }
    return false;
}

/* Any plateau holds two records that are half its least length apart, so only such pairs need a look. */
bool wf_next_plateau(const wf_series *series, const wf_sensor *sensor, double band, size_t *at,
                     wf_plateau *plateau)
{
    enum { STRIDE = WF_SHORTEST_PLATEAU / 2 };
    const size_t floor = *at > sensor->first ? *at : sensor->first;
    for (size_t i = floor; i + STRIDE <= sensor->last; i += STRIDE) {
        if (fabs(difference(sensor, wf_value_at(sensor, i + STRIDE), wf_value_at(sensor, i))) > band)
            continue;
        if (isnan(wf_value_at(sensor, i)))
            i = wf_value_after(sensor, i);
        const double origin = wf_value_at(sensor, i);
        *plateau = (wf_plateau){.first = i, .last = i, .count = 1};
        grow(sensor, origin, band, true, floor, plateau);
        grow(sensor, origin, band, false, floor, plateau);
        if (plateau->count < WF_SHORTEST_PLATEAU)
            continue;
        plateau->low += origin;
        plateau->high += origin;
        plateau->duration_s = wf_duration_s(series, sensor, plateau->first, plateau->last, plateau->count);
        *at = plateau->last + 1;
        return true;
    }
    return false;
}
