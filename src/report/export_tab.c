/* A WAsP .tab climate. The format has no place for calms or for speeds without a direction, so those are
 * shared among the sectors, which keeps the distribution of speeds whole. */
#include <stdlib.h>
#include <string.h>

#include "chart/draw/glyphs.h"
#include "report/export.h"

typedef struct climate {
    size_t sector_count, bin_count;
    double bin_ms, step_ms;
    double *records; /* by bin, then sector; one more sector holds those without any */
} climate;

static double *cell(const climate *table, size_t bin, size_t sector)
{
    return &table->records[bin * (table->sector_count + 1) + sector];
}

/* A rounded speed is spread evenly over the range that rounds to it. Otherwise whole metres a second, which
 * lie on the bins' lower edges, would all be raised by half a bin. */
static void add_speed(const climate *table, size_t sector, double speed_ms)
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

static double sum_by_sector(const climate *table, double totals[WF_MAX_SECTORS])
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

static void write_climate(FILE *out, const wf_analysis *analysis, const climate *table)
{
    double totals[WF_MAX_SECTORS] = {0};
    const double all = sum_by_sector(table, totals);
    char title[4 * WF_NAME_SIZE];
    wf_clean_text(analysis->station->name, analysis->settings.output.ascii, title, sizeof title);
    fprintf(out, "%s%s\n%.6f %.6f %.10g\n%zu 1.00 0.00\n      ", title,
            analysis->series->source.synthetic ? " (synthetic)" : "",
            wf_or(analysis->series->latitude_deg, 0), wf_or(analysis->series->longitude_deg, 0),
            analysis->hub_m, table->sector_count);
    for (size_t s = 0; s < table->sector_count; s++)
        fprintf(out, " %8.4f", 100 * totals[s] / all);
    for (size_t bin = 0; bin < table->bin_count; bin++) {
        fprintf(out, "\n%6g", (double)(bin + 1) * table->bin_ms);
        for (size_t s = 0; s < table->sector_count; s++)
            fprintf(out, " %8.3f", totals[s] > 0 ? 1000 * *cell(table, bin, s) / totals[s] : 0);
    }
    fputc('\n', out);
}

wf_status wf_export_tab(FILE *out, const wf_analysis *analysis, wf_error *error)
{
    const wf_series *series = analysis->series;
    const size_t usual = wf_direction_step(series) > 10 ? wf_default_sectors(series) : 12;
    climate table = {.sector_count = (size_t)wf_or(analysis->settings.sectors, (double)usual),
                     .bin_ms = wf_or(analysis->settings.fitting.bin_ms, 1),
                     .step_ms = analysis->evidence.sample.step_ms};
    table.bin_count =
        (size_t)((analysis->evidence.summary.max_ms + table.step_ms / 2) / table.bin_ms + 1e-9) + 1;
    table.records = calloc(table.bin_count * (table.sector_count + 1), sizeof *table.records);
    if (!table.records)
        return wf_out_of_memory(error);
    WF_EACH_RECORD (&analysis->subset, i) {
        const bool directed = series->vane && !isnan(series->vane->values[i]) &&
                              !wf_is_calm(wf_speed_at(series, i), analysis->scaling.calm_ms);
        add_speed(&table,
                  directed ? wf_sector_of(series->vane->values[i], table.sector_count) : table.sector_count,
                  analysis->scaling.factor * wf_speed_at(series, i));
    }
    double totals[WF_MAX_SECTORS] = {0};
    const double directed = sum_by_sector(&table, totals);
    for (size_t bin = 0; directed > 0 && bin < table.bin_count; bin++)
        for (size_t s = 0; s < table.sector_count; s++)
            *cell(&table, bin, s) += *cell(&table, bin, table.sector_count) * totals[s] / directed;
    if (directed > 0)
        write_climate(out, analysis, &table);
    free(table.records);
    return directed > 0 ? WF_OK
                        : wf_fail(error, WF_ERR_NO_RESULT,
                                  "a WAsP climate needs wind directions, and the selection has none");
}
