/* Makes one part of several: those with speeds go end to end, and those without join them by time. */
#include "read/stations/account.h"

#define SAME_HEIGHT_M 0.5

static size_t find_anemometer(const wf_series *series, const char *label)
{
    size_t i = 0;
    while (i < series->anemometer_count && strcmp(series->anemometers[i].column, label) != 0)
        i++;
    return i;
}

/* The array of `whole` that takes an array of `part`; WF_ARRAYS if none does. */
static wf_array_id array_in(const wf_part *whole, const wf_part *part, wf_array_id array)
{
    if (array < WF_ARRAY_MAST)
        return array;
    const size_t index =
        find_anemometer(whole->series, part->series->anemometers[array - WF_ARRAY_MAST].column);
    return index == whole->series->anemometer_count || index == whole->chosen
               ? WF_ARRAYS
               : (wf_array_id)(WF_ARRAY_MAST + index);
}

static void adopt_anemometers(wf_part *whole, const wf_part *part)
{
    wf_series *series = whole->series;
    const wf_series *other = part->series;
    if (series->anemometer_count == 0 && other->anemometer_count > 0) {
        series->anemometers[0] = (wf_anemometer){.height_m = series->height_m, .valid = whole->records.count};
        wf_copy(series->anemometers[0].column, WF_NAME_SIZE, other->anemometers[part->chosen].column);
        series->anemometer_count = 1;
        whole->chosen = 0;
    }
    if (series->anemometer_count > 0)
        series->anemometers[whole->chosen].valid += part->records.count;
    for (size_t i = 0; i < other->anemometer_count; i++) {
        const size_t index = find_anemometer(series, other->anemometers[i].column);
        if (i == part->chosen || index == whole->chosen || index == WF_MAX_HEIGHTS)
            continue;
        if (index == series->anemometer_count)
            series->anemometers[series->anemometer_count++] = other->anemometers[i];
        else
            series->anemometers[index].valid += other->anemometers[i].valid;
    }
}

static void adopt_description(wf_part *whole, const wf_part *part)
{
    wf_series *series = whole->series;
    const wf_series *other = part->series;
    wf_source *source = &series->source;
    char *const labels[] = {source->direction_column, source->deviation_column, source->temperature_column,
                            source->pressure_column};
    const char *const others[] = {other->source.direction_column, other->source.deviation_column,
                                  other->source.temperature_column, other->source.pressure_column};
    for (size_t i = 0; i < WF_COUNT(labels); i++)
        if (!labels[i][0])
            wf_copy(labels[i], WF_NAME_SIZE, others[i]);
    source->unit_assumed |= other->source.unit_assumed;
    source->synthetic |= other->source.synthetic;
    series->latitude_deg = isnan(series->latitude_deg) ? other->latitude_deg : series->latitude_deg;
    series->longitude_deg = isnan(series->longitude_deg) ? other->longitude_deg : series->longitude_deg;
    series->elevation_m = isnan(series->elevation_m) ? other->elevation_m : series->elevation_m;
    series->height_m = isnan(series->height_m) ? other->height_m : series->height_m;
    wf_notes_merge(&series->notes, &other->notes);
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
    const wf_series *a = model->series, *b = part->series;
    if (fabs(a->height_m - b->height_m) > SAME_HEIGHT_M)
        return wf_fail(
            error, WF_ERR_AMBIGUOUS,
            "%s: its speeds are at %g m, but those of %s, the same station, at %g m; read them apart, or "
            "name a column that both have with --speed",
            title_of(part), b->height_m, title_of(model), a->height_m);
    if ((model->records.has ^ part->records.has) & WF_TIME_BIT)
        return wf_fail(
            error, WF_ERR_AMBIGUOUS,
            "%s: only one of this file and %s has times, so they make no one record; --time none joins "
            "them without",
            title_of(part), title_of(model));
    return WF_OK;
}

static wf_status append_part(wf_part *whole, wf_part *part, wf_error *error)
{
    wf_series *series = whole->series;
    wf_records aligned = part->records;
    memset(aligned.arrays, 0, sizeof aligned.arrays);
    for (wf_array_id array = 0; array < WF_ARRAYS; array++) {
        const wf_array_id target = part->records.arrays[array] ? array_in(whole, part, array) : WF_ARRAYS;
        if (target == WF_ARRAYS)
            continue;
        WF_TRY(wf_records_add_array(&whole->records, target, error));
        aligned.arrays[target] = part->records.arrays[array];
    }
    WF_TRY(wf_records_append(&whole->records, &aligned, whole->lines, 0, error));
    wf_tally_merge(&series->missing, &part->series->missing, whole->lines);
    wf_tally_merge(&series->rejected, &part->series->rejected, whole->lines);
    wf_tally_merge(&series->duplicates, &part->series->duplicates, whole->lines);
    return adopt_files(whole, part, error);
}

static wf_status join_part(wf_part *whole, wf_part *part, wf_error *error)
{
    size_t joined = 0;
    for (wf_array_id array = WF_ARRAY_DIRECTION; array < WF_ARRAYS; array++)
        if (part->records.arrays[array] && array_in(whole, part, array) != WF_ARRAYS)
            WF_TRY(wf_join_array(&whole->records, array_in(whole, part, array), &part->records, array,
                                 &joined, error));
    if (part->refusal == WF_OK)
        return WF_OK; /* a variable of the same document */
    if (joined == 0)
        wf_notes_add(&whole->series->notes, "a file has no matching times",
                     "%s has no speeds, and none of its times is one of theirs, so it adds nothing.",
                     title_of(part));
    return adopt_files(whole, part, error);
}

static wf_status make_room(wf_part *const *parts, size_t count, wf_error *error)
{
    wf_records *records = &parts[0]->records;
    const wf_part *model = NULL; /* a file with no valid row has no say */
    size_t total = 0;
    for (size_t i = 0; i < count && wf_has_speeds(parts[i]); i++) {
        if (parts[i]->records.count == 0)
            continue;
        model = model ? model : parts[i];
        WF_TRY(check_alike(model, parts[i], error));
        total += parts[i]->records.count;
    }
    if (model && model != parts[0]) {
        wf_records_free(records);
        records->has = model->records.has & (WF_TIME_BIT | WF_ARRAY_BIT(WF_ARRAY_SPEED));
        parts[0]->series->height_m = model->series->height_m;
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
    WF_TRY(make_room(parts, count, error));
    for (; i < count && wf_has_speeds(parts[i]); i++) {
        adopt_anemometers(whole, parts[i]);
        adopt_description(whole, parts[i]);
        WF_TRY(append_part(whole, parts[i], error));
        wf_part_free(parts[i]);
    }
    if (i > 1)
        WF_TRY(wf_order_records(&whole->records, &whole->series->duplicates, error));
    for (; i < count; i++) {
        adopt_description(whole, parts[i]);
        WF_TRY(join_part(whole, parts[i], error));
        wf_part_free(parts[i]);
    }
    return WF_OK;
}
