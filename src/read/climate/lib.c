/* A WAsP .lib, as from the Global Wind Atlas: a title; the counts of roughness classes, heights and sectors;
 * the roughness lengths; the heights; and for each class the sectors' shares, then A and k at each height. */
#include "core/series/derived/atlas.h"
#include "read/cells/number.h"
#include "read/climate/climate.h"

/* Wider than any wind on Earth, but narrow enough to tell a row of A or of shares from one of k. */
#define LARGEST_SCALE_MS 50.0
#define LEAST_SHAPE 0.3
#define LARGEST_SHAPE 20.0
#define ROUGHEST_M 10.0

/* Shares sum to a power of ten, which is 100 or 10,000 in the Global Wind Atlas. This is the slack for their
 * rounding, in its exponent. */
#define SHARE_SLACK 0.02

typedef struct reader {
    wf_climate_file *file;
    const char *at;
    unsigned line; /* the last one read */
    size_t sector_count;
    wf_atlas_axis roughnesses, heights;
} reader;

static wf_number_line next_line(reader *self)
{
    wf_number_line line;
    do {
        self->at = wf_read_number_line(self->at, self->file->end, &line);
        self->line++;
    } while (line.count == 0 && self->at < self->file->end);
    return line;
}

static bool read_axis(reader *self, double count, double zero_m, double most_m, wf_atlas_axis *axis)
{
    const wf_number_line line = next_line(self);
    if (line.count == 0 || line.count > WF_MAX_ATLAS_LEVELS || (double)line.count != count)
        return false;
    axis->count = line.count;
    for (size_t i = 0; i < line.count; i++) {
        const double level_m = axis->levels_m[i] = line.values[i] == 0 ? zero_m : line.values[i];
        if (!(level_m >= WF_WATER_ROUGHNESS_M / 100 && level_m <= most_m) ||
            (i > 0 && level_m <= axis->levels_m[i - 1]))
            return false;
    }
    return true;
}

/* A table of three columns can begin like this too, but does not go on with shares that make a whole. */
static bool read_heading(reader *self)
{
    const wf_number_line counts = next_line(self);
    const double sectors = counts.count == 3 ? counts.values[2] : 0;
    if (!(sectors >= 1 && sectors <= WF_MAX_ATLAS_SECTORS && sectors == floor(sectors)))
        return false;
    self->sector_count = (size_t)sectors;
    return read_axis(self, counts.values[0], WF_WATER_ROUGHNESS_M, ROUGHEST_M, &self->roughnesses) &&
           read_axis(self, counts.values[1], 0, WF_MAX_HEIGHT_M, &self->heights);
}

static wf_status damaged(const reader *self, const char *cause)
{
    return wf_fail(self->file->error, WF_ERR_FORMAT, "line %u: the WAsP .lib is damaged or cut off: %s",
                   self->line, cause);
}

/* A row of many sectors may take several lines. */
static wf_status read_row(reader *self, double *values)
{
    for (size_t count = 0; count < self->sector_count;) {
        const wf_number_line line = next_line(self);
        if (line.count == 0 || line.count > self->sector_count - count)
            return damaged(self, "a row needs one number for each sector");
        memcpy(values + count, line.values, line.count * sizeof *values);
        count += line.count;
    }
    return WF_OK;
}

static wf_status read_shares(reader *self, double *shares)
{
    WF_TRY(read_row(self, shares));
    double total = 0;
    for (size_t s = 0; s < self->sector_count; s++)
        total += shares[s] < 0 ? NAN : shares[s];
    if (!(total > 0 && fabs(remainder(log10(total), 1)) <= SHARE_SLACK))
        return damaged(self, "the shares of the sectors make no whole");
    for (size_t s = 0; s < self->sector_count; s++)
        shares[s] /= total;
    return WF_OK;
}

static wf_status read_parameters(reader *self, const double *shares, double least, double most,
                                 double *values)
{
    WF_TRY(read_row(self, values));
    for (size_t s = 0; s < self->sector_count; s++)
        if (shares[s] > 0 && !(values[s] >= least && values[s] <= most))
            return damaged(self, "a Weibull parameter is impossible");
    return WF_OK;
}

