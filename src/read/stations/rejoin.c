/* Merges two finished series, by copying each back into a part. */
#include <string.h>

#include "read/stations/part.h"

static wf_status copy_files(const wf_series *from, wf_series *to, wf_error *error)
{
    to->files = calloc(from->file_count + 1, sizeof *to->files);
    if (!to->files)
        return wf_out_of_memory(error);
    for (; to->file_count < from->file_count; to->file_count++) {
        const wf_file_span *file = &from->files[to->file_count];
        to->files[to->file_count] = (wf_file_span){strdup(file->path), file->lines_before};
        if (!to->files[to->file_count].path)
            return wf_out_of_memory(error);
    }
    return WF_OK;
}

static uint32_t last_line(const wf_series *series, const wf_slot *lines)
{
    uint32_t last = series->file_count > 0 ? series->files[series->file_count - 1].lines_before + 1 : 0;
    for (size_t i = 0; lines && i < series->count; i++)
        last = lines[i].whole > last ? lines[i].whole : last;
    for (size_t s = 0; s < series->sensor_count; s++) {
        const wf_losses *lost = &series->sensors[s].losses;
        const wf_tally *const tallies[] = {&lost->missing, &lost->rejected, &lost->duplicates};
        for (size_t i = 0; i < WF_COUNT(tallies); i++)
            for (size_t j = 0; j < tallies[i]->example_count; j++)
                last = tallies[i]->examples[j].line > last ? tallies[i]->examples[j].line : last;
    }
    return last;
}

static wf_status copy_sensor(const wf_sensor *sensor, wf_part *part, wf_error *error)
{
    wf_records *records = &part->records;
    const size_t index = part->series->sensor_count;
    WF_TRY(wf_series_add_sensor(part->series, wf_sensor_like(sensor), error));
    part->series->sensors[index].losses = sensor->losses;
    WF_TRY(wf_sensor_add_notes(&part->series->sensors[index], sensor->notes, error));
    if (!wf_has_reals(&sensor->values) && !sensor->level)
        return WF_OK;

    WF_TRY(wf_records_add_array(records, WF_ARRAY_SENSOR + index,
                                sensor->level ? WF_SPEED_ARRAY : WF_REAL_ARRAY, error));
    wf_slot *slots = wf_slots_of(records, index);
    const uint32_t listed_before = (uint32_t)records->speed_count;
    for (size_t i = 0; i < sensor->level_count; i++) {
        uint32_t listed;
        WF_TRY(wf_records_list_speed(records, sensor->level_ms[i], &listed, error));
    }
    for (size_t i = 0; i < records->count; i++)
        if (!sensor->level)
            slots[i].real = wf_real_at(&sensor->values, i);
        else if (sensor->level[i] < sensor->level_count)
            slots[i].whole = sensor->level[i] + listed_before;
    return WF_OK;
}

static wf_status copy_to_part(const wf_series *series, wf_part *part, wf_error *error)
{
    wf_series *copy = part->series = wf_series_like(series);
    if (!copy)
        return wf_out_of_memory(error);
    copy->notes = series->notes;
    part->chosen = wf_sensor_index(series, series->speed);
    WF_TRY(copy_files(series, copy, error));

    const wf_records clock = {.count = series->count, .time_s = series->time_s};
    part->records.has.time = series->time_s != NULL;
    part->records.has.kinds[WF_ARRAY_LINE] = wf_has_lines(&series->lines) ? WF_WHOLE_ARRAY : WF_NO_ARRAY;
    WF_TRY(wf_records_reserve(&part->records, series->count + 1, error));
    WF_TRY(wf_records_append(&part->records, &clock, 0, 0, error));
    wf_slot *lines = part->records.arrays[WF_ARRAY_LINE];
    if (lines)
        wf_copy_lines(&series->lines, series->count, &lines->whole);
    part->lines = last_line(series, lines);
    for (size_t s = 0; s < series->sensor_count; s++)
        WF_TRY(copy_sensor(&series->sensors[s], part, error));
    return WF_OK;
}

wf_status wf_series_merge(const wf_series *earlier, const wf_series *later, wf_series **merged,
                          wf_error *error)
{
    wf_part first = {0}, second = {0};
    *merged = NULL;
    wf_status status = copy_to_part(earlier, &first, error);
    if (status == WF_OK && later)
        status = copy_to_part(later, &second, error);
    if (status == WF_OK && later)
        status = wf_merge_parts((wf_part *const[]){&first, &second}, 2, error);
    if (status == WF_OK)
        status = wf_finish_part(&first, merged, error);
    wf_part_free(&first);
    wf_part_free(&second);
    return status;
}
