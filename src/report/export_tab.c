/* A WAsP .tab climate. */
#include <string.h>

#include "analysis/results/site/rose.h"
#include "chart/draw/glyphs.h"
#include "report/export.h"

static void write_climate(FILE *out, const wf_analysis *analysis, const wf_frequencies *table)
{
    char title[4 * WF_NAME_SIZE];
    wf_clean_text(analysis->station->name, analysis->settings.output.ascii, title, sizeof title);
    fprintf(out, "%s%s\n%.6f %.6f %.10g\n%zu 1.00 0.00\n      ", title,
            analysis->series->source.synthetic ? " (synthetic)" : "",
            wf_or(analysis->series->latitude_deg, 0), wf_or(analysis->series->longitude_deg, 0),
            analysis->hub_m, table->sector_count);
    for (size_t s = 0; s < table->sector_count; s++)
        fprintf(out, " %8.4f", wf_sector_pct(table, s));
    for (size_t bin = 0; bin < table->bin_count; bin++) {
        fprintf(out, "\n%6g", (double)(bin + 1) * table->bin_ms);
        for (size_t s = 0; s < table->sector_count; s++)
            fprintf(out, " %8.3f", wf_bin_per_mille(table, bin, s));
    }
    fputc('\n', out);
}

wf_status wf_export_tab(FILE *out, wf_analysis *analysis, wf_error *error)
{
    const wf_frequencies *table = wf_analysis_frequencies(analysis, error);
    if (!table)
        return wf_failure_of(analysis);
    write_climate(out, analysis, table);
    return WF_OK;
}
