#include "support/made.h"
#include "core/series/checks/check.h"

#include <stdlib.h>

void wf_add_made_sensor(wf_series *series, wf_sensor_role role, double height_m, const double *values)
{
    char column[WF_NAME_SIZE];
    wf_format(column, sizeof column, "%s %zu", wf_sensor_role_name(role), series->sensor_count);
    wf_sensor sensor = wf_sensor_new(role, column);
    sensor.height_m = height_m;
    if (role == WF_SENSOR_SPEED) {
        assert_ok(wf_sensor_set_speeds(&sensor, values, series->count, NULL));
    } else {
        sensor.values.plain = calloc(series->count + 1, sizeof *sensor.values.plain);
        assert_non_null(sensor.values.plain);
        for (size_t i = 0; i < series->count; i++)
            sensor.values.plain[i] = (float)values[i];
        series->sensors[0].partners[role] = series->sensor_count;
    }
    assert_ok(wf_series_add_sensor(series, sensor, NULL));
    wf_series_survey(series, 0);
}

wf_series *wf_make_series(wf_columns_made columns)
{
    wf_series *series = wf_series_new();
    assert_non_null(series);
    series->count = columns.count;
    series->time_s = columns.time_s || columns.step_s ? calloc(columns.count, sizeof *series->time_s) : NULL;
    for (size_t i = 0; series->time_s && i < columns.count; i++)
        series->time_s[i] =
            columns.time_s ? columns.time_s[i] : columns.start_s + (int64_t)i * columns.step_s;
    wf_add_made_sensor(series, WF_SENSOR_SPEED, NAN, columns.speed_ms);
    if (columns.direction_deg)
        wf_add_made_sensor(series, WF_SENSOR_DIRECTION, NAN, columns.direction_deg);
    assert_ok(wf_check_sensors(series, NULL));
    return series;
}

wf_simulation wf_plain_design(double k, double c_ms, size_t count, double correlation, unsigned long seed)
{
    return (wf_simulation){.terrain = WF_TERRAIN_PLAIN,
                           .truth = {.k = k, .c = c_ms},
                           .hourly_correlation = correlation,
                           .start_s = wf_day(2021, 1, 1),
                           .step_s = WF_HOUR_S,
                           .count = count,
                           .seed = seed};
}

wf_series *wf_make_simulated(wf_simulation design)
{
    wf_series *series = NULL;
    assert_ok(wf_simulate(&design, &series, NULL));
    assert_non_null(series);
    return series;
}

double *wf_speeds_of(const wf_series *series)
{
    double *speed_ms = calloc(series->count + 1, sizeof *speed_ms);
    assert_non_null(speed_ms);
    for (size_t i = 0; i < series->count; i++)
        speed_ms[i] = wf_speed_at(series, i);
    return speed_ms;
}

wf_analysis *wf_make_analysis(const wf_series *series, const char *options)
{
    wf_settings settings;
    wf_settings_init(&settings);
    wf_error error;
    wf_analysis *analysis = calloc(1, sizeof *analysis);
    assert_non_null(analysis);
    if ((*options && wf_options_apply(options, &settings, &error) != WF_OK) ||
        wf_analysis_start(analysis, series, &settings, NULL, &error) != WF_OK)
        fail_msg("%s", error.message);
    return analysis;
}

void wf_unmake(wf_analysis *analysis, wf_series *series)
{
    wf_analysis_clear(analysis);
    free(analysis);
    wf_series_free(series);
}

const wf_fit *wf_fit_named(wf_analysis *analysis, const char *id)
{
    assert_true(wf_estimator_index(id) < WF_METHODS);
    const wf_fit *fit =
        wf_fit_by(wf_analysis_fits(analysis), wf_estimators[wf_estimator_index(id) % WF_METHODS]);
    assert_non_null(fit);
    return fit;
}

int64_t wf_day(int year, int month, int day)
{
    return wf_time_of((wf_date){.year = year, .month = month, .day = day});
}
