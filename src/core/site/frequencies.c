#include "core/site/frequencies.h"

#include <stdlib.h>

#define USUAL_BIN_MS 1.0

static double *cell(const wf_frequencies *table, size_t bin, size_t sector)
{
    return &table->records[bin * (table->sector_count + 1) + sector];
}

/* A rounded speed is spread over all that round to it; else whole metres a second, which lie on the bins'
 * lower edges, would all gain half a bin. */
static void add_speed(const wf_frequencies *table, size_t sector, double speed_ms)
{
    const double half_ms = fmin(table->step_ms / 2, speed_ms), from_ms = speed_ms - half_ms,
                 to_ms = speed_ms + half_ms;
    const size_t first = (size_t)(from_ms / table->bin_ms + 1e-9);
    if (half_ms == 0)
        *cell(table, first, sector) += 1;
    for (size_t bin = first; half_ms > 0 && (double)bin * table->bin_ms < to_ms - 1e-9; bin++)
        *cell(table, bin, sector) +=
            (fmin(to_ms, (double)(bin + 1) * table->bin_ms) - fmax(from_ms, (double)bin * table->bin_ms)) /
            (2 * half_ms);
}

static double sum_by_sector(const wf_frequencies *table, double totals[WF_MAX_SECTORS])
{
    double all = 0;
    for (size_t s = 0; s < table->sector_count; s++) {
        totals[s] = 0;
        for (size_t bin = 0; bin < table->bin_count; bin++)
            totals[s] += *cell(table, bin, s);
        all += totals[s];
    }
    return all;
}

static size_t bins_up_to(double top_ms, double bin_ms)
{
    return (size_t)(top_ms / bin_ms + 1e-9) + 1;
}

static double fitting_width_ms(double top_ms)
{
    double bin_ms = USUAL_BIN_MS;
    while (bins_up_to(top_ms, bin_ms) > WF_MOST_WASP_BINS)
        bin_ms += USUAL_BIN_MS / 2;
    return bin_ms;
}

wf_status wf_frequencies_of(const wf_subset *subset, const wf_sample *sample, double calm_ms,
                            size_t sector_count, double bin_ms, wf_frequencies *table, wf_error *error)
{
    const wf_series *series = subset->series;
    const double top_ms = sample->all.speed_ms[sample->all.size - 1] + sample->step_ms / 2;
    const bool free_width = isnan(bin_ms);
    if (free_width)
        bin_ms = fitting_width_ms(top_ms);
    *table = (wf_frequencies){.sector_count = sector_count,
                              .bin_count = bins_up_to(top_ms, bin_ms),
                              .widened = free_width && bin_ms > USUAL_BIN_MS,
                              .bin_ms = bin_ms,
                              .step_ms = sample->step_ms};
    table->records = calloc(table->bin_count * (sector_count + 1), sizeof *table->records);
    if (!table->records)
        return wf_out_of_memory(error);
    WF_EACH_RECORD (subset, i) {
        const bool directed = series->vane && !isnan(wf_real_at(&series->vane->values, i)) &&
                              !wf_is_calm(wf_speed_at(series, i), calm_ms);
        add_speed(table,
                  directed ? wf_sector_of(wf_real_at(&series->vane->values, i), sector_count) : sector_count,
                  sample->factor * wf_speed_at(series, i));
    }
    double totals[WF_MAX_SECTORS] = {0};
    const double directed = sum_by_sector(table, totals);
    if (directed == 0) {
        wf_frequencies_free(table);
        return wf_fail(error, WF_ERR_NO_RESULT,
                       "a WAsP climate needs wind directions, and the selection has none");
    }
    for (size_t bin = 0; bin < table->bin_count; bin++)
        for (size_t s = 0; s < sector_count; s++)
            *cell(table, bin, s) += *cell(table, bin, sector_count) * totals[s] / directed;
    table->all_records = sum_by_sector(table, table->sector_records);
    return WF_OK;
}

void wf_note_frequencies(const wf_frequencies *table, wf_notes *notes)
{
    if (table->widened)
        wf_notes_add(
            notes, "wider bins",
            "The bins are %g m/s wide, so that the highest speed fits into the %d bins that WAsP reads "
            "(--bin, --exclude-suspect).",
            table->bin_ms, WF_MOST_WASP_BINS);
    if (table->bin_count > WF_MOST_WASP_BINS)
        wf_notes_add(notes, "too many bins",
                     "The climate has %zu bins of %g m/s, and WAsP reads %d at most (--bin).",
                     table->bin_count, table->bin_ms, WF_MOST_WASP_BINS);
}

void wf_frequencies_free(wf_frequencies *table)
{
    free(table->records);
    table->records = NULL;
}

double wf_sector_pct(const wf_frequencies *table, size_t sector)
{
    return 100 * table->sector_records[sector] / table->all_records;
}

double wf_bin_per_mille(const wf_frequencies *table, size_t bin, size_t sector)
{
    const double records = table->sector_records[sector];
    return records > 0 ? 1000 * *cell(table, bin, sector) / records : 0;
}
