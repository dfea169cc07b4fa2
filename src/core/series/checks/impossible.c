/* Temperatures, pressures and humidities that the air at the site cannot have. */
#include <gsl/gsl_statistics_double.h>

#include "core/series/checks/habits.h"

/* No weather takes the pressure a tenth from its usual value, but for the eye of a great cyclone. */
#define PRESSURE_SHARE 0.1
#define HOTTEST_C 57.0
/* The sharpest cold spells and chinooks stay within this of a month's median. */
#define TEMPERATURE_SWING_K 35.0
/* A humidity sensor reads a few per cent over 100 in fog. */
#define WETTEST_PCT 105.0

static wf_status flag_outside(const wf_series *series, wf_sensor *sensor, size_t first, size_t end,
                              double low, double high, wf_error *error)
{
    const wf_reals values = sensor->values;
    const float least = (float)low, most = (float)high;
    if (values.code_count < end - first && !wf_may_lie_outside(&values, least, most))
        return WF_OK;
    for (size_t i = first; i < end; i++) {
        const float value = wf_real_at(&values, i);
        if (!(value < least || value > most))
            continue;
        const wf_status status = wf_raise_flag(series, sensor, i, i, WF_FLAG_IMPOSSIBLE, error);
        if (status != WF_OK)
            return status;
    }
    return WF_OK;
}

static double sampled_median(const wf_reals *values, size_t first, size_t end)
{
    enum { SAMPLE = 63 };
    double sample[SAMPLE + 1];
    size_t count = 0;
    for (size_t i = first; i < end; i += ((end - first) / SAMPLE + 1) | 1)
        if (!isnan(wf_real_at(values, i)))
            sample[count++] = wf_real_at(values, i);
    return count ? gsl_stats_median(sample, 1, count) : NAN;
}

static wf_status inspect(const wf_series *series, wf_sensor *sensor, wf_error *error)
{
    if (sensor->role == WF_SENSOR_HUMIDITY)
        return flag_outside(series, sensor, 0, series->count, 0, WETTEST_PCT, error);
    if (sensor->role == WF_SENSOR_PRESSURE) {
        const double usual_pa = wf_usual_value(sensor, 0.5);
        return flag_outside(series, sensor, 0, series->count, usual_pa * (1 - PRESSURE_SHARE),
                            usual_pa * (1 + PRESSURE_SHARE), error);
    }
    wf_status status = WF_OK;
    for (size_t first = 0, end; first < series->count && status == WF_OK; first = end) {
        end = wf_first_at(series, wf_month_start(wf_month_index(series->time_s[first]) + 1));
        const double usual_c = sampled_median(&sensor->values, first, end);
        status = flag_outside(series, sensor, first, end, usual_c - TEMPERATURE_SWING_K,
                              fmin(usual_c + TEMPERATURE_SWING_K, HOTTEST_C), error);
    }
    return status;
}

const wf_check wf_check_impossible = {
    .flag = WF_FLAG_IMPOSSIBLE,
    .id = "impossible",
    .name = "impossible",
    .mark = '?',
    .title = "Impossible air",
    .meaning = "A shorted or open sensor logs the end of its range, which would bend the air density. Such "
               "values are always left out of it, unless --keep clears them.",
    .rule = "temperature: over 57 °C, or 35 K from its month's median\npressure: a tenth from its "
            "median\nhumidity: over 105 %",
    .roles = WF_ROLE_BIT(TEMPERATURE) | WF_ROLE_BIT(PRESSURE) | WF_ROLE_BIT(HUMIDITY),
    .inspect = inspect,
};
