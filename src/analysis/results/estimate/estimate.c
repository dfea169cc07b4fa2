#include "analysis/results/estimate/estimate.h"

#include "analysis/results/site/heights.h"
#include "analysis/results/site/shear.h"
#include "analysis/results/time/breaks.h"
#include "core/site/years.h"

/* The energy's answer to the wind is measured over a fall of a tenth, which is about a P90's. */
#define SLOWER 0.9

/* Where the turbine hardly turns or mostly stands in storm, the answer says little of the next tenth. */
#define LEAST_SENSITIVITY 0.5
#define MOST_SENSITIVITY 6.0

#define IDLE_CAPACITY 0.005

const char *wf_stage_id(wf_stage stage)
{
    static const char *const ids[WF_STAGES] = {"recorded", "faults", "seasons", "long_term", "hub",
                                               "air",      "losses", "p50",     "p90"};
    return ids[stage];
}

static wf_stage_figures stage_of(const wf_analysis *analysis, const wf_speeds *speeds, double factor,
                                 double rho_kg_m3)
{
    return (wf_stage_figures){.mean_ms = factor * speeds->mean_ms,
                              .energy_kwh =
                                  wf_yield_of_speeds(analysis->turbine, speeds, factor, rho_kg_m3).gross_kwh};
}

static wf_status stage_of_subset(const wf_analysis *analysis, const wf_subset *subset,
                                 wf_stage_figures *stage, wf_error *reason)
{
    wf_sample sample;
    const wf_status status = wf_sample_of_subset(subset, (wf_scaling){.factor = 1}, &sample, reason);
    *stage = status == WF_OK && subset->count > 0 ? stage_of(analysis, &sample.all, 1, WF_STANDARD_RHO_KG_M3)
                                                  : (wf_stage_figures){NAN, NAN, NAN};
    wf_sample_free(&sample);
    return status;
}

/* Before any mark or calibration. */
static wf_status take_recorded(const wf_analysis *analysis, wf_bridge *bridge, wf_error *reason)
{
    wf_series *series =
        wf_series_borrow(analysis->cleaned.chosen ? analysis->cleaned.chosen : analysis->as_read);
    if (!series)
        return wf_out_of_memory(reason);
    wf_series_use(series, wf_sensor_index(analysis->marked, analysis->marked->speed));
    wf_selection selection = analysis->settings.selection;
    selection.exclude_suspect = false;
    wf_subset subset;
    wf_status status = wf_select(series, &selection, &subset, reason);
    if (status == WF_OK)
        status = stage_of_subset(analysis, &subset, &bridge->stages[WF_STAGE_RECORDED], reason);
    bridge->recorded_count = subset.count;
    wf_subset_free(&subset);
    wf_series_free(series);
    return status;
}

static void reach_hub(wf_analysis *analysis, wf_bridge *bridge)
{
    const wf_correction *correction = bridge->correction;
    const double lift = analysis->scaling.factor, rho_kg_m3 = bridge->sound->air.rho_kg_m3;
    bridge->climate = correction ? correction->climate : &bridge->sound->balanced;
    bridge->factor = correction ? correction->factor : lift;

    const wf_speeds *speeds = &bridge->climate->all;
    wf_stage_figures *stages = bridge->stages;
    stages[WF_STAGE_SEASONS] = stage_of(analysis, &bridge->sound->balanced.all, 1, WF_STANDARD_RHO_KG_M3);
    stages[WF_STAGE_LONG_TERM] =
        correction ? stage_of(analysis, speeds, bridge->factor / lift, WF_STANDARD_RHO_KG_M3)
                   : stages[WF_STAGE_SEASONS];
    stages[WF_STAGE_HUB] = stage_of(analysis, speeds, bridge->factor, WF_STANDARD_RHO_KG_M3);
    stages[WF_STAGE_AIR] = stages[WF_STAGE_LOSSES] = stage_of(analysis, speeds, bridge->factor, rho_kg_m3);
    const wf_production net =
        wf_production_of(analysis->turbine, (wf_yield){.gross_kwh = stages[WF_STAGE_AIR].energy_kwh},
                         analysis->settings.losses_pct);
    stages[WF_STAGE_LOSSES].energy_kwh = net.net_kwh;
    stages[WF_STAGE_P50] = stages[WF_STAGE_LOSSES];
    bridge->capacity_factor = net.net_capacity_factor;
    bridge->idle = net.gross_capacity_factor < IDLE_CAPACITY;

    const wf_wind unscaled = {.mean_ms = speeds->mean_ms,
                              .w_m2 = wf_power_density(speeds->mean_cube, rho_kg_m3),
                              .weibull = wf_plain_weibull(bridge->climate)};
    bridge->wind = wf_wind_scaled(unscaled, bridge->factor);
    const wf_profile profile = wf_analysis_profile(analysis);
    bridge->classes = wf_classes_of(&profile, bridge->wind.w_m2, lift);
}

