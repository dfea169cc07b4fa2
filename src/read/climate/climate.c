#include "read/climate/climate.h"

#include <gsl/gsl_sort.h>

#include "read/bytes/encoding.h"
#include "read/cells/number.h"

enum { LARGEST_BYTES = 1 << 18 };

const char *wf_read_number_line(const char *at, const char *end, wf_number_line *line)
{
    const char *line_end = at < end ? wf_line_end(at) : at;
    line->count = 0;
    while (at < line_end && line->count != SIZE_MAX) {
        const char *start = at;
        while (at < line_end && !wf_is_blank(*at))
            at++;
        const wf_cell word = wf_trim(wf_cell_between(start, at++));
        if (word.size > 0)
            line->count =
                line->count <= WF_MAX_CLIMATE_SECTORS && wf_parse_number(word, &line->values[line->count])
                    ? line->count + 1
                    : SIZE_MAX;
    }
    return line_end < end ? wf_next_line(line_end) : end;
}

wf_status wf_add_climate(const wf_climate_file *file, wf_climate_label label, size_t record_count,
                         wf_part **part)
{
    WF_TRY(wf_add_part(file->parts, file->job, file->document, &WF_NO_STATION_FACTS, label.key, part,
                       file->error));
    wf_series *series = (*part)->series;
    wf_records *records = &(*part)->records;
    series->source = (wf_source){.climate = true};
    wf_copy(series->source.format, sizeof series->source.format, label.format);
    wf_copy(series->source.encoding, sizeof series->source.encoding,
            file->document->encoding                                     ? file->document->encoding
            : wf_is_utf8(file->begin, (size_t)(file->end - file->begin)) ? "UTF-8"
                                                                         : WF_WESTERN_ENCODING);
    wf_sensor speeds = wf_sensor_new(WF_SENSOR_SPEED, label.speeds);
    wf_copy(speeds.unit, sizeof speeds.unit, "m/s");
    speeds.height_m = label.height_m > 0 && label.height_m <= WF_MAX_HEIGHT_M ? label.height_m : NAN;
    speeds.partners[WF_SENSOR_DIRECTION] = label.has_directions ? WF_CLIMATE_DIRECTIONS : WF_NO_SENSOR;
    WF_TRY(wf_series_add_sensor(series, speeds, file->error));
    records->has.kinds[WF_ARRAY_SENSOR + WF_CLIMATE_SPEEDS] = WF_SPEED_ARRAY;
    if (label.has_directions) {
        WF_TRY(
            wf_series_add_sensor(series, wf_sensor_new(WF_SENSOR_DIRECTION, "sector centres"), file->error));
        records->has.kinds[WF_ARRAY_SENSOR + WF_CLIMATE_DIRECTIONS] = WF_REAL_ARRAY;
    }
    return wf_records_reserve(records, record_count, file->error);
}

void wf_place_climate(wf_series *series, double latitude_deg, double longitude_deg)
{
    if (fabs(latitude_deg) <= 90 && fabs(longitude_deg) <= 360 && (latitude_deg != 0 || longitude_deg != 0)) {
        series->latitude_deg = latitude_deg;
        series->longitude_deg = longitude_deg;
    }
}

typedef struct apportioning {
    size_t counts[WF_MAX_CLIMATE_BINS * WF_MAX_CLIMATE_SECTORS],
        order[WF_MAX_CLIMATE_BINS * WF_MAX_CLIMATE_SECTORS];
    double excesses[WF_MAX_CLIMATE_BINS * WF_MAX_CLIMATE_SECTORS];
} apportioning;

/* Largest remainder: every cell gets its whole records, and those nearest to one more get the rest. */
static void apportion(const wf_frequency_table *table, size_t record_count, apportioning *shares)
{
    const size_t cells = table->bins * table->sectors;
    double total = 0;
    size_t given = 0;
    for (size_t i = 0; i < cells; i++)
        total += table->weights[i];
    for (size_t i = 0; i < cells; i++) {
        const double due = table->weights[i] / total * (double)record_count;
        given += shares->counts[i] = (size_t)due;
        shares->excesses[i] = floor(due) - due;
    }
    gsl_sort_index(shares->order, shares->excesses, 1, cells);
    for (size_t i = 0; i < cells && given + i < record_count; i++)
        shares->counts[shares->order[i]]++;
}

wf_status wf_spread_table(const wf_frequency_table *table, size_t record_count, wf_part *part,
                          wf_error *error)
{
    apportioning *shares = calloc(1, sizeof *shares);
    if (!shares)
        return wf_out_of_memory(error);
    apportion(table, record_count, shares);
    wf_records *records = &part->records;
    wf_slot *directions = wf_slots_of(records, WF_CLIMATE_DIRECTIONS);
    wf_status status = WF_OK;
    for (size_t i = 0; i < table->bins * table->sectors && status == WF_OK; i++) {
        const double turns = table->directions_deg[i % table->sectors] / 360;
        const float direction_deg = (float)(360 * (turns - floor(turns)));
        uint32_t speed = 0;
        if (shares->counts[i] > 0)
            status = wf_records_list_speed(records, table->centres_ms[i / table->sectors], &speed, error);
        for (size_t n = 0; n < shares->counts[i] && records->count < record_count; n++, records->count++) {
            wf_slots_of(records, WF_CLIMATE_SPEEDS)[records->count].whole = speed;
            if (directions)
                directions[records->count].real = direction_deg < 360 ? direction_deg : 0;
        }
    }
    free(shares);
    return status;
}

wf_status wf_read_climate(const wf_file_job *file_job, const wf_document *document, wf_parts *parts,
                          bool *is_climate, wf_error *error)
{
    static wf_status (*const readers[])(wf_climate_file * file) = {wf_read_tab, wf_read_lib, wf_read_counts};
    *is_climate = false;
    if (document->text.size > LARGEST_BYTES)
        return WF_OK;
    wf_window text = {0};
    wf_status status = wf_window_load(&text, document->text, 0, LARGEST_BYTES, true, error);
    wf_climate_file file = {.job = file_job,
                            .document = document,
                            .begin = text.first,
                            .end = text.end,
                            .parts = parts,
                            .error = error};
    for (size_t i = 0; i < WF_COUNT(readers) && status == WF_OK && !file.recognised; i++)
        status = readers[i](&file);
    *is_climate = file.recognised;
    wf_window_free(&text);
    return status;
}
