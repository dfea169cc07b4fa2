#include "analysis/results/site/heights.h"

#include "analysis/results/fit/weibull.h"

static wf_profile profile_of(wf_analysis *analysis)
{
    return isnan(analysis->settings.site.hub_height_m)
               ? wf_profile_of(&analysis->subset, &analysis->settings.site, true)
               : analysis->profile;
}

WF_FIGURE(wf_profile, wf_analysis_profile, profile_of)

static wf_classes classes_of(wf_analysis *analysis)
{
    const wf_profile profile = wf_analysis_profile(analysis);
    return wf_classes_of(&profile, analysis->evidence.summary.power_density_w_m2, analysis->scaling.factor);
}

WF_FIGURE(wf_classes, wf_analysis_classes, classes_of)

static wf_height_table table_of(wf_analysis *analysis)
{
    const wf_summary *summary = &analysis->evidence.summary;
    const wf_wind at_hub = {.mean_ms = summary->mean_ms,
                            .w_m2 = summary->power_density_w_m2,
                            .weibull = wf_analysis_weibull(analysis)};
    wf_height_table table = {
        .measured = {.wind = wf_wind_scaled(at_hub, 1 / analysis->scaling.factor),
                     .profile = wf_analysis_profile(analysis),
                     .roughness_m = wf_or(analysis->profile.roughness_m, WF_USUAL_ROUGHNESS_M),
                     .calm_share = summary->calm_share,
                     .rho_kg_m3 = analysis->air.rho_kg_m3}};
    for (wf_height_law by = 0; by < WF_HEIGHT_LAWS; by++)
        for (size_t row = 0; row < WF_HEIGHT_ROWS; row++)
            table.winds[by][row] = wf_wind_at(&table.measured, by, wf_height_of_row(row));
    return table;
}

WF_FIGURE(wf_height_table, wf_analysis_height_table, table_of)
