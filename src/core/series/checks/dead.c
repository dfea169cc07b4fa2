/* An anemometer at rest for longer than the site's calms last. */
#include "core/series/checks/habits.h"
#include "core/series/neighbours.h"

#define JITTER_MS 0.1
/* A calm sets in and lifts through light airs, but a fault cuts in and out of a wind such as this. */
#define ABRUPT_MS 3.0

/* A night's calm can last 16 hours. No calm lasts three days. */
enum { SHORTEST_H = 18, LONGEST_CALM_H = 72, CALM_MULTIPLE = 4 };

/* The hours that nineteen in twenty of the site's ordinary calms end within. */
static int usual_calm_h(const wf_sensor *sensor, double rest_ms)
{
    size_t calms[SHORTEST_H + 1] = {0}, total = 0;
    int64_t length_s = 0;
    for (size_t i = sensor->first; i <= sensor->last; i++) {
        const double speed_ms = wf_value_at(sensor, i);
        if (speed_ms <= rest_ms) {
            length_s += sensor->step_s;
        } else if (speed_ms > rest_ms && length_s > 0) {
            const int64_t hours = (length_s + WF_HOUR_S - 1) / WF_HOUR_S;
            total += hours <= SHORTEST_H;
            calms[hours <= SHORTEST_H ? hours : 0] += hours <= SHORTEST_H;
            length_s = 0;
        }
    }
    int hours = 0;
    for (size_t shorter = 0; shorter * 20 < total * 19;)
        shorter += calms[++hours];
    return hours;
}

static bool is_abrupt(const wf_sensor *sensor, const wf_plateau *plateau)
{
    const size_t before = wf_value_before(sensor, plateau->first),
                 after = wf_value_after(sensor, plateau->last);
    return before != SIZE_MAX && after != SIZE_MAX && wf_value_at(sensor, before) >= ABRUPT_MS &&
           wf_value_at(sensor, after) >= ABRUPT_MS;
}

/* The check of stopped cups has had its say, so a neighbour that moves in light airs shows a true calm. */
static bool neighbour_vouches(const wf_neighbours *neighbours, const wf_plateau *plateau)
{
    double low_ms = INFINITY, high_ms = -INFINITY;
    for (size_t i = plateau->first; neighbours->count > 0 && i <= plateau->last; i++) {
        low_ms = fmin(low_ms, wf_sound_value(neighbours->items[0], i));
        high_ms = fmax(high_ms, wf_sound_value(neighbours->items[0], i));
    }
    return high_ms - low_ms > 3 * JITTER_MS && high_ms < ABRUPT_MS;
}

static wf_status inspect(const wf_series *series, wf_sensor *sensor, wf_error *error)
{
    const wf_neighbours neighbours = wf_neighbours_of(series, sensor);
    const double band_ms = sensor->step_s < WF_DAY_S ? wf_still_band(sensor, JITTER_MS) : 0;
    if (!wf_may_stand_still(sensor, band_ms, SHORTEST_H * WF_HOUR_S))
        return WF_OK;
    wf_status status = WF_OK;
    wf_plateau plateau;
    int calm_h = -1;
    for (size_t at = 0; status == WF_OK && wf_next_plateau(series, sensor, band_ms, &at, &plateau);) {
        const int64_t hours = plateau.duration_s / WF_HOUR_S;
        if (hours < SHORTEST_H || !wf_is_at_rest(sensor, &plateau))
            continue;
        calm_h = calm_h < 0 ? usual_calm_h(sensor, plateau.high) : calm_h;
        /* A few readings a day can all fall in calms. */
        const bool sparse = sensor->step_s > 3 * WF_HOUR_S;
        const bool dead = sparse ? plateau.count >= 24
                                 : hours >= LONGEST_CALM_H ||
                                       ((hours >= CALM_MULTIPLE * calm_h || is_abrupt(sensor, &plateau)) &&
                                        !neighbour_vouches(&neighbours, &plateau));
        if (dead)
            status = wf_raise_flag(series, sensor, plateau.first, plateau.last, WF_FLAG_DEAD, error);
    }
    return status;
}

const wf_check wf_check_dead = {
    .flag = WF_FLAG_DEAD,
    .id = "dead",
    .name = "dead",
    .mark = 'D',
    .title = "Dead anemometer",
    .meaning = "The anemometer logs a calm, or just its offset, for longer than this site's calms last. "
               "Sheltered sites have long calms, so the record's own short ones set the measure.",
    .rule = "at rest, within 0.1 m/s, for 12 records and 18 h, and\n  4 times as long as 95 % of the shorter "
            "calms,\n  or with 3 m/s just before and after, or for 3 days\nrecords over 3 h apart: at rest "
            "for 24 of them",
    .roles = WF_ROLE_BIT(SPEED),
    .inspect = inspect,
};
