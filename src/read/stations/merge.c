/* Makes one part of several: those with speeds go end to end, and those without join them by time. */
#include "read/records/join.h"
#include "read/stations/account.h"
#include "read/stations/mast.h"

#define SAME_HEIGHT_M 0.5

static wf_status adopt_description(wf_part *whole, const wf_part *part, wf_sensor_map *map, wf_error *error)
{
    wf_series *series = whole->series;
    const wf_series *other = part->series;
    WF_TRY(wf_match_sensors(whole, part, map, error));
    for (size_t s = 0; s < other->sensor_count; s++) {
        if (map->to[s] == WF_NO_SENSOR)
            continue;
        wf_sensor *sensor = &series->sensors[map->to[s]];
        sensor->unit_assumed |= other->sensors[s].unit_assumed;
        sensor->height_m = wf_or(sensor->height_m, other->sensors[s].height_m);
        WF_TRY(wf_sensor_add_notes(sensor, other->sensors[s].notes, error));
    }
    series->source.synthetic |= other->source.synthetic;
    series->latitude_deg = isnan(series->latitude_deg) ? other->latitude_deg : series->latitude_deg;
    series->longitude_deg = isnan(series->longitude_deg) ? other->longitude_deg : series->longitude_deg;
    series->elevation_m = isnan(series->elevation_m) ? other->elevation_m : series->elevation_m;
    series->usual_height_m = wf_or(series->usual_height_m, other->usual_height_m);
    wf_notes_merge(&series->notes, &other->notes);
    return WF_OK;
}

static wf_status adopt_files(wf_part *whole, wf_part *part, wf_error *error)
{
    wf_series *series = whole->series, *other = part->series;
    if ((uint64_t)whole->lines + part->lines > UINT32_MAX)
        return wf_fail(error, WF_ERR_LIMIT, "the station's files have too many lines in all");
    wf_file_span *files =
        realloc(series->files, (series->file_count + other->file_count + 1) * sizeof *files);
    if (!files)
        return wf_out_of_memory(error);
    series->files = files;
    for (size_t i = 0; i < other->file_count; i++)
        files[series->file_count++] =
            (wf_file_span){other->files[i].path, other->files[i].lines_before + whole->lines};
    other->file_count = 0;
    whole->lines += part->lines;
    return WF_OK;
}

static const char *title_of(const wf_part *part)
{
    return part->series->file_count > 0 ? part->series->files[0].path : part->series->name;
}

static wf_status check_alike(const wf_part *model, const wf_part *part, wf_error *error)
{
    if (model != part && (model->series->atlas || part->series->atlas))
        return wf_fail(error, WF_ERR_AMBIGUOUS,
                       "%s: a generalised climate cannot be joined to another file; read them without --join",
                       title_of(part->series->atlas ? part : model));
    if (fabs(wf_height_of(model) - wf_height_of(part)) > SAME_HEIGHT_M)
        return wf_fail(
            error, WF_ERR_AMBIGUOUS,
            "%s: its speeds are at %g m, but those of %s, the same station, at %g m; read them apart, or "
            "name a column that both have with --speed",
            title_of(part), wf_height_of(part), title_of(model), wf_height_of(model));
    if (model->records.has.time != part->records.has.time)
        return wf_fail(
            error, WF_ERR_AMBIGUOUS,
            "%s: only one of this file and %s has times, so they make no one record; --time none joins "
            "them without",
            title_of(part), title_of(model));
    return WF_OK;
}

/* Gives the whole an array for each of the part's, and the part's losses. */
static wf_status adopt_arrays(wf_part *whole, const wf_part *part, const wf_sensor_map *map,
                              uint32_t lines_before, wf_error *error)
{
    for (size_t s = 0; s < part->series->sensor_count; s++) {
        if (map->to[s] == WF_NO_SENSOR)
            continue;
        wf_losses_merge(&whole->series->sensors[map->to[s]].losses, &part->series->sensors[s].losses,
                        lines_before);
        if (wf_slots_of(&part->records, s))
            WF_TRY(wf_records_add_array(&whole->records, WF_ARRAY_SENSOR + map->to[s],
                                        part->records.has.kinds[WF_ARRAY_SENSOR + s], error));
    }
    return WF_OK;
}

