#include "core/series/series.h"

#include <stdlib.h>
#include <string.h>

#include "core/base/machine/crew.h"
#include "core/series/neighbours.h"
#include "core/series/survey.h"

wf_series *wf_series_new(void)
{
    wf_series *series = calloc(1, sizeof *series);
    if (series)
        series->latitude_deg = series->longitude_deg = series->elevation_m = series->usual_height_m =
            series->height_m = series->atlas_alpha = NAN;
    return series;
}

wf_series *wf_series_like(const wf_series *from)
{
    wf_series *series = wf_series_new();
    if (!series)
        return NULL;
    wf_copy(series->name, sizeof series->name, from->name);
    wf_copy(series->code, sizeof series->code, from->code);
    series->latitude_deg = from->latitude_deg;
    series->longitude_deg = from->longitude_deg;
    series->elevation_m = from->elevation_m;
    series->usual_height_m = from->usual_height_m;
    series->source = from->source;
    return series;
}

wf_series *wf_series_borrow(const wf_series *lender)
{
    wf_series *series = malloc(sizeof *series);
    wf_sensor *sensors = series ? malloc(lender->sensor_count * sizeof *sensors) : NULL;
    if (!sensors) {
        free(series);
        return NULL;
    }
    *series = *lender;
    series->lender = lender;
    series->sensors = memcpy(sensors, lender->sensors, lender->sensor_count * sizeof *sensors);
    wf_series_use(series, wf_sensor_index(lender, lender->speed));
    return series;
}

/* Forgets the arrays that are the lender's. */
static void give_back(wf_series *series)
{
    const wf_series *lender = series->lender;
    series->time_s = series->time_s == lender->time_s ? NULL : series->time_s;
    series->lines = (wf_record_lines){0};
    series->atlas = NULL;
    series->files = NULL;
    series->file_count = 0;
    for (size_t s = 0; s < series->sensor_count; s++) {
        wf_sensor *own = &series->sensors[s];
        const wf_sensor *lent = &lender->sensors[s];
        own->values = (wf_reals){.plain = own->values.plain == lent->values.plain ? NULL : own->values.plain};
        own->level = own->level == lent->level ? NULL : own->level;
        own->level_ms = own->level_ms == lent->level_ms ? NULL : own->level_ms;
        own->speed_ms = own->speed_ms == lent->speed_ms ? NULL : own->speed_ms;
        own->flags = own->flags == lent->flags ? NULL : own->flags;
        own->notes = NULL;
    }
}

void wf_series_free(wf_series *series)
{
    if (!series)
        return;
    if (series->lender)
        give_back(series);
    free(series->time_s);
    free(series->lines.plain);
    free(series->lines.runs);
    free(series->atlas);
    for (size_t s = 0; s < series->sensor_count; s++)
        wf_sensor_free(&series->sensors[s]);
    free(series->sensors);
    for (size_t i = 0; i < series->file_count; i++)
        free(series->files[i].path);
    free(series->files);
    free(series);
}

wf_status wf_series_add_sensor(wf_series *series, wf_sensor sensor, wf_error *error)
{
    wf_sensor *sensors = realloc(series->sensors, (series->sensor_count + 1) * sizeof *sensors);
    if (!sensors) {
        wf_sensor_free(&sensor);
        return wf_out_of_memory(error);
    }
    series->sensors = sensors;
    sensors[series->sensor_count++] = sensor;
    return WF_OK;
}

const wf_sensor *wf_partner(const wf_series *series, wf_sensor_role role)
{
    const size_t index = series->speed->partners[role];
    return index < series->sensor_count ? &series->sensors[index] : NULL;
}

void wf_series_use(wf_series *series, size_t anemometer)
{
    series->speed = &series->sensors[anemometer];
    series->vane = wf_partner_with_values(series, series->speed, WF_SENSOR_DIRECTION);
    series->deviation = wf_partner_with_values(series, series->speed, WF_SENSOR_DEVIATION);
    series->thermometer = wf_partner_with_values(series, series->speed, WF_SENSOR_TEMPERATURE);
    series->barometer = wf_partner_with_values(series, series->speed, WF_SENSOR_PRESSURE);
    series->height_m = wf_or(series->speed->height_m, series->usual_height_m);
    series->step_s = series->speed->step_s;
}

typedef struct survey {
    wf_shared_work parts;
    wf_series *series;
} survey;

static void survey_one(wf_shared_work *parts, size_t index)
{
    const wf_series *series = ((survey *)parts)->series;
    wf_sensor *sensor = &series->sensors[index];
    wf_survey_sensor(sensor, series->time_s, series->count);
    if (sensor->valid == 0)
        wf_reals_free(&sensor->values);
}

void wf_series_survey(wf_series *series, size_t anemometer)
{
    survey job = {.parts = {.count = series->sensor_count, .run = survey_one}, .series = series};
    wf_run_parts(&job.parts, wf_threads_for(series->count));
    wf_series_use(series, anemometer);
}

size_t wf_find_sensor(const wf_series *series, wf_sensor_role role, const char *column)
{
    for (size_t s = 0; s < series->sensor_count; s++)
        if (series->sensors[s].role == role && strcmp(series->sensors[s].column, column) == 0)
            return s;
    return WF_NO_SENSOR;
}

void wf_series_notes(const wf_series *series, wf_notes *notes)
{
    const wf_notes *own = series->speed->notes;
    notes->count = 0;
    for (size_t i = 0; own && i < own->count; i++)
        if (!(own->items[i].unless_named && series->speed_named))
            wf_notes_put(notes, &own->items[i]);
    wf_notes_merge(notes, &series->notes);
}

wf_place wf_series_locate(const wf_series *series, uint32_t line)
{
    for (size_t i = series->file_count; i-- > 0;)
        if (line > series->files[i].lines_before)
            return (wf_place){.path = series->files[i].path, .line = line - series->files[i].lines_before};
    return (wf_place){.path = series->name, .line = line};
}

size_t wf_first_at(const wf_series *series, int64_t time_s)
{
    const int64_t *times_s = series->time_s;
    size_t low = 0, high = series->count;
    /* On an even clock, the first guess is right. */
    if (high > 1 && time_s > times_s[0] && time_s <= times_s[high - 1]) {
        const size_t guess = (size_t)ceil((double)(time_s - times_s[0]) * (double)(high - 1) /
                                          (double)(times_s[high - 1] - times_s[0]));
        if (guess < high && times_s[guess] >= time_s && times_s[guess - 1] < time_s)
            return guess;
    }
    while (low < high) {
        const size_t middle = low + (high - low) / 2;
        if (times_s[middle] < time_s)
            low = middle + 1;
        else
            high = middle;
    }
    return low;
}

size_t wf_speeds_between(const wf_series *series, size_t first, size_t end)
{
    if (series->speed->valid == series->count)
        return end - first;
    const uint32_t *level = series->speed->level, none = (uint32_t)series->speed->level_count;
    uint32_t count = 0;
    for (size_t i = first; i < end; i++)
        count += level[i] < none;
    return count;
}
