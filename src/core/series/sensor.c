#include "core/series/sensor.h"

#include <stdlib.h>
#include <string.h>

wf_sensor wf_sensor_new(wf_sensor_role role, const char *column)
{
    wf_sensor sensor = {.role = role, .height_m = NAN};
    wf_copy(sensor.column, sizeof sensor.column, column);
    for (size_t r = 0; r < WF_SENSOR_ROLES; r++)
        sensor.partners[r] = WF_NO_SENSOR;
    return sensor;
}

wf_sensor wf_sensor_like(const wf_sensor *model)
{
    wf_sensor sensor = wf_sensor_new(model->role, model->column);
    memcpy(sensor.unit, model->unit, sizeof sensor.unit);
    memcpy(sensor.partners, model->partners, sizeof sensor.partners);
    sensor.number = model->number;
    sensor.unit_assumed = model->unit_assumed;
    sensor.height_m = model->height_m;
    sensor.by_request = model->by_request;
    return sensor;
}

void wf_sensor_free(wf_sensor *sensor)
{
    wf_reals_free(&sensor->values);
    free(sensor->level);
    free(sensor->level_ms);
    free(sensor->speed_ms);
    free(sensor->flags);
    free(sensor->notes);
    *sensor = wf_sensor_like(sensor);
}

const char *wf_sensor_role_name(wf_sensor_role role)
{
    static const char *const names[WF_SENSOR_ROLES] = {"speed",    "direction", "deviation", "temperature",
                                                       "pressure", "humidity",  "density",   "intensity"};
    return names[role];
}

const char *wf_sensor_unit(wf_sensor_role role)
{
    static const char *const units[WF_SENSOR_ROLES] = {"m/s", "°", "m/s",   "°C",
                                                       "Pa",  "%", "kg/m³", "fraction"};
    return units[role];
}

wf_status wf_sensor_add_notes(wf_sensor *sensor, const wf_notes *notes, wf_error *error)
{
    if (!notes || notes->count == 0)
        return WF_OK;
    if (!sensor->notes)
        sensor->notes = calloc(1, sizeof *sensor->notes);
    if (!sensor->notes)
        return wf_out_of_memory(error);
    wf_notes_merge(sensor->notes, notes);
    return WF_OK;
}

wf_status wf_sensor_need_flags(wf_sensor *sensor, size_t count, wf_error *error)
{
    if (!sensor->flags)
        sensor->flags = calloc(count + 1, sizeof *sensor->flags);
    return sensor->flags ? WF_OK : wf_out_of_memory(error);
}