static double sensitivity_of(const wf_analysis *analysis, const wf_bridge *bridge)
{
    const double slower_kwh =
        stage_of(analysis, &bridge->climate->all, SLOWER * bridge->factor, bridge->sound->air.rho_kg_m3)
            .energy_kwh;
    const double found = log(slower_kwh / bridge->stages[WF_STAGE_AIR].energy_kwh) / log(SLOWER);
    return slower_kwh > 0 ? fmin(fmax(fabs(found), LEAST_SENSITIVITY), MOST_SENSITIVITY) : MOST_SENSITIVITY;
}

/* From the site or from the reference, whichever has seen more of them. */
static wf_status know_years(const wf_analysis *analysis, wf_bridge *bridge, wf_error *reason)
{
    wf_resampling rules = wf_analysis_resampling(analysis);
    rules.rho_kg_m3 = bridge->sound->air.rho_kg_m3;
    wf_whole_years years;
    const wf_status status =
        wf_whole_years_of(&bridge->sound->subset, &bridge->sound->selection, &rules, &years, reason);
    if (status != WF_OK)
        return status;
    wf_knowledge *known = &bridge->known;
    known->whole_years = years.count;
    known->year_spread = wf_energy_spread(&years);
    if (!bridge->correction)
        return WF_OK;

    const wf_long_term *relation = &bridge->correction->relation;
    known->reference_years = relation->reference_years;
    known->r2 = relation->r2;
    known->overlap_days = relation->overlap_days;
    known->overlap_unmeasured = fmax(known->unmeasured, 1 - relation->overlap_days / (WF_WELL_COVERED * 365));
    known->unmeasured = relation->reference_unmeasured;
    if (relation->whole_years > years.count) {
        known->whole_years = relation->whole_years;
        known->year_spread = known->sensitivity * relation->year_spread;
    }
    return WF_OK;
}

static double break_size_of(wf_analysis *analysis)
{
    const wf_found_breaks *found = wf_analysis_breaks(analysis, NULL);
    const wf_break *largest = found ? wf_largest_break(&found->site) : NULL;
    return largest && largest->basis != WF_BREAK_SHARED ? largest->size : 0;
}

static wf_knowledge knowledge_of(wf_analysis *analysis, const wf_bridge *bridge)
{
    const wf_mast_shear *shear =
        analysis->profile.law == WF_LAW_MEASURED_ALPHA ? wf_analysis_shear(analysis, NULL) : NULL;
    return (wf_knowledge){.sensitivity = sensitivity_of(analysis, bridge),
                          .days = bridge->sound->seasons.days,
                          .unmeasured = bridge->sound->seasons.unmeasured,
                          .reference_years = NAN,
                          .r2 = NAN,
                          .break_size = break_size_of(analysis),
                          .profile = analysis->profile,
                          .hub_m = analysis->hub_m,
                          .pair_disagreement =
                              shear ? wf_pair_disagreement(&shear->mast, &shear->overall) : NAN,
                          .hub_given = !isnan(analysis->settings.site.hub_height_m),
                          .air = bridge->sound->air.source,
                          .generic_turbine = analysis->turbine->generic,
                          .losses_pct = analysis->settings.losses_pct,
                          .given_pct = analysis->settings.budget_pct};
}

