#include "analysis/results/estimate/climate.h"

#include "analysis/options/options.h"
#include "core/estimate/climate.h"

/* The prediction has the reference's times, and is taken unless that would lose the directions. */
static wf_status make_series(const wf_bridge *bridge, wf_climate_records *made, wf_error *error)
{
    const wf_correction *correction = bridge->correction;
    const wf_subset *sound = &bridge->sound->subset;
    const bool predicted = correction && !correction->rescaled &&
                           (correction->relation.reference_means->vane || !sound->series->vane);
    wf_format(made->origin, sizeof made->origin, "modelled by windfit for air of %.3f kg/m3: %s",
              bridge->sound->air.rho_kg_m3,
              predicted    ? "the long term as the reference predicts it"
              : correction ? "the sound records with the speeds of the long-term climate"
                           : "the sound records with the seasons balanced and no long-term correction");
    return predicted ? wf_predicted_series(sound, &correction->relation, &made->series, error)
                     : wf_ranked_series(sound, &bridge->climate->all, bridge->factor, &made->series, error);
}

wf_status wf_make_climate_records(wf_analysis *analysis, wf_climate_records *made, wf_error *error)
{
    const wf_bridge *bridge = wf_analysis_estimate(analysis, error);
    if (!bridge)
        return wf_failure_of(analysis);
    if (bridge->too_short)
        return wf_fail(error, WF_ERR_NO_RESULT, "--long-term: %s", WF_TOO_SHORT);
    if (analysis->reference && !bridge->correction)
        return wf_fail(error, WF_ERR_NO_RESULT, "--long-term: %s", bridge->uncorrected.message);
    const wf_status status = make_series(bridge, made, error);
    if (status != WF_OK)
        return status;

    const wf_settings *given = &analysis->settings;
    wf_settings settings;
    wf_settings_init(&settings);
    made->series->usual_height_m = made->series->height_m =
        analysis->profile.height_assumed && isnan(given->site.hub_height_m) ? NAN : analysis->hub_m;
    settings.selection.calm_ms = given->selection.calm_ms * analysis->scaling.factor;
    settings.site.elevation_m = given->site.elevation_m;
    settings.fitting.bin_ms = given->fitting.bin_ms;
    settings.sectors = given->sectors;
    settings.output.ascii = given->output.ascii;
    return wf_analysis_start(&made->analysis, made->series, &settings, NULL, error);
}

void wf_climate_records_free(wf_climate_records *made)
{
    wf_analysis_clear(&made->analysis);
    wf_series_free(made->series);
    made->series = NULL;
}
