/* Ice on a cup or a vane. */
#include "core/series/checks/habits.h"
#include "core/series/neighbours.h"

/* Ice lasts a little above freezing, and the thermometer is seldom at the top of the mast. */
#define COLD_C 2.0
#define NO_DEVIATION_MS 0.015

/* A still cup in the cold may just be in a winter night's calm, unless it lasts this long. */
enum { STILL_H = 18 };

static bool is_cold(const wf_sensor *thermometer, size_t first, size_t last)
{
    size_t cold = 0, known = 0;
    for (size_t i = first; i <= last; i++) {
        cold += wf_sound_value(thermometer, i) <= COLD_C;
        known += isnan(wf_sound_value(thermometer, i)) ? 0U : 1U;
    }
    return known > 0 && cold * 4 >= known * 3;
}

static wf_status flag_without_deviation(const wf_series *series, wf_sensor *cup, const wf_sensor *thermometer,
                                        wf_error *error)
{
    const wf_sensor *deviation = wf_partner_with_values(series, cup, WF_SENSOR_DEVIATION);
    /* A column of zeros is a deviation that was never logged. */
    if (!deviation || !(wf_usual_value(deviation, 0.9) > NO_DEVIATION_MS) ||
        !wf_may_lie_outside(&deviation->values, nextafterf((float)NO_DEVIATION_MS, 1), INFINITY))
        return WF_OK;
    wf_status status = WF_OK;
    for (size_t first = cup->first; first <= cup->last && status == WF_OK; first++) {
        if (!(wf_real_at(&deviation->values, first) < NO_DEVIATION_MS))
            continue;
        size_t end = first, turning = 0;
        for (; end <= cup->last && wf_real_at(&deviation->values, end) < NO_DEVIATION_MS; end++)
            turning += wf_value_at(cup, end) >= WF_REST_MS;
        const bool lasts = wf_duration_s(series, cup, first, end - 1, end - first) >= STILL_H * WF_HOUR_S;
        if ((lasts || (turning >= 2 && (int64_t)turning * cup->step_s >= WF_HOUR_S)) &&
            is_cold(thermometer, first, end - 1))
            status = wf_raise_flag(series, cup, first, end - 1, WF_FLAG_ICED, error);
        first = end;
    }
    return status;
}

static wf_status inspect(const wf_series *series, wf_sensor *sensor, wf_error *error)
{
    const wf_sensor *thermometer = sensor->role == WF_SENSOR_SPEED
                                       ? wf_partner_with_values(series, sensor, WF_SENSOR_TEMPERATURE)
                                       : series->thermometer;
    if (!thermometer || sensor->step_s >= WF_DAY_S)
        return WF_OK;
    wf_flagged span;
    for (size_t at = 0; wf_next_flagged(series, sensor, &at, &span);) {
        const bool motionless =
            span.flag == WF_FLAG_STOPPED || span.flag == WF_FLAG_DEAD || span.flag == WF_FLAG_STILL_VANE;
        const bool iced = motionless && is_cold(thermometer, span.first, span.last);
        for (size_t i = span.first; iced && i <= span.last; i++)
            sensor->flags[i] = sensor->flags[i] ? WF_FLAG_ICED : WF_FLAG_NONE;
    }
    return sensor->role == WF_SENSOR_SPEED ? flag_without_deviation(series, sensor, thermometer, error)
                                           : WF_OK;
}

const wf_check wf_check_iced = {
    .flag = WF_FLAG_ICED,
    .id = "iced",
    .name = "iced",
    .mark = '*',
    .title = "Icing",
    .meaning = "Freezing fog or rain locks a cup or a vane. The sign is a sensor that does not move, or a "
               "speed without any deviation, while the air is near or below freezing.",
    .rule = "2 °C or less for three quarters of the time, and\n  stopped, dead, or a stuck vane;\n  or a "
            "deviation under 0.015 m/s for 18 h,\n  or for 1 h at 1 m/s or more",
    .roles = WF_ROLE_BIT(SPEED) | WF_ROLE_BIT(DIRECTION),
    .inspect = inspect,
};