static wf_status append_part(wf_part *whole, wf_part *part, wf_error *error)
{
    wf_sensor_map map;
    WF_TRY(adopt_description(whole, part, &map, error));
    WF_TRY(adopt_arrays(whole, part, &map, whole->lines, error));
    wf_records aligned = part->records;
    memset(aligned.arrays + WF_ARRAY_SENSOR, 0, WF_MAX_SENSORS * sizeof(wf_slot *));
    for (size_t s = 0; s < part->series->sensor_count; s++)
        if (map.to[s] != WF_NO_SENSOR)
            aligned.arrays[WF_ARRAY_SENSOR + map.to[s]] = wf_slots_of(&part->records, s);
    if (aligned.arrays[WF_ARRAY_LINE])
        WF_TRY(wf_records_add_array(&whole->records, WF_ARRAY_LINE, WF_WHOLE_ARRAY, error));
    if (aligned.has.time == whole->records.has.time)
        WF_TRY(wf_records_append(&whole->records, &aligned, whole->lines, 0, error));
    return adopt_files(whole, part, error);
}

/* A variable's lines are those of its document, which the whole has already. */
static uint32_t lines_before_part(const wf_part *whole, const wf_part *part)
{
    for (size_t i = 0; i < whole->series->file_count; i++)
        if (strcmp(whole->series->files[i].path, title_of(part)) == 0)
            return whole->series->files[i].lines_before;
    return whole->lines;
}

static wf_status join_part(wf_part *whole, wf_part *part, wf_error *error)
{
    wf_sensor_map map;
    const uint32_t lines_before = lines_before_part(whole, part);
    const bool own_file = part->refusal != WF_OK;
    const bool meets = wf_times_meet(&whole->records, whole->chosen, &part->records);
    WF_TRY(adopt_description(whole, part, &map, error));
    if (own_file && !meets)
        wf_notes_add(&whole->series->notes, "a file has no matching times",
                     "%s has no speeds, and none of its times is one of theirs, so it adds nothing.",
                     title_of(part));
    if (whole->records.time_s && part->records.time_s && (meets || !own_file)) {
        WF_TRY(wf_widen_clock(&whole->records, whole->series, &part->records, lines_before, error));
        WF_TRY(adopt_arrays(whole, part, &map, lines_before, error));
        for (size_t s = 0; s < part->series->sensor_count; s++)
            if (wf_slots_of(&part->records, s) && map.to[s] != WF_NO_SENSOR)
                WF_TRY(wf_join_sensor(&whole->records, map.to[s], &part->records, s, error));
    }
    return own_file ? adopt_files(whole, part, error) : WF_OK;
}

static wf_status make_room(wf_part *const *parts, size_t count, wf_error *error)
{
    wf_records *records = &parts[0]->records;
    const wf_part *model = NULL; /* a file with no valid row has no say */
    size_t total = 0;
    for (size_t i = 0; i < count && wf_has_speeds(parts[i]); i++) {
        total += parts[i]->records.count;
        if (wf_none_valid(parts[i]))
            continue;
        model = model ? model : parts[i];
        const wf_status status = check_alike(model, parts[i], error);
        parts[i]->is_misfit = status != WF_OK;
        WF_TRY(status);
    }
    if (model && model != parts[0]) {
        wf_chosen_of(parts[0])->height_m = wf_height_of(model);
        if (records->has.time != model->records.has.time) {
            wf_array_set has = records->has;
            has.time = model->records.has.time;
            wf_records_free(records);
            records->has = has;
        }
    }
    if (total > WF_MAX_ROWS)
        return wf_fail(error, WF_ERR_LIMIT, "%s: the station is past the limit of %d million rows",
                       title_of(parts[0]), WF_MAX_ROWS / 1000000);
    return wf_records_reserve(records, total, error);
}

wf_status wf_merge_parts(wf_part *const *parts, size_t count, wf_error *error)
{
    wf_part *whole = parts[0];
    size_t i = 1;
    wf_share_zone(parts, count);
    if (count > 1) {
        WF_TRY(wf_records_unpack(&whole->records, error));
        WF_TRY(make_room(parts, count, error));
    }
    for (; i < count && wf_has_speeds(parts[i]); i++) {
        WF_TRY(wf_records_unpack(&parts[i]->records, error));
        WF_TRY(append_part(whole, parts[i], error));
        wf_part_free(parts[i]);
    }
    if (i > 1)
        WF_TRY(wf_order_records(&whole->records, whole->series, whole->chosen, error));
    for (; i < count; i++) {
        WF_TRY(wf_records_unpack(&parts[i]->records, error));
        WF_TRY(join_part(whole, parts[i], error));
        wf_part_free(parts[i]);
    }
    return WF_OK;
}
