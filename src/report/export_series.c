#include <stdlib.h>

#include "report/export.h"
#include "report/writer.h"

enum { MOST_COLUMNS = WF_MAX_SENSORS };

typedef struct columns {
    size_t count;
    const wf_sensor *sensors[MOST_COLUMNS];
} columns;

/* Writes a line of the preamble as one CSV cell, so that a comma in a name cannot start a cell that a
 * spreadsheet would run as a formula. */
static void write_fact(FILE *out, const char *name, const char *text)
{
    if (!*text)
        return;
    char line[WF_PATH_SIZE];
    wf_format(line, sizeof line, "# %s: %s", name, text);
    wf_write_csv_text(out, line, false);
    fputc('\n', out);
}

static void write_preamble(FILE *out, const wf_export *job)
{
    const wf_series *series = job->subset->series;
    write_fact(out, "Station", series->name);
    write_fact(out, "Code", series->code);
    if (!isnan(series->latitude_deg + series->longitude_deg))
        fprintf(out, "# Latitude: %.10g\n# Longitude: %.10g\n", series->latitude_deg, series->longitude_deg);
    if (!isnan(job->elevation_m))
        fprintf(out, "# Elevation: %.15g m\n", job->elevation_m);
    fprintf(out, "# Source: %s%s%s\n", series->source.synthetic ? "synthetic data; " : "",
            series->source.typical_year ? "typical year; " : "", job->origin);
}

static void name_column(FILE *out, const char *name, double height_m, const char *unit)
{
    fprintf(out, isnan(height_m) ? "%s" : "%s_%.15gm", name, height_m);
    fprintf(out, " (%s)", unit);
}

static void add_column(FILE *out, columns *list, const wf_sensor *sensor, const char *name, double height_m,
                       const char *unit)
{
    if (!sensor)
        return;
    list->sensors[list->count++] = sensor;
    fputc(',', out);
    name_column(out, name, height_m, unit);
}

/* Anemometers above the chosen one are left out, because windfit would pick the highest when it reads the
 * export. If the speeds are scaled to another height, the deviation and all other anemometers are left out
 * too. */
static columns write_header(FILE *out, const wf_export *job)
{
    const wf_series *series = job->subset->series;
    const bool as_measured = job->factor == 1;
    columns list = {0};
    fputs(series->time_s ? "time," : "", out);
    name_column(out, "wind_speed", job->height_m, "m/s");
    add_column(out, &list, as_measured ? series->deviation : NULL, "wind_speed_sd", job->height_m, "m/s");
    for (const wf_sensor *other = series->sensors; other < series->sensors + series->sensor_count; other++)
        if (as_measured && other->role == WF_SENSOR_SPEED && other != series->speed &&
            other->height_m < job->height_m)
            add_column(out, &list, other, "wind_speed", other->height_m, "m/s");
    add_column(out, &list, series->vane, "wind_direction", NAN, "deg");
    add_column(out, &list, series->thermometer, "temperature", NAN, "C");
    add_column(out, &list, series->barometer, "station_pressure", NAN, "Pa");
    fputs(job->mark_imputed ? ",imputed\n" : "\n", out);
    return list;
}

static columns write_logger_header(FILE *out, const wf_series *series)
{
    columns list = {0};
    fputs("time,", out);
    name_column(out, series->speed->column, NAN, "m/s");
    for (const wf_sensor *sensor = series->sensors; sensor < series->sensors + series->sensor_count; sensor++)
        if (sensor != series->speed)
            add_column(out, &list, sensor, sensor->column, NAN,
                       sensor->role == WF_SENSOR_DIRECTION     ? "deg"
                       : sensor->role == WF_SENSOR_TEMPERATURE ? "C"
                                                               : wf_sensor_unit(sensor->role));
    fputc('\n', out);
    return list;
}

static void write_float(FILE *out, float value)
{
    char text[32] = "";
    for (int digits = 6; digits <= 9 && !isnan(value); digits++) {
        snprintf(text, sizeof text, "%.*g", digits, value == 0 ? 0 : (double)value);
        if (strtof(text, NULL) == value)
            break;
    }
    fprintf(out, ",%s", text);
}

/* Another anemometer's speeds are still in the series when they are left out. */
static double value_to_write(const wf_export *job, const wf_sensor *sensor, size_t record)
{
    const wf_flag flag = wf_flag_at(sensor, record);
    return flag == WF_FLAG_EXCLUDED || (job->without_suspects && wf_is_suspect(flag))
               ? NAN
               : wf_value_at(sensor, record);
}

void wf_write_series(FILE *out, const wf_export *job)
{
    const wf_series *series = job->subset->series;
    write_preamble(out, job);
    const columns list = job->every_sensor ? write_logger_header(out, series) : write_header(out, job);
    WF_EACH_RECORD (job->subset, i) {
        if (series->time_s) {
            char time[WF_TIME_TEXT_SIZE];
            wf_time_text(series->time_s[i], time);
            fprintf(out, "%s,", time);
        }
        wf_write_number(out, job->factor * wf_speed_at(series, i));
        for (size_t c = 0; c < list.count; c++)
            write_float(out, (float)value_to_write(job, list.sensors[c], i));
        fputs(!job->mark_imputed                                ? "\n"
              : wf_flag_at(series->speed, i) == WF_FLAG_IMPUTED ? ",1\n"
                                                                : ",0\n",
              out);
    }
}

wf_status wf_export_series(FILE *out, wf_analysis *analysis, wf_error *error)
{
    if (analysis->series->source.climate)
        return wf_fail(error, WF_ERR_NO_RESULT,
                       "a frequency table has no records to export; --format tab writes it again");
    wf_export job = {.subset = &analysis->subset,
                     .height_m =
                         analysis->profile.height_assumed && isnan(analysis->settings.site.hub_height_m)
                             ? NAN
                             : analysis->hub_m,
                     .factor = analysis->scaling.factor,
                     .elevation_m = wf_or(analysis->settings.site.elevation_m, analysis->series->elevation_m),
                     .mark_imputed = !isnan(analysis->settings.impute),
                     .without_suspects = analysis->settings.selection.exclude_suspect,
                     .origin = "exported by windfit"};
    wf_series *completed = NULL;
    wf_subset filled = {0};
    if (job.mark_imputed) {
        const wf_pooling pooling = wf_analysis_pooling(analysis);
        const wf_status status = wf_completion(&pooling, 0, &completed, &filled, error);
        if (status != WF_OK)
            return status;
        job.subset = &filled;
    }
    wf_write_series(out, &job);
    wf_subset_free(&filled);
    wf_series_free(completed);
    return WF_OK;
}
