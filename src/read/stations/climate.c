/* A WAsP .tab climate: shares by speed bin and sector, spread over pseudo-records so that every view applies.
 */
#include <gsl/gsl_sort.h>

#include "read/cells/number.h"
#include "read/stations/part.h"

enum {
    PSEUDO_RECORDS = 100000,
    MAX_SECTORS = 72,
    MAX_BINS = 400,
    LARGEST_BYTES = 1 << 18,
    SNIFF_BYTES = 4096
};

typedef struct numbers {
    size_t count; /* 0 for a blank line; SIZE_MAX for one with anything but numbers */
    double values[MAX_SECTORS + 1];
} numbers;

typedef struct heading {
    wf_cell title;
    numbers place, settings, shares;
    const char *rows;
} heading;

typedef struct climate {
    size_t bins, sectors;
    double centres_ms[MAX_BINS];
    double weights[MAX_BINS * MAX_SECTORS]; /* by bin, then sector */
    size_t counts[MAX_BINS * MAX_SECTORS], order[MAX_BINS * MAX_SECTORS];
} climate;

static const char *read_numbers(const char *at, const char *end, numbers *line)
{
    const char *line_end = at < end ? wf_line_end(at) : at;
    line->count = 0;
    while (at < line_end && line->count != SIZE_MAX) {
        const char *start = at;
        while (at < line_end && !wf_is_blank(*at))
            at++;
        const wf_cell word = wf_trim(wf_cell_between(start, at++));
        if (word.size > 0)
            line->count = line->count <= MAX_SECTORS && wf_parse_number(word, &line->values[line->count])
                              ? line->count + 1
                              : SIZE_MAX;
    }
    return line_end < end ? wf_next_line(line_end) : end;
}

/* A title; latitude, longitude and height; sectors, speed factor and direction offset; a share for each
 * sector. */
static bool read_heading(const wf_window *text, heading *top)
{
    numbers row;
    top->title = wf_cell_between(text->first, wf_line_end(text->first));
    const char *at = read_numbers(wf_next_line(wf_line_end(text->first)), text->end, &top->place);
    top->rows = read_numbers(read_numbers(at, text->end, &top->settings), text->end, &top->shares);
    read_numbers(top->rows, text->end, &row);
    const size_t sectors = top->shares.count;
    return top->place.count == 3 && (top->settings.count == 3 || top->settings.count == 4) && sectors >= 1 &&
           sectors <= MAX_SECTORS && top->settings.values[0] == (double)sectors && row.count == sectors + 1;
}

static wf_status read_bins(const heading *top, const char *end, climate *table, wf_error *error)
{
    double lower_ms = 0;
    unsigned line = 5;
    table->sectors = top->shares.count;
    for (const char *at = top->rows; at < end; line++) {
        numbers row;
        at = read_numbers(at, end, &row);
        if (row.count == 0)
            continue;
        if (row.count != table->sectors + 1)
            return wf_fail(error, WF_ERR_FORMAT,
                           "line %u: a bin of the climate needs its upper edge and %zu shares", line,
                           table->sectors);
        const double upper_ms = row.values[0] * top->settings.values[1];
        if (table->bins == MAX_BINS)
            return wf_fail(error, WF_ERR_LIMIT, "the climate is past the limit of %d bins", MAX_BINS);
        const double centre_ms = table->centres_ms[table->bins] = (lower_ms + upper_ms) / 2;
        for (size_t sector = 0; sector < table->sectors; sector++) {
            const double share = table->weights[table->bins * table->sectors + sector] =
                row.values[sector + 1];
            if (!(upper_ms >= lower_ms) || share < 0 || share > 1e12 ||
                (share > 0 && centre_ms > WF_MAX_SPEED_MS))
                return wf_fail(error, WF_ERR_FORMAT,
                               "line %u: the climate's bins must rise up to 75 m/s, with no negative share",
                               line);
        }
        lower_ms = upper_ms;
        table->bins++;
    }
    return WF_OK;
}

/* Largest remainder: every cell gets its whole records, and those nearest to one more get the rest. */
static wf_status apportion(const heading *top, climate *table, wf_error *error)
{
    const size_t cells = table->bins * table->sectors;
    double sums[MAX_SECTORS] = {0}, total = 0;
    for (size_t i = 0; i < cells; i++)
        sums[i % table->sectors] += table->weights[i];
    for (size_t sector = 0; sector < table->sectors; sector++)
        total += top->shares.values[sector] < 0 ? NAN : sums[sector] > 0 ? top->shares.values[sector] : 0;
    if (!(total > 0 && isfinite(total)))
        return wf_fail(error, WF_ERR_FORMAT, "the climate's shares are all zero, or some are negative");
    size_t given = 0;
    for (size_t i = 0; i < cells; i++) {
        const size_t sector = i % table->sectors;
        const double due = sums[sector] > 0 ? top->shares.values[sector] / total *
                                                  (table->weights[i] / sums[sector]) * PSEUDO_RECORDS
                                            : 0;
        given += table->counts[i] = (size_t)due;
        table->weights[i] = floor(due) - due;
    }
    gsl_sort_index(table->order, table->weights, 1, cells);
    for (size_t i = 0; i < cells && given + i < PSEUDO_RECORDS; i++)
        table->counts[table->order[i]]++;
    return WF_OK;
}

