#include "report/export.h"

#include "analysis/results/estimate/climate.h"

static wf_status write_as(FILE *out, wf_analysis *analysis, wf_output_format format, const char *origin,
                          wf_error *error)
{
    return format == WF_FORMAT_TAB ? wf_export_tab(out, analysis, error)
                                   : wf_export_series(out, analysis, origin, error);
}

wf_status wf_export_records(FILE *out, wf_analysis *analysis, wf_output_format format, wf_error *error)
{
    if (!analysis->settings.output.long_term)
        return write_as(out, analysis, format, "exported by windfit", error);
    wf_climate_records climate = {0};
    wf_status status = wf_make_climate_records(analysis, &climate, error);
    if (status == WF_OK && format == WF_FORMAT_TAB)
        wf_append(climate.series->name, sizeof climate.series->name, " (%s)",
                  analysis->reference ? "long term" : "seasons balanced");
    if (status == WF_OK)
        status = write_as(out, &climate.analysis, format, climate.origin, error);
    wf_climate_records_free(&climate);
    return status;
}
