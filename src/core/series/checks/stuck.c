/* A sensor that logs one value while the weather goes on. */
#include "core/series/checks/habits.h"

/* The noise of a logger's input around a value that does not change. */
#define JITTER_MS 0.1

/* No shorter plateau is a fault. */
#define CUP_S (6 * WF_HOUR_S)
#define AIR_S (5 * WF_DAY_S)

static bool is_stuck_cup(const wf_sensor *sensor, const wf_plateau *plateau)
{
    const bool patient = wf_is_coarse(sensor) || plateau->high > plateau->low;
    return !wf_is_at_rest(sensor, plateau) && plateau->count >= (patient ? 24U : 12U) &&
           plateau->duration_s >= (wf_is_coarse(sensor) ? WF_DAY_S : CUP_S);
}

/* A column that never changes at all is a stated constant. */
static bool is_stuck_in_air(const wf_sensor *sensor, const wf_plateau *plateau)
{
    return plateau->count >= 48 && plateau->duration_s >= AIR_S && wf_usual_change(sensor, 0.9) > 0;
}

static wf_status flag_plateaus(const wf_series *series, wf_sensor *sensor, double band, wf_error *error)
{
    if (!wf_may_stand_still(sensor, band, sensor->role == WF_SENSOR_SPEED ? CUP_S : AIR_S))
        return WF_OK;
    wf_status status = WF_OK;
    wf_plateau plateau;
    for (size_t at = 0; status == WF_OK && wf_next_plateau(series, sensor, band, &at, &plateau);)
        if (sensor->role == WF_SENSOR_SPEED ? is_stuck_cup(sensor, &plateau)
                                            : is_stuck_in_air(sensor, &plateau))
            status = wf_raise_flag(series, sensor, plateau.first, plateau.last, WF_FLAG_STUCK, error);
    return status;
}

static wf_status inspect(const wf_series *series, wf_sensor *sensor, wf_error *error)
{
    const wf_status status = flag_plateaus(series, sensor, 0, error);
    return status == WF_OK && sensor->role == WF_SENSOR_SPEED && sensor->step_s < WF_DAY_S
               ? flag_plateaus(series, sensor, wf_still_band(sensor, JITTER_MS), error)
               : status;
}

const wf_check wf_check_stuck = {
    .flag = WF_FLAG_STUCK,
    .id = "stuck",
    .name = "stuck",
    .mark = 'S',
    .title = "Stuck sensor",
    .meaning = "The wind never holds one speed for hours, so a sensor that does has failed, or the logger is "
               "repeating its last value. Instruments that round to whole units repeat themselves honestly, "
               "and get longer.",
    .rule = "cup: one value for 12 records and 6 h,\n  or within 0.1 m/s for 24 records and 6 h\ncoarse cup: "
            "one value for 24 records and 24 h\ntemperature, pressure: one value for 48 records and 5 days",
    .roles = WF_ROLE_BIT(SPEED) | WF_ROLE_BIT(TEMPERATURE) | WF_ROLE_BIT(PRESSURE),
    .inspect = inspect,
};
