/* Turns a part into a series, by moving its arrays. */
#include "core/base/machine/crew.h"
#include "core/series/checks/check.h"
#include "read/stations/part.h"

/* The rows gave a doubted value as its negative. */
static wf_status flag_doubted_speeds(const wf_records *records, size_t index, wf_sensor *sensor,
                                     wf_error *error)
{
    const wf_slot *speeds = wf_slots_of(records, index);
    bool any = false;
    for (size_t i = 0; i < records->speed_count; i++)
        any |= signbit(records->speeds_ms[i]) != 0;
    for (size_t i = 0; any && i < records->count; i++)
        if (speeds[i].whole != WF_NO_SPEED && signbit(records->speeds_ms[speeds[i].whole])) {
            WF_TRY(wf_sensor_need_flags(sensor, records->count, error));
            sensor->flags[i] = WF_FLAG_DOUBTED;
        }
    return WF_OK;
}

/* A sign goes only when all are flagged, as records may share a value. */
static wf_status flag_doubted_directions(wf_sensor *vane, size_t count, wf_error *error)
{
    const wf_reals values = vane->values;
    if (!wf_has_reals(&values))
        return WF_OK;
    bool any = !values.codes;
    for (size_t code = 1; code <= values.code_count; code++)
        any |= signbit(values.distinct[code]) != 0;
    for (size_t i = 0; any && i < count; i++)
        if (signbit(wf_real_at(&values, i)) && !isnan(wf_real_at(&values, i))) {
            WF_TRY(wf_sensor_need_flags(vane, count, error));
            vane->flags[i] = WF_FLAG_DOUBTED;
        }
    for (size_t i = 0; vane->flags && i < count; i++)
        if (vane->flags[i] == WF_FLAG_DOUBTED) {
            float *value = values.codes ? &values.distinct[values.codes[i]] : &values.plain[i];
            *value = fabsf(*value);
        }
    return WF_OK;
}

typedef struct ranking {
    wf_stretch_work work;
    const uint32_t *listed;
    uint32_t none, *levels;
} ranking;

static void rank_records(const wf_stretch_work *self, size_t first, size_t end)
{
    const ranking job = *(const ranking *)self;
    for (size_t i = first; i < end; i++)
        job.levels[i] = job.listed[job.levels[i] < job.none ? job.levels[i] : job.none];
}

/* The listed speeds get their levels first, as if they were the records; the records then look theirs up. The
 * list is shared by a mast, and a duplicate may have taken a speed with it, so only a lone anemometer without
 * duplicates is sure to use all of it. */
static wf_status move_speeds(wf_records *records, size_t index, bool alone, wf_sensor *sensor,
                             wf_error *error)
{
    WF_TRY(flag_doubted_speeds(records, index, sensor, error));
    uint32_t *restrict levels = &wf_slots_of(records, index)->whole;
    const uint32_t none = (uint32_t)records->speed_count;
    const bool uses_all = alone && sensor->losses.duplicates.count == 0;
    uint32_t last;
    if (uses_all)
        WF_TRY(wf_records_list_speed(records, NAN, &last, error));
    double *used_ms = uses_all ? records->speeds_ms : malloc(((size_t)none + 1) * sizeof *used_ms);
    if (!used_ms)
        return wf_out_of_memory(error);
    for (size_t i = 0; i <= none; i++)
        used_ms[i] = uses_all ? fabs(used_ms[i]) : NAN;
    for (size_t i = 0; !uses_all && i < records->count; i++)
        if (levels[i] != WF_NO_SPEED)
            used_ms[levels[i]] = fabs(records->speeds_ms[levels[i]]);
    const wf_status status = wf_sensor_set_speeds(sensor, used_ms, (size_t)none + 1, error);
    free(used_ms);
    records->speeds_ms = uses_all ? NULL : records->speeds_ms;
    WF_TRY(status);

    ranking job = {.work.run = rank_records, .listed = sensor->level, .none = none, .levels = levels};
    wf_run_stretches(&job.work, records->count);
    free(sensor->level);
    sensor->level = levels;
    return WF_OK;
}

static wf_status move_columns(wf_part *part, wf_error *error)
{
    wf_records *records = &part->records;
    wf_series *series = part->series;
    size_t anemometers = 0;
    for (size_t s = 0; s < series->sensor_count; s++)
        anemometers += wf_holds_speeds(records, s);
    for (size_t s = 0; s < series->sensor_count; s++) {
        if (wf_holds_speeds(records, s))
            WF_TRY(move_speeds(records, s, anemometers == 1, &series->sensors[s], error));
        else
            series->sensors[s].values = wf_take_reals(records, s);
        records->arrays[WF_ARRAY_SENSOR + s] = NULL;
        if (series->sensors[s].role == WF_SENSOR_DIRECTION)
            WF_TRY(flag_doubted_directions(&series->sensors[s], records->count, error));
    }
    series->count = records->count;
    series->time_s = records->time_s;
    records->time_s = NULL;
    series->lines = wf_take_lines(records);
    return WF_OK;
}

static wf_status note_losses(const wf_series *series, wf_sensor *speed, wf_error *error)
{
    const wf_losses *lost = &speed->losses;
    wf_notes notes = {0};
    const size_t rows = speed->valid + lost->missing.count + lost->rejected.count + lost->duplicates.count;
    const wf_example *example = lost->rejected.examples;
    if (lost->rejected.count * 10 > rows && lost->rejected.example_count == WF_MAX_EXAMPLES)
        wf_notes_add(&notes, "many rows rejected",
                     "%zu of %zu rows were rejected, such as line %u: %s. Check the columns, --unit, "
                     "--missing and --date-order.",
                     lost->rejected.count, rows, wf_series_locate(series, example->line).line, example->text);
    if (lost->duplicates.count * 4 > rows)
        wf_notes_add(
            &notes, "many times repeat",
            wf_plural("%zu of %zu rows repeats a time and was left out. If a column holds the time of day, "
                      "--time names it; if one tells stations or sensors apart, --column 'COL=station' does.",
                      "%zu of %zu rows repeat a time and were left out. If a column holds the time of day, "
                      "--time names it; if one tells stations or sensors apart, --column 'COL=station' does.",
                      lost->duplicates.count),
            lost->duplicates.count, rows);
    const size_t vane = speed->role == WF_SENSOR_SPEED ? speed->partners[WF_SENSOR_DIRECTION] : WF_NO_SENSOR;
    if (vane != WF_NO_SENSOR && series->sensors[vane].valid == 0 && speed->valid > 0 &&
        speed->level_ms[speed->level_count - 1] > 0)
        wf_notes_add(&notes, "no direction", "'%s' has no valid direction, so there is no rose.",
                     series->sensors[vane].column);
    return wf_sensor_add_notes(speed, &notes, error);
}

wf_status wf_finish_part(wf_part *part, wf_series **series, wf_error *error)
{
    WF_TRY(move_columns(part, error));
    wf_records_free(&part->records);
    wf_series_survey(part->series, part->chosen);
    if (part->names_ends)
        wf_move_to_starts(part->series);
    for (size_t s = 0; s < part->series->sensor_count; s++)
        WF_TRY(note_losses(part->series, &part->series->sensors[s], error));
    WF_TRY(wf_check_sensors(part->series, error));
    *series = part->series;
    part->series = NULL;
    return WF_OK;
}
