#include "core/series/health/pair.h"

#include <string.h>

_Static_assert(WF_FLAGS <= 16, "a cell of the scatter has a bit for each flag");

static void widen(const wf_series *series, const wf_sensor *sensor, wf_scatter *scatter)
{
    double low = scatter->low, high = scatter->high;
    if (sensor->level && sensor->level_count > 0) {
        low = 0;
        high = fmax(high, sensor->level_ms[sensor->level_count - 1]);
    }
    for (size_t i = 0; wf_has_reals(&sensor->values) && i < series->count; i++) {
        low = wf_real_at(&sensor->values, i) < low ? wf_real_at(&sensor->values, i) : low;
        high = wf_real_at(&sensor->values, i) > high ? wf_real_at(&sensor->values, i) : high;
    }
    scatter->low = low;
    scatter->high = high;
}

void wf_scatter_of(wf_pair pair, wf_scatter *scatter)
{
    memset(scatter, 0, sizeof *scatter);
    scatter->low = INFINITY;
    scatter->high = -INFINITY;
    widen(pair.series, pair.own, scatter);
    widen(pair.series, pair.other, scatter);
    if (!isfinite(scatter->high - scatter->low))
        return;
    if (scatter->high == scatter->low)
        scatter->high += fmax(1, fabs(scatter->low));
    const double low = scatter->low, cells_a_unit = (WF_SCATTER_CELLS - 1e-6) / (scatter->high - low);
    for (size_t i = 0; i < pair.series->count; i++) {
        const double own = wf_value_at(pair.own, i), other = wf_value_at(pair.other, i);
        if (isnan(own + other))
            continue;
        const wf_flag flag = wf_flag_at(pair.own, i) ? wf_flag_at(pair.own, i) : wf_flag_at(pair.other, i);
        scatter->flags[(int)((other - low) * cells_a_unit)][(int)((own - low) * cells_a_unit)] |=
            (uint16_t)(1U << flag);
        scatter->count++;
    }
}

/* The mean turn from one vane to the other, from a sample of the records. Differences are taken about it, so
 * that two vanes half a turn apart do not average to no difference. */
static double usual_turn_deg(wf_pair pair)
{
    enum { MOST_RECORDS = 4000 };
    double east = 0, north = 0;
    for (size_t i = 0; i < pair.series->count; i += (pair.series->count / MOST_RECORDS) | 1) {
        const double turn = (wf_sound_value(pair.own, i) - wf_sound_value(pair.other, i)) * M_PI / 180;
        east += wf_or(sin(turn), 0);
        north += wf_or(cos(turn), 0);
    }
    return atan2(east, north) * 180 / M_PI;
}

static double within_half_a_turn(double angle_deg)
{
    return angle_deg - 360 * (angle_deg > 180) + 360 * (angle_deg < -180);
}

typedef struct quotient {
    size_t count;
    double over, under;
} quotient;

static wf_contrast summarise(const quotient sums[WF_CONTRAST_SECTORS])
{
    wf_contrast contrast = {0};
    double over = 0, under = 0;
    for (size_t s = 0; s < WF_CONTRAST_SECTORS; s++) {
        const double value = sums[s].count >= WF_LEAST_COMPARED ? sums[s].over / sums[s].under : NAN;
        contrast.by_sector[s] = value;
        contrast.count += sums[s].count;
        over += sums[s].over;
        under += sums[s].under;
        if (!isnan(value) && !(value >= contrast.by_sector[contrast.lowest]))
            contrast.lowest = s;
        if (!isnan(value) && !(value <= contrast.by_sector[contrast.highest]))
            contrast.highest = s;
    }
    contrast.overall = under > 0 ? over / under : NAN;
    return contrast;
}

wf_contrast wf_contrast_of(wf_pair pair, const wf_sensor *vane)
{
    const bool speeds = pair.own->role == WF_SENSOR_SPEED, vanes = pair.own->role == WF_SENSOR_DIRECTION;
    const double turn_deg = vanes ? usual_turn_deg(pair) : 0;
    quotient sums[WF_CONTRAST_SECTORS] = {0};
    for (size_t i = 0; i < pair.series->count; i++) {
        const double own = wf_sound_value(pair.own, i), other = wf_sound_value(pair.other, i),
                     direction_deg = wf_sound_value(vane, i);
        /* Asking the wind of one cup alone would favour the records in which that one reads high. */
        const double wind_ms = speeds ? (own + other) / 2 : vanes ? wf_speed_at(pair.series, i) : NAN;
        if (isnan(own + other + direction_deg) || wind_ms < WF_LEAST_COMPARED_MS)
            continue;
        quotient *sum =
            &sums[(unsigned)(direction_deg * (WF_CONTRAST_SECTORS / 360.0) + 0.5) % WF_CONTRAST_SECTORS];
        sum->count++;
        sum->over += speeds  ? own
                     : vanes ? turn_deg + within_half_a_turn(own - other - turn_deg)
                             : own - other;
        sum->under += speeds ? other : 1;
    }
    return summarise(sums);
}
