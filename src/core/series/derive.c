#include "core/series/derive.h"

#include <stdlib.h>

static float *column_like(const float *model, size_t capacity, bool *complete)
{
    float *column = model ? calloc(capacity + 1, sizeof *column) : NULL;
    *complete = *complete && (column || !model);
    return column;
}

wf_status wf_derive_begin(const wf_series *from, size_t capacity, wf_series **derived, double **speed_ms,
                          wf_error *error)
{
    wf_series *series = wf_series_new();
    if (!series)
        return wf_out_of_memory(error);
    wf_copy(series->name, sizeof series->name, from->name);
    wf_copy(series->code, sizeof series->code, from->code);
    series->latitude_deg = from->latitude_deg;
    series->longitude_deg = from->longitude_deg;
    series->elevation_m = from->elevation_m;
    series->height_m = from->height_m;
    series->source = from->source;
    series->time_s = calloc(capacity + 1, sizeof *series->time_s);
    double *speeds = calloc(capacity + 1, sizeof *speeds);
    bool complete = series->time_s && speeds;
    series->direction_deg = column_like(from->direction_deg, capacity, &complete);
    series->deviation_ms = column_like(from->deviation_ms, capacity, &complete);
    series->temperature_c = column_like(from->temperature_c, capacity, &complete);
    series->pressure_pa = column_like(from->pressure_pa, capacity, &complete);
    series->anemometer_count = from->anemometer_count;
    for (size_t i = 0; i < from->anemometer_count; i++) {
        series->anemometers[i] = from->anemometers[i];
        series->anemometers[i].speed_ms = column_like(from->anemometers[i].speed_ms, capacity, &complete);
    }
    if (!complete) {
        free(speeds);
        wf_series_free(series);
        return wf_out_of_memory(error);
    }
    *derived = series;
    *speed_ms = speeds;
    return WF_OK;
}

wf_status wf_derive_finish(wf_series **derived, double *speed_ms, wf_error *error)
{
    wf_status status = wf_series_set_speeds(*derived, speed_ms, error);
    free(speed_ms);
    if (status == WF_OK)
        status = wf_series_survey(*derived, error);
    if (status != WF_OK) {
        wf_series_free(*derived);
        *derived = NULL;
    }
    return status;
}

size_t wf_scalar_columns(const wf_series *series, float *columns[WF_MAX_SCALARS])
{
    float *const own[] = {series->deviation_ms, series->temperature_c, series->pressure_pa};
    size_t count = 0;
    for (size_t i = 0; i < WF_COUNT(own); i++)
        if (own[i])
            columns[count++] = own[i];
    for (size_t i = 0; i < series->anemometer_count; i++)
        if (series->anemometers[i].speed_ms)
            columns[count++] = series->anemometers[i].speed_ms;
    return count;
}
