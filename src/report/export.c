#include "report/export.h"

#include "analysis/results/estimate/climate.h"
#include "analysis/results/site/rose.h"

static wf_status write_as(FILE *out, wf_analysis *analysis, wf_output_format format, const char *origin,
                          wf_notes *cautions, wf_error *error)
{
    if (format != WF_FORMAT_TAB)
        return wf_export_series(out, analysis, origin, error);
    const wf_frequencies *table = wf_analysis_frequencies(analysis, NULL);
    if (table)
        wf_note_frequencies(table, cautions);
    return wf_export_tab(out, analysis, error);
}

static void note_correction(wf_analysis *analysis, wf_notes *cautions)
{
    const wf_correction *correction = wf_analysis_long_term(analysis, NULL);
    if (correction)
        wf_notes_merge(cautions, &correction->relation.doubts);
    else
        wf_notes_add(cautions, "no reference",
                     "Without a reference the seasons are balanced, but the measured years stand for the "
                     "long term (--reference).");
}

wf_status wf_export_records(FILE *out, wf_analysis *analysis, wf_output_format format, wf_notes *cautions,
                            wf_error *error)
{
    if (!analysis->settings.output.long_term)
        return write_as(out, analysis, format, "exported by windfit", cautions, error);
    wf_climate_records climate = {0};
    wf_status status = wf_make_climate_records(analysis, &climate, error);
    if (status == WF_OK && format == WF_FORMAT_TAB)
        wf_append(climate.series->name, sizeof climate.series->name, " (%s)",
                  analysis->reference ? "long term" : "seasons balanced");
    if (status == WF_OK)
        status = write_as(out, &climate.analysis, format, climate.origin, cautions, error);
    if (status == WF_OK)
        note_correction(analysis, cautions);
    wf_climate_records_free(&climate);
    return status;
}
