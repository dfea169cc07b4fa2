/* Between a part and a series: the same columns, moved one way and copied the other. */
#include "read/stations/part.h"

/* The series' columns of floats, by array; NULL for the other arrays. */
static float **real_column(wf_series *series, wf_array_id array)
{
    float **const columns[WF_ARRAY_MAST] = {[WF_ARRAY_DIRECTION] = &series->direction_deg,
                                            [WF_ARRAY_DEVIATION] = &series->deviation_ms,
                                            [WF_ARRAY_TEMPERATURE] = &series->temperature_c,
                                            [WF_ARRAY_PRESSURE] = &series->pressure_pa};
    return array < WF_ARRAY_MAST ? columns[array] : &series->anemometers[array - WF_ARRAY_MAST].speed_ms;
}

/* Lists only the speeds that records still have, since a duplicate may have taken one with it. */
static wf_status drop_unused_speeds(wf_records *records, wf_error *error)
{
    wf_slot *speeds = records->arrays[WF_ARRAY_SPEED];
    uint32_t *new_index = calloc(records->speed_count + 1, sizeof *new_index), kept = 0;
    if (!new_index)
        return wf_out_of_memory(error);
    for (size_t i = 0; i < records->count; i++)
        new_index[speeds[i].whole] = 1;
    for (size_t i = 0; i < records->speed_count; i++)
        if (new_index[i]) {
            records->speeds_ms[kept] = records->speeds_ms[i];
            new_index[i] = kept++;
        }
    for (size_t i = 0; i < records->count; i++)
        speeds[i].whole = new_index[speeds[i].whole];
    records->speed_count = kept;
    free(new_index);
    return WF_OK;
}

/* The listed speeds get their levels first, as if they were the records; the records then look theirs up. */
static wf_status move_speeds(wf_records *records, wf_series *series, wf_error *error)
{
    if (series->duplicates.count > 0)
        WF_TRY(drop_unused_speeds(records, error));
    series->count = records->speed_count;
    WF_TRY(wf_series_set_speeds(series, records->speeds_ms, error));
    uint32_t *restrict levels = &records->arrays[WF_ARRAY_SPEED]->whole, *restrict listed = series->level;
    for (size_t i = 0, count = records->count; i < count; i++)
        levels[i] = listed[levels[i]];
    free(listed);
    series->level = levels;
    series->count = records->count;
    records->arrays[WF_ARRAY_SPEED] = NULL;
    return WF_OK;
}

static bool has_any_value(const wf_slot *slots, size_t count)
{
    for (size_t i = 0; i < count; i++)
        if (!isnan(slots[i].real))
            return true;
    return false;
}

static wf_status move_columns(wf_part *part, wf_error *error)
{
    wf_records *records = &part->records;
    wf_series *series = part->series;
    WF_TRY(move_speeds(records, series, error));
    series->time_s = records->time_s;
    records->time_s = NULL;
    series->line = (uint32_t *)records->arrays[WF_ARRAY_LINE];
    records->arrays[WF_ARRAY_LINE] = NULL;
    for (wf_array_id array = WF_ARRAY_DIRECTION; array < WF_ARRAY_MAST + series->anemometer_count; array++) {
        /* Only the chosen anemometer may be without a column. */
        const bool needed = array >= WF_ARRAY_MAST && array != WF_ARRAY_MAST + part->chosen;
        if (needed)
            WF_TRY(wf_records_add_array(records, array, error));
        if (needed || (records->arrays[array] && has_any_value(records->arrays[array], records->count))) {
            *real_column(series, array) = (float *)records->arrays[array];
            records->arrays[array] = NULL;
        }
    }
    return WF_OK;
}

static void note_losses(wf_series *series)
{
    const size_t rows =
        series->count + series->missing.count + series->rejected.count + series->duplicates.count;
    const wf_example *example = series->rejected.examples;
    if (series->rejected.count * 10 > rows && series->rejected.example_count == WF_MAX_EXAMPLES)
        wf_notes_add(&series->notes, "many rows rejected",
                     "%zu of %zu rows were rejected, such as line %u: %s. Check the columns, --unit, "
                     "--missing and --date-order.",
                     series->rejected.count, rows, wf_series_locate(series, example->line).line,
                     example->text);
    if (series->duplicates.count * 4 > rows)
        wf_notes_add(&series->notes, "many times repeat",
                     "%zu of %zu rows repeat a time and were left out. If a column holds the time of day, "
                     "--time names "
                     "it; if one tells stations or sensors apart, --column 'COL=station' does.",
                     series->duplicates.count, rows);
}

wf_status wf_finish_part(wf_part *part, wf_series **series, wf_error *error)
{
    WF_TRY(move_columns(part, error));
    wf_records_free(&part->records);
    note_losses(part->series);
    WF_TRY(wf_series_survey(part->series, error));
    *series = part->series;
    part->series = NULL;
    return WF_OK;
}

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

static uint32_t last_line(const wf_series *series)
{
    const wf_tally *const tallies[] = {&series->missing, &series->rejected, &series->duplicates};
    uint32_t last = series->file_count > 0 ? series->files[series->file_count - 1].lines_before + 1 : 0;
    for (size_t i = 0; series->line && i < series->count; i++)
        last = series->line[i] > last ? series->line[i] : last;
    for (size_t i = 0; i < WF_COUNT(tallies); i++)
        for (size_t j = 0; j < tallies[i]->example_count; j++)
            last = tallies[i]->examples[j].line > last ? tallies[i]->examples[j].line : last;
    return last;
}

static wf_status copy_to_part(const wf_series *series, wf_part *part, wf_error *error)
{
    wf_series *copy = part->series = malloc(sizeof *copy);
    if (!copy)
        return wf_out_of_memory(error);
    *copy = *series;
    wf_records view = {
        .has = series->time_s ? WF_TIME_BIT : 0,
        .count = series->count,
        .time_s = series->time_s,
        .arrays = {[WF_ARRAY_LINE] = (wf_slot *)series->line, [WF_ARRAY_SPEED] = (wf_slot *)series->level},
        .speeds_ms = series->level_ms,
        .speed_count = series->level_count};
    for (wf_array_id array = WF_ARRAY_DIRECTION; array < WF_ARRAY_MAST + series->anemometer_count; array++) {
        view.arrays[array] = (wf_slot *)*real_column(copy, array);
        *real_column(copy, array) = NULL;
        part->chosen = array >= WF_ARRAY_MAST && !view.arrays[array] ? array - WF_ARRAY_MAST : part->chosen;
    }
    copy->time_s = NULL;
    copy->level = copy->line = NULL;
    copy->level_ms = NULL;
    copy->flags = NULL;
    copy->files = NULL;
    copy->file_count = 0;
    part->lines = last_line(series);
    part->records.has = view.has;
    for (wf_array_id array = 0; array < WF_ARRAYS; array++)
        part->records.has |= view.arrays[array] ? WF_ARRAY_BIT(array) : 0;
    WF_TRY(copy_files(series, copy, error));
    WF_TRY(wf_records_reserve(&part->records, series->count + 1, error));
    return wf_records_append(&part->records, &view, 0, 0, error);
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
