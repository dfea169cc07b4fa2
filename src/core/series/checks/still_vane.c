/* A vane that does not move while the wind blows. */
#include "core/series/checks/habits.h"

#define JITTER_DEG 1.0
#define BLOWING_MS 2.0
/* A vane that reports tens of degrees or compass points keeps one for long in a steady wind. */
#define COARSE_DEG 5.0

/* Where every anemometer is flagged, the vane is likely to have failed with them. */
static bool is_blowing(const wf_series *series, size_t record)
{
    bool flagged = false, sound = false;
    for (const wf_sensor *cup = series->sensors; cup < series->sensors + series->sensor_count; cup++) {
        const double speed_ms = cup->role == WF_SENSOR_SPEED ? wf_sound_value(cup, record) : NAN;
        if (speed_ms >= BLOWING_MS)
            return true;
        sound |= !isnan(speed_ms);
        flagged |= cup->role == WF_SENSOR_SPEED && wf_is_suspect(wf_flag_at(cup, record));
    }
    return flagged && !sound;
}

/* Three times the longest run of one value that the vane's habit of repeating itself would give by chance. */
static double longest_honest_run(const wf_sensor *vane)
{
    double repeats = 0, previous = NAN;
    for (size_t i = vane->first; i <= vane->last; i++) {
        repeats += wf_real_at(&vane->values, i) == previous;
        previous = isnan(wf_real_at(&vane->values, i)) ? previous : wf_real_at(&vane->values, i);
    }
    return 3 * log((double)vane->valid) / -log((repeats + 1) / (double)(vane->valid + 1));
}

static int64_t needed_s(const wf_sensor *vane, const wf_plateau *plateau, double *honest_run)
{
    if (vane->resolution < COARSE_DEG) {
        const int64_t records_s =
            (plateau->high > plateau->low || vane->resolution >= 1 ? 24 : 12) * vane->step_s;
        return records_s > 6 * WF_HOUR_S ? records_s : 6 * WF_HOUR_S;
    }
    *honest_run = isnan(*honest_run) ? longest_honest_run(vane) : *honest_run;
    return (int64_t)fmin(fmax(*honest_run * (double)vane->step_s, 3 * WF_DAY_S), 30 * WF_DAY_S);
}

static wf_status inspect(const wf_series *series, wf_sensor *vane, wf_error *error)
{
    /* A day's prevailing direction can be the same for months. */
    if (vane->step_s >= WF_DAY_S)
        return WF_OK;
    const double band_deg = wf_still_band(vane, JITTER_DEG);
    if (!wf_may_stand_still(vane, band_deg, 6 * WF_HOUR_S))
        return WF_OK;
    double honest_run = NAN;
    wf_status status = WF_OK;
    wf_plateau plateau;
    for (size_t at = 0; status == WF_OK && wf_next_plateau(series, vane, band_deg, &at, &plateau);) {
        int64_t blowing_s = 0;
        for (size_t i = plateau.first; i <= plateau.last; i++)
            blowing_s += !isnan(wf_real_at(&vane->values, i)) && is_blowing(series, i) ? vane->step_s : 0;
        if (blowing_s >= 6 * WF_HOUR_S && blowing_s >= needed_s(vane, &plateau, &honest_run))
            status = wf_raise_flag(series, vane, plateau.first, plateau.last, WF_FLAG_STILL_VANE, error);
    }
    return status;
}

const wf_check wf_check_still_vane = {
    .flag = WF_FLAG_STILL_VANE,
    .id = "stuck-vane",
    .name = "stuck vane",
    .mark = 'V',
    .title = "Stuck vane",
    .meaning = "A vane may rest in a calm, but in a wind it always swings. One that does not makes a false "
               "petal in the rose, which can pass for the prevailing wind.",
    .rule =
        "within 1° for 24 records and 6 h with 2 m/s or more\n  (12 records, if a fine vane repeats one "
        "value)\ncoarse vane: one value for 3 to 30 days of wind,\n  by how often it usually repeats itself",
    .roles = WF_ROLE_BIT(DIRECTION),
    .inspect = inspect,
};