static wf_status read_classes(reader *self, wf_atlas *atlas)
{
    *atlas = (wf_atlas){
        .roughnesses = self->roughnesses, .heights = self->heights, .sector_count = self->sector_count};
    for (wf_atlas_class *class = atlas->classes; class < atlas->classes + atlas->roughnesses.count;
         class ++) {
        WF_TRY(read_shares(self, class->shares));
        self->file->recognised = true;
        for (size_t level = 0; level < atlas->heights.count; level++) {
            WF_TRY(read_parameters(self, class->shares, 0, LARGEST_SCALE_MS, class->scales_ms[level]));
            WF_TRY(read_parameters(self, class->shares, LEAST_SHAPE, LARGEST_SHAPE, class->shapes[level]));
        }
    }
    const size_t left = next_line(self).count;
    return left == 0 || left == SIZE_MAX ? WF_OK
                                         : damaged(self, "it has more rows than its second line says");
}

/* The title may end in <coordinates>longitude,latitude,height</coordinates>. The height is not the land's. */
static void describe(const wf_climate_file *file, wf_series *series)
{
    const char *end = wf_line_end(file->begin);
    for (const char *const *tag = wf_terms(WF_TERMS_ATLAS_PLACE_TAG); *tag; tag++) {
        const char *place = memmem(file->begin, (size_t)(end - file->begin), *tag, strlen(*tag));
        if (!place)
            continue;
        const wf_cell numbers = wf_item_at(wf_cell_between(place + strlen(*tag), end), '<', 0);
        double longitude_deg, latitude_deg;
        if (wf_parse_number(wf_trim(wf_item_at(numbers, ',', 0)), &longitude_deg) &&
            wf_parse_number(wf_trim(wf_item_at(numbers, ',', 1)), &latitude_deg))
            wf_place_climate(series, latitude_deg, longitude_deg);
    }
    wf_copy(series->source.separator, sizeof series->source.separator, "spaces");
    wf_notes_add(
        &series->notes, "generalised climate",
        "The file is a generalised climate: the region's wind over flat, open land of one roughness. It "
        "knows nothing of a site's hills, obstacles or coast, which can change the wind greatly.");
    wf_notes_add(
        &series->notes, "Weibull climate, no records",
        "Its Weibull distributions were spread over %d pseudo-records at the centres of its sectors. So "
        "there are no times or calms, and a good Weibull fit shows nothing.",
        WF_PSEUDO_RECORDS);
}

static wf_status add_records(const wf_atlas *atlas, wf_atlas_point point, wf_records *records,
                             wf_error *error)
{
    records->speeds_ms = malloc(WF_PSEUDO_RECORDS * sizeof *records->speeds_ms);
    if (!records->speeds_ms)
        return wf_out_of_memory(error);
    records->count = records->speed_count = records->speed_capacity = WF_PSEUDO_RECORDS;
    wf_atlas_spread(atlas, point, records->count, records->speeds_ms,
                    &wf_slots_of(records, WF_CLIMATE_DIRECTIONS)->real);
    for (uint32_t i = 0; i < WF_PSEUDO_RECORDS; i++)
        wf_slots_of(records, WF_CLIMATE_SPEEDS)[i].whole = i;
    return WF_OK;
}

wf_status wf_read_lib(wf_climate_file *file)
{
    reader self = {.file = file, .at = wf_next_line(wf_line_end(file->begin)), .line = 1};
    if (!read_heading(&self))
        return WF_OK;
    file->recognised = self.roughnesses.count != 3 || self.heights.count != 3;
    wf_atlas *atlas = calloc(1, sizeof *atlas + self.roughnesses.count * sizeof atlas->classes[0]);
    if (!atlas)
        return wf_out_of_memory(file->error);
    wf_status status = read_classes(&self, atlas);
    const wf_atlas_point point = wf_atlas_nearest(atlas, (wf_atlas_point){NAN, NAN});
    const wf_climate_label label = {.format = "WAsP generalised climate",
                                    .key = "",
                                    .speeds = "Weibull quantiles",
                                    .height_m = point.height_m,
                                    .has_directions = true};
    wf_part *part = NULL;
    if (status == WF_OK)
        status = wf_add_climate(file, label, WF_PSEUDO_RECORDS, &part);
    if (status != WF_OK) {
        free(atlas);
        return file->recognised ? status : WF_OK;
    }
    part->series->atlas = atlas;
    describe(file, part->series);
    return add_records(atlas, point, &part->records, file->error);
}
