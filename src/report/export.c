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

static void note_modelled(wf_analysis *analysis, wf_notes *cautions)
{
    const wf_sound_records *sound = wf_analysis_sound(analysis, NULL);
    if (sound)
        wf_notes_add(cautions, "modelled",
                     "These speeds are modelled, and balanced already: take their plain statistics, in air "
                     "of %.3f kg/m³ (--rho), "
                     "and make no second estimate from them.",
                     sound->air.rho_kg_m3);
}

/* A scaled export is plainly one cup's; one as measured looks like the whole mast. */
static void note_cups_left_out(const wf_analysis *analysis, wf_notes *cautions)
{
    const wf_series *series = analysis->series;
    for (const wf_sensor *cup = series->sensors; cup < series->sensors + series->sensor_count; cup++)
        if (analysis->scaling.factor == 1 && cup != series->speed && cup->role == WF_SENSOR_SPEED &&
            cup->valid > 0 && cup->height_m >= series->height_m)
            wf_notes_add(cautions, "cups left out",
                         "The export holds no other anemometer from the height of '%s' up, such as '%s'. A "
                         "site file keeps them all (--format site).",
                         series->speed->column, cup->column);
}

wf_status wf_export_records(FILE *out, wf_analysis *analysis, wf_output_format format, wf_notes *cautions,
                            wf_error *error)
{
    if (!analysis->settings.output.long_term) {
        if (format != WF_FORMAT_TAB)
            note_cups_left_out(analysis, cautions);
        return write_as(out, analysis, format, "exported by windfit", cautions, error);
    }
    wf_climate_records climate = {0};
    wf_status status = wf_make_climate_records(analysis, &climate, error);
    if (status == WF_OK && format == WF_FORMAT_TAB)
        wf_append(climate.series->name, sizeof climate.series->name, " (%s)",
                  analysis->reference ? "long term" : "seasons balanced");
    if (status == WF_OK)
        status = write_as(out, &climate.analysis, format, climate.origin, cautions, error);
    if (status == WF_OK)
        note_correction(analysis, cautions);
    if (status == WF_OK && format != WF_FORMAT_TAB)
        note_modelled(analysis, cautions);
    wf_climate_records_free(&climate);
    return status;
}
