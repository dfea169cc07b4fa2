/* A WAsP .tab: shares by speed bin and sector. */
#include "read/climate/climate.h"

typedef struct heading {
    wf_cell title;
    wf_number_line place, settings, shares;
    const char *rows;
} heading;

/* A title; latitude, longitude and height; sectors, speed factor and direction offset; a share for each
 * sector. */
static bool read_heading(const wf_climate_file *text, heading *top)
{
    wf_number_line row;
    top->title = wf_cell_between(text->begin, wf_line_end(text->begin));
    const char *at = wf_read_number_line(wf_next_line(wf_line_end(text->begin)), text->end, &top->place);
    top->rows =
        wf_read_number_line(wf_read_number_line(at, text->end, &top->settings), text->end, &top->shares);
    wf_read_number_line(top->rows, text->end, &row);
    const size_t sectors = top->shares.count;
    return top->place.count == 3 && (top->settings.count == 3 || top->settings.count == 4) && sectors >= 1 &&
           sectors <= WF_MAX_CLIMATE_SECTORS && top->settings.values[0] == (double)sectors &&
           row.count == sectors + 1;
}

static wf_status read_bins(const heading *top, const char *end, wf_frequency_table *table, wf_error *error)
{
    double lower_ms = 0;
    unsigned line = 5;
    table->sectors = top->shares.count;
    for (const char *at = top->rows; at < end; line++) {
        wf_number_line row;
        at = wf_read_number_line(at, end, &row);
        if (row.count == 0)
            continue;
        if (row.count != table->sectors + 1)
            return wf_fail(error, WF_ERR_FORMAT,
                           wf_plural("line %u: a bin of the climate needs its upper edge and %zu share",
                                     "line %u: a bin of the climate needs its upper edge and %zu shares",
                                     table->sectors),
                           line, table->sectors);
        const double upper_ms = row.values[0] * top->settings.values[1];
        if (table->bins == WF_MAX_CLIMATE_BINS)
            return wf_fail(error, WF_ERR_LIMIT, "the climate is past the limit of %d bins",
                           WF_MAX_CLIMATE_BINS);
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

/* The file gives each bin's share of its sector, and each sector's of the whole. */
static wf_status weigh_sectors(const heading *top, wf_frequency_table *table, wf_error *error)
{
    const size_t cells = table->bins * table->sectors;
    double sums[WF_MAX_CLIMATE_SECTORS] = {0}, total = 0;
    for (size_t i = 0; i < cells; i++)
        sums[i % table->sectors] += table->weights[i];
    for (size_t sector = 0; sector < table->sectors; sector++) {
        total += top->shares.values[sector] < 0 ? NAN : sums[sector] > 0 ? top->shares.values[sector] : 0;
        table->directions_deg[sector] =
            360 * (double)sector / (double)table->sectors + top->settings.values[2];
    }
    if (!(total > 0 && isfinite(total)))
        return wf_fail(error, WF_ERR_FORMAT, "the climate's shares are all zero, or some are negative");
    for (size_t i = 0; i < cells; i++) {
        const size_t sector = i % table->sectors;
        table->weights[i] =
            sums[sector] > 0 ? top->shares.values[sector] / total * (table->weights[i] / sums[sector]) : 0;
    }
    return WF_OK;
}

static void describe(const heading *top, wf_series *series)
{
    char title[WF_NAME_SIZE];
    wf_cell_copy(title, sizeof title, top->title);
    wf_phrase words;
    wf_phrase_parse(&words, title);
    if (title[0])
        wf_copy(series->name, sizeof series->name, title);
    wf_place_climate(series, top->place.values[0], top->place.values[1]);
    wf_copy(series->source.separator, sizeof series->source.separator, "spaces");
    series->source.synthetic = wf_phrase_has(&words, WF_LIST_SYNTHETIC);
    wf_notes_add(
        &series->notes, "binned climate, no records",
        "The file is a frequency table. It was spread over %d pseudo-records at the centres of its bins and "
        "sectors, so counts are not observations and there is no time.",
        WF_PSEUDO_RECORDS);
}

static wf_status add_climate(const wf_climate_file *file, const heading *top, wf_frequency_table *table)
{
    const wf_climate_label label = {.format = "WAsP climate",
                                    .key = "",
                                    .speeds = "bin centres",
                                    .height_m = top->place.values[2],
                                    .has_directions = true};
    wf_part *part;
    WF_TRY(read_bins(top, file->end, table, file->error));
    WF_TRY(weigh_sectors(top, table, file->error));
    WF_TRY(wf_add_climate(file, label, WF_PSEUDO_RECORDS, &part));
    describe(top, part->series);
    return wf_spread_table(table, WF_PSEUDO_RECORDS, part, file->error);
}

wf_status wf_read_tab(wf_climate_file *file)
{
    heading top;
    file->recognised = read_heading(file, &top);
    if (!file->recognised)
        return WF_OK;
    wf_frequency_table *table = calloc(1, sizeof *table);
    const wf_status status = table ? add_climate(file, &top, table) : wf_out_of_memory(file->error);
    free(table);
    return status;
}
