#include "core/series/cleaning.h"

#include <stdlib.h>
#include <string.h>

#include "core/series/checks/check.h"

static wf_status own_flags(wf_series *borrowed, size_t index, wf_error *error)
{
    wf_sensor *sensor = &borrowed->sensors[index];
    const uint8_t *lent = borrowed->lender->sensors[index].flags;
    if (sensor->flags != lent)
        return WF_OK;
    sensor->flags = NULL;
    const wf_status status = wf_sensor_need_flags(sensor, borrowed->count, error);
    if (status == WF_OK && lent)
        memcpy(sensor->flags, lent, borrowed->count);
    return status;
}

/* Leaves the values plain, so that they can be changed. */
static wf_status own_values(wf_series *borrowed, size_t index, wf_error *error)
{
    wf_sensor *sensor = &borrowed->sensors[index];
    if (!wf_has_reals(&sensor->values) ||
        (sensor->values.plain && sensor->values.plain != borrowed->lender->sensors[index].values.plain))
        return WF_OK;
    float *values = malloc((borrowed->count + 1) * sizeof *values);
    if (!values)
        return wf_out_of_memory(error);
    wf_copy_reals(&sensor->values, borrowed->count, values);
    sensor->values = (wf_reals){.plain = values};
    return WF_OK;
}

wf_status wf_set_flags(wf_series *borrowed, size_t sensor, wf_time_span span, wf_flag flag, size_t *count,
                       wf_error *error)
{
    const wf_status status = own_flags(borrowed, sensor, error);
    wf_sensor *marked = &borrowed->sensors[sensor];
    for (size_t i = wf_first_at(borrowed, span.from_s), end = wf_first_at(borrowed, span.end_s);
         status == WF_OK && i < end; i++)
        if (!isnan(wf_value_at(marked, i))) {
            marked->flags[i] = (uint8_t)flag;
            ++*count;
        }
    return status;
}

static wf_status calibrate_levels(wf_series *borrowed, size_t index, wf_calibration by, wf_error *error)
{
    wf_sensor *sensor = &borrowed->sensors[index];
    double *level_ms = malloc((sensor->level_count + 1) * sizeof *level_ms);
    if (!level_ms)
        return wf_out_of_memory(error);
    for (size_t i = 0; i < sensor->level_count; i++)
        level_ms[i] = sensor->level_ms[i] > 0
                          ? fmin(fmax(sensor->level_ms[i] * by.slope + by.offset, 0), WF_MAX_SPEED_MS)
                          : 0;
    level_ms[sensor->level_count] = NAN;
    if (sensor->level_ms != borrowed->lender->sensors[index].level_ms)
        free(sensor->level_ms);
    if (sensor->speed_ms != borrowed->lender->sensors[index].speed_ms)
        free(sensor->speed_ms);
    sensor->level_ms = level_ms;
    sensor->speed_ms = NULL;
    wf_sensor_spell_out(sensor, borrowed->count);
    /* An offset takes the speeds off the multiples of their step, which the bins' edges count on. */
    sensor->resolution = by.offset == 0 ? sensor->resolution * by.slope : 0;
    return WF_OK;
}

static wf_status calibrate_values(wf_series *borrowed, size_t index, wf_calibration by, wf_error *error)
{
    const wf_status status = own_values(borrowed, index, error);
    wf_sensor *sensor = &borrowed->sensors[index];
    const bool circular = sensor->role == WF_SENSOR_DIRECTION;
    for (size_t i = 0; status == WF_OK && sensor->values.plain && i < borrowed->count; i++) {
        const double value = sensor->values.plain[i] * by.slope + by.offset;
        const float kept = (float)(circular ? value - 360 * floor(value / 360) : value);
        sensor->values.plain[i] = circular && kept >= 360 ? 0 : kept;
    }
    if (circular && (by.slope != 1 || remainder(by.offset, sensor->resolution) != 0))
        sensor->resolution = 0;
    return status;
}

wf_status wf_calibrate(wf_series *borrowed, size_t sensor, wf_calibration calibration, wf_error *error)
{
    const wf_sensor *own = &borrowed->sensors[sensor];
    if (!own->level)
        return calibrate_values(borrowed, sensor, calibration, error);
    const wf_status status = calibrate_levels(borrowed, sensor, calibration, error);
    const size_t deviation = own->partners[WF_SENSOR_DEVIATION];
    return status == WF_OK && deviation != WF_NO_SENSOR
               ? calibrate_values(borrowed, deviation, (wf_calibration){.slope = calibration.slope}, error)
               : status;
}

static bool is_blanked(wf_flag flag, bool suspects_too)
{
    return flag == WF_FLAG_EXCLUDED || flag == WF_FLAG_IMPOSSIBLE || (suspects_too && wf_is_suspect(flag));
}

static bool is_blankable(const wf_series *series, const wf_sensor *sensor, bool suspects_too)
{
    wf_flagged span;
    for (size_t at = 0; wf_has_reals(&sensor->values) && wf_next_flagged(series, sensor, &at, &span);)
        if (is_blanked(span.flag, suspects_too))
            return true;
    return false;
}

bool wf_has_blankable(const wf_series *series, bool suspects_too)
{
    for (size_t s = 0; s < series->sensor_count; s++)
        if (is_blankable(series, &series->sensors[s], suspects_too))
            return true;
    return false;
}

wf_status wf_blank_flagged(wf_series *borrowed, bool suspects_too, wf_error *error)
{
    for (size_t s = 0; s < borrowed->sensor_count; s++) {
        wf_sensor *sensor = &borrowed->sensors[s];
        if (!is_blankable(borrowed, sensor, suspects_too))
            continue;
        const wf_status status = own_values(borrowed, s, error);
        if (status != WF_OK)
            return status;
        for (size_t i = 0; i < borrowed->count; i++)
            sensor->values.plain[i] =
                is_blanked(wf_flag_at(sensor, i), suspects_too) ? NAN : sensor->values.plain[i];
    }
    return WF_OK;
}
