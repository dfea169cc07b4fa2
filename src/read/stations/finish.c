/* Between a part and a series: the same columns, moved one way and copied the other. */
#include "read/stations/part.h"

/* The series' columns of floats, by lane; NULL for the other lanes. */
static float **real_column(wf_series *series, wf_lane lane)
{
    float **const columns[WF_LANE_MAST] = {[WF_LANE_DIRECTION] = &series->direction_deg,
                                           [WF_LANE_DEVIATION] = &series->deviation_ms,
                                           [WF_LANE_TEMPERATURE] = &series->temperature_c,
                                           [WF_LANE_PRESSURE] = &series->pressure_pa};
    return lane < WF_LANE_MAST ? columns[lane] : &series->anemometers[lane - WF_LANE_MAST].speed_ms;
}

/* Lists only the speeds that records still have, since a duplicate may have taken one with it. */
static wf_status drop_unused_speeds(wf_records *records, wf_error *error)
{
    wf_slot *speeds = records->lanes[WF_LANE_SPEED];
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
    uint32_t *restrict levels = &records->lanes[WF_LANE_SPEED]->whole, *restrict listed = series->level;
    for (size_t i = 0, count = records->count; i < count; i++)
        levels[i] = listed[levels[i]];
    free(listed);
    series->level = levels;
    series->count = records->count;
    records->lanes[WF_LANE_SPEED] = NULL;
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
    series->line = (uint32_t *)records->lanes[WF_LANE_LINE];
    records->lanes[WF_LANE_LINE] = NULL;
    for (wf_lane lane = WF_LANE_DIRECTION; lane < WF_LANE_MAST + series->anemometer_count; lane++) {
        /* Only the chosen anemometer may be without a column. */
        const bool needed = lane >= WF_LANE_MAST && lane != WF_LANE_MAST + part->chosen;
        if (needed)
            WF_TRY(wf_records_add_lane(records, lane, error));
        if (needed || (records->lanes[lane] && has_any_value(records->lanes[lane], records->count))) {
            *real_column(series, lane) = (float *)records->lanes[lane];
            records->lanes[lane] = NULL;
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
        .lanes = {[WF_LANE_LINE] = (wf_slot *)series->line, [WF_LANE_SPEED] = (wf_slot *)series->level},
        .speeds_ms = series->level_ms,
        .speed_count = series->level_count};
    for (wf_lane lane = WF_LANE_DIRECTION; lane < WF_LANE_MAST + series->anemometer_count; lane++) {
        view.lanes[lane] = (wf_slot *)*real_column(copy, lane);
        *real_column(copy, lane) = NULL;
        part->chosen = lane >= WF_LANE_MAST && !view.lanes[lane] ? lane - WF_LANE_MAST : part->chosen;
    }
    copy->time_s = NULL;
    copy->level = copy->line = NULL;
    copy->level_ms = NULL;
    copy->flags = NULL;
    copy->files = NULL;
    copy->file_count = 0;
    part->lines = last_line(series);
    part->records.has = view.has;
    for (wf_lane lane = 0; lane < WF_LANES; lane++)
        part->records.has |= view.lanes[lane] ? WF_LANE_BIT(lane) : 0;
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