/* The two sensors. */
enum { SPEEDS, DIRECTIONS };

static wf_status spread(const heading *top, const climate *table, wf_records *records, wf_error *error)
{
    records->has.kinds[WF_ARRAY_SENSOR + SPEEDS] = WF_SPEED_ARRAY;
    records->has.kinds[WF_ARRAY_SENSOR + DIRECTIONS] = WF_REAL_ARRAY;
    WF_TRY(wf_records_reserve(records, PSEUDO_RECORDS, error));
    for (size_t i = 0; i < table->bins * table->sectors; i++) {
        const double turns =
            (double)(i % table->sectors) / (double)table->sectors + top->settings.values[2] / 360;
        const float direction_deg = (float)(360 * (turns - floor(turns)));
        uint32_t speed = 0;
        if (table->counts[i] > 0)
            WF_TRY(wf_records_list_speed(records, table->centres_ms[i / table->sectors], &speed, error));
        for (size_t n = 0; n < table->counts[i] && records->count < PSEUDO_RECORDS; n++) {
            wf_slots_of(records, SPEEDS)[records->count].whole = speed;
            wf_slots_of(records, DIRECTIONS)[records->count++].real = direction_deg < 360 ? direction_deg : 0;
        }
    }
    return WF_OK;
}

static void describe(const heading *top, const wf_document *document, wf_series *series)
{
    const double *place = top->place.values;
    char title[WF_NAME_SIZE];
    wf_cell_copy(title, sizeof title, top->title);
    if (title[0])
        wf_copy(series->name, sizeof series->name, title);
    /* The place is often zero, or in metres of a map. */
    if (fabs(place[0]) <= 90 && fabs(place[1]) <= 360 && (place[0] != 0 || place[1] != 0)) {
        series->latitude_deg = place[0];
        series->longitude_deg = place[1];
    }

    series->source = (wf_source){.format = "WAsP climate",
                                 .separator = "spaces",
                                 .climate = true,
                                 .synthetic = strstr(title, "synthetic") != NULL};
    wf_copy(series->source.encoding, sizeof series->source.encoding,
            document->encoding ? document->encoding : "UTF-8");
    wf_notes_add(
        &series->notes, "binned climate, no records",
        "The file is a frequency table. It was spread over %d pseudo-records at the centres of its bins and "
        "sectors, so counts are not observations and there is no time.",
        PSEUDO_RECORDS);
}

static wf_status add_sensors(const heading *top, wf_series *series, wf_error *error)
{
    const double height_m = top->place.values[2];
    wf_sensor speeds = wf_sensor_new(WF_SENSOR_SPEED, "bin centres");
    wf_copy(speeds.unit, sizeof speeds.unit, "m/s");
    speeds.height_m = height_m > 0 && height_m <= 1000 ? height_m : NAN;
    speeds.partners[WF_SENSOR_DIRECTION] = DIRECTIONS;
    WF_TRY(wf_series_add_sensor(series, speeds, error));
    return wf_series_add_sensor(series, wf_sensor_new(WF_SENSOR_DIRECTION, "sector centres"), error);
}

static wf_status add_climate(const wf_file_job *file_job, const wf_document *document, const wf_window *text,
                             const heading *top, wf_parts *parts, wf_error *error)
{
    climate *table = calloc(1, sizeof *table);
    if (!table)
        return wf_out_of_memory(error);
    wf_part *part = NULL;
    wf_status status = read_bins(top, text->end, table, error);
    if (status == WF_OK)
        status = apportion(top, table, error);
    if (status == WF_OK)
        status = wf_add_part(parts, file_job, document, &WF_NO_STATION_FACTS, "", &part, error);
    if (status == WF_OK) {
        describe(top, document, part->series);
        status = add_sensors(top, part->series, error);
    }
    if (status == WF_OK)
        status = spread(top, table, &part->records, error);
    free(table);
    return status;
}

wf_status wf_read_climate(const wf_file_job *file_job, const wf_document *document, wf_parts *parts,
                          bool *is_climate, wf_error *error)
{
    *is_climate = false;
    if (document->text.size > LARGEST_BYTES)
        return WF_OK;
    wf_window text = {0};
    heading top;
    wf_status status = wf_window_load(&text, document->text, 0, SNIFF_BYTES, true, error);
    if (status == WF_OK && read_heading(&text, &top)) {
        status = wf_window_load(&text, document->text, 0, LARGEST_BYTES, true, error);
        *is_climate = status == WF_OK && read_heading(&text, &top);
    }
    if (*is_climate)
        status = add_climate(file_job, document, &text, &top, parts, error);
    wf_window_free(&text);
    return status;
}