static void take_ranges(wf_bridge *bridge)
{
    const wf_budget *budget = &bridge->budget;
    const double p50_kwh = bridge->stages[WF_STAGE_P50].energy_kwh, mean_ms = bridge->wind.mean_ms;
    const double sensitivity = bridge->known.sensitivity;
    bridge->stages[WF_STAGE_P90] =
        (wf_stage_figures){.mean_ms = wf_energy_at(mean_ms, budget->total_pct / sensitivity, -WF_Z90),
                           .energy_kwh = wf_energy_at(p50_kwh, budget->total_pct, -WF_Z90)};
    bridge->wind_p50_kwh = p50_kwh;
    bridge->wind_p90_kwh = wf_energy_at(p50_kwh, budget->wind_pct, -WF_Z90);
    bridge->low_kwh = wf_energy_at(p50_kwh, budget->long_run_pct, -WF_Z90);
    bridge->high_kwh = wf_energy_at(p50_kwh, budget->long_run_pct, WF_Z90);
    bridge->low_ms = wf_energy_at(mean_ms, budget->mean_wind_pct / sensitivity, -WF_Z90);
    bridge->high_ms = wf_energy_at(mean_ms, budget->mean_wind_pct / sensitivity, WF_Z90);
}

static void withhold_yearly_figures(wf_bridge *bridge)
{
    bridge->too_short = true;
    bridge->wind_p50_kwh = bridge->wind_p90_kwh = NAN;
    for (wf_stage stage = 0; stage < WF_STAGES; stage++)
        bridge->stages[stage].energy_kwh = NAN;
    bridge->stages[WF_STAGE_P50].mean_ms = bridge->stages[WF_STAGE_P90].mean_ms = NAN;
    bridge->capacity_factor = bridge->low_kwh = bridge->high_kwh = bridge->low_ms = bridge->high_ms = NAN;
    bridge->classes = (wf_classes){.at_10_w_m2 = NAN, .at_50_w_m2 = NAN};
}

/* The terrain that a generalised climate leaves out may outweigh every cause in the budget. */
static void withhold_ranges(wf_bridge *bridge)
{
    bridge->no_range = true;
    bridge->stages[WF_STAGE_P90].mean_ms = bridge->stages[WF_STAGE_P90].energy_kwh = bridge->wind_p90_kwh =
        NAN;
    bridge->low_kwh = bridge->high_kwh = bridge->low_ms = bridge->high_ms = NAN;
}

static wf_status find_estimate(wf_analysis *analysis, wf_bridge *bridge, wf_error *reason)
{
    bridge->sound = wf_analysis_sound(analysis, reason);
    if (!bridge->sound)
        return WF_ERR_NO_RESULT;
    wf_status status = take_recorded(analysis, bridge, reason);
    if (status == WF_OK)
        status = stage_of_subset(analysis, &bridge->sound->subset, &bridge->stages[WF_STAGE_FAULTS], reason);
    if (status != WF_OK)
        return status;
    bridge->correction = wf_useful_correction(analysis, &bridge->uncorrected);
    reach_hub(analysis, bridge);

    bridge->known = knowledge_of(analysis, bridge);
    status = know_years(analysis, bridge, reason);
    if (status != WF_OK)
        return status;
    bridge->budget = wf_budget_of(&bridge->known, WF_CAUSES, NULL);
    take_ranges(bridge);
    if (analysis->station->atlas)
        withhold_ranges(bridge);
    if (bridge->known.days < WF_LEAST_ESTIMATE_DAYS)
        withhold_yearly_figures(bridge);
    for (wf_stage_figures *stage = bridge->stages; stage < bridge->stages + WF_STAGES; stage++)
        stage->change_pct = stage > bridge->stages && stage[-1].energy_kwh > 0
                                ? 100 * (stage->energy_kwh / stage[-1].energy_kwh - 1)
                                : NAN;
    return WF_OK;
}

WF_RESULT(wf_bridge, wf_analysis_estimate, find_estimate, NULL)
