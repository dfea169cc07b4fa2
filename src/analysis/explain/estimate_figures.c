/* The steps of the estimate. */
#include "analysis/explain/figures.h"
#include "analysis/results/estimate/advice.h"
#include "core/series/derived/atlas.h"

static void say_result(const wf_bridge *bridge, wf_stage stage, wf_working *working)
{
    const wf_stage_figures *figures = &bridge->stages[stage];
    if (bridge->too_short)
        wf_step(working, "The mean is %.4f m/s. No yearly figure: %s.",
                bridge->stages[stage < WF_STAGE_P50 ? stage : WF_STAGE_AIR].mean_ms, WF_TOO_SHORT);
    else
        wf_step(working, "After this step: %.4f m/s, and %.0f kWh a year", figures->mean_ms,
                figures->energy_kwh);
}

WF_WORK_OF_ESTIMATE(work_recorded)
{
    wf_step(working,
            wf_plural("%zu record of '%s', at %g m", "%zu records of '%s', at %g m", bridge->recorded_count),
            bridge->recorded_count, analysis->station->speed->column, analysis->profile.height_m);
    say_result(bridge, WF_STAGE_RECORDED, working);
}

WF_WORK_OF_ESTIMATE(work_sound)
{
    const wf_composite *composite = &bridge->sound->composite;
    wf_step(working, "Of the whole station's records,");
    wf_step(working,
            wf_plural("  %zu keeps the anemometer's own speed", "  %zu keep the anemometer's own speed",
                      composite->counts[WF_SPEED_OWN]),
            composite->counts[WF_SPEED_OWN]);
    if (composite->shadow.twin)
        wf_step(working,
                wf_plural("  %zu lies in the tower's shadow, and takes %.3f · '%s'",
                          "  %zu lie in the tower's shadow, and take %.3f · '%s'",
                          composite->counts[WF_SPEED_OF_TWIN]),
                composite->counts[WF_SPEED_OF_TWIN], composite->shadow.usual, composite->shadow.twin->column);
    wf_step(working,
            wf_plural("  %zu is faulty or missing, and filled from another anemometer",
                      "  %zu are faulty or missing, and filled from another anemometer",
                      composite->counts[WF_SPEED_FILLED]),
            composite->counts[WF_SPEED_FILLED]);
    wf_step(working,
            wf_plural("  %zu is faulty, and left out", "  %zu are faulty, and left out",
                      composite->counts[WF_SPEED_LEFT_OUT]),
            composite->counts[WF_SPEED_LEFT_OUT]);
    wf_step(working, "The selection then holds %zu.", bridge->sound->subset.count);
    say_result(bridge, WF_STAGE_FAULTS, working);
}

WF_WORK_OF_ESTIMATE(work_seasons)
{
    const wf_seasons *seasons = &bridge->sound->seasons;
    for (int month = 0; month < WF_MONTHS; month++)
        if (seasons->records[month] > 0)
            wf_step(working, "%s: %.4f · %.3f m/s, where it has %.4f of the records",
                    wf_month_name(month + 1), seasons->share[month], seasons->mean_ms[month],
                    seasons->records[month] / (double)bridge->sound->subset.count);
    if (analysis->station->step_s <= 0)
        wf_step(working, "The records have no months to balance.");
    say_result(bridge, WF_STAGE_SEASONS, working);
}

WF_WORK_OF_ESTIMATE(work_long_term)
{
    const wf_correction *correction = wf_analysis_long_term(analysis, NULL);
    if (correction) {
        const wf_long_term *relation = &correction->relation;
        wf_step(working, "At the hub, for the reference's long-term mean:");
        wf_step(working, "%.4f + %.4f · (%.4f − %.4f) = %.4f m/s", relation->site_mean_ms, relation->slope,
                relation->long_reference_mean_ms, relation->reference_mean_ms,
                relation->intercept_ms + relation->slope * relation->long_reference_mean_ms);
        wf_step(working, "With negative predictions set to 0 the mean is %.4f m/s.", correction->mean_ms);
    }
    if (correction && correction->rescaled)
        wf_step(working, "Those are longer means than the site's, so its own speeds are multiplied by %.4f.",
                correction->factor / analysis->scaling.factor);
    if (!bridge->correction)
        wf_step(working, "The estimate is not corrected: %s.", bridge->uncorrected.message);
    say_result(bridge, WF_STAGE_LONG_TERM, working);
}

WF_WORK_OF_ESTIMATE(work_lift)
{
    char law[64] = "the same height";
    if (analysis->hub_m != analysis->profile.height_m)
        wf_profile_text(&analysis->profile, law, sizeof law);
    wf_step(working, "From %g m to %g m (%s) the factor is %.4f", analysis->profile.height_m, analysis->hub_m,
            law, analysis->scaling.factor);
    wf_step(working, "%.4f · %.4f = %.4f m/s", bridge->stages[WF_STAGE_LONG_TERM].mean_ms,
            analysis->scaling.factor, bridge->stages[WF_STAGE_HUB].mean_ms);
    say_result(bridge, WF_STAGE_HUB, working);
}

WF_WORK_OF_ESTIMATE(work_air)
{
    const wf_air air =
        wf_air_at_hub(&bridge->sound->subset, &analysis->settings.site, analysis->hub_m, working);
    wf_step(working, "ρ = %.4f kg/m³ (%s)", air.rho_kg_m3, air.origin);
    wf_step(working, "The curve is read at v · (%.4f/%.4f)^(1/3) = v · %.4f", air.rho_kg_m3,
            analysis->turbine->rho_kg_m3, cbrt(air.rho_kg_m3 / analysis->turbine->rho_kg_m3));
    say_result(bridge, WF_STAGE_AIR, working);
}

WF_WORK_OF_ESTIMATE(work_losses)
{
    if (bridge->stages[WF_STAGE_AIR].energy_kwh > 0)
        wf_step(working, "%.0f · (1 − %g/100) = %.0f kWh", bridge->stages[WF_STAGE_AIR].energy_kwh,
                bridge->known.losses_pct, bridge->stages[WF_STAGE_LOSSES].energy_kwh);
    say_result(bridge, WF_STAGE_LOSSES, working);
}

WF_WORK_OF_ESTIMATE(work_p50)
{
    if (bridge->too_short)
        say_result(bridge, WF_STAGE_P50, working);
    else
        wf_step(working, "P50 = %.0f kWh, which is %.1f %% of 8760 h · %g kW",
                bridge->stages[WF_STAGE_P50].energy_kwh, 100 * bridge->capacity_factor,
                analysis->turbine->rated_kw);
}

WF_WORK_OF_ESTIMATE(work_p90)
{
    const wf_budget *budget = &bridge->budget;
    if (bridge->no_range) {
        wf_step(working, "No P90: %s.", WF_NO_RANGE);
        return;
    }
    for (wf_cause cause = 0; cause < WF_CAUSES; cause++)
        wf_step(working, "%5.1f %%  %s", budget->of[cause].energy_pct, wf_cause_name(cause));
    wf_step(working, "σ = %.2f %%; of the first four, the wind's own, %.2f %%", budget->total_pct,
            budget->wind_pct);
    if (bridge->too_short) {
        say_result(bridge, WF_STAGE_P90, working);
        return;
    }
    wf_step(working, "P90 = %.0f · exp(%s1.2816 · %.4f) = %.0f kWh", bridge->wind_p50_kwh,
            bridge->wind_p50_kwh < 0 ? "+" : "−", budget->total_pct / 100,
            bridge->stages[WF_STAGE_P90].energy_kwh);
    wf_step(working, "From the wind alone: %.0f kWh", bridge->wind_p90_kwh);
}

WF_WORK_OF_ESTIMATE(work_trust)
{
    wf_step(working, "The record holds %.1f days.", bridge->known.days);
    if (!bridge->too_short && !bridge->no_range)
        wf_step(working, "%.0f kWh · exp(± 1.2816 · %.4f) = %.0f to %.0f kWh", bridge->wind_p50_kwh,
                bridge->budget.long_run_pct / 100, bridge->low_kwh, bridge->high_kwh);
    if (wf_trust_limit(analysis, bridge))
        wf_step(working, "It is rough at best, as %s.", wf_trust_limit(analysis, bridge));
    wf_step(working, "Trust: %s", wf_trust_name(wf_trust_of(analysis, bridge)));
}

const wf_figure wf_estimate_figures[] = {
    {.id = "trust",
     .title = "Trust in the estimate",
     .work = work_trust,
     .formula = "σ = √(sum of the budget's squares, with a tenth of that of the years)\ngood to 12.5 %, fair "
                "to 25 %, rough to 45 %, then poor",
     .meaning = "How far a decade's mean energy may lie from P50. Windy and calm years partly even out in "
                "that mean; every other error stays. Over several decades, surroundings and climate change "
                "by more. Under 28 days of data there is no yearly figure."},
    {.id = "recorded",
     .title = "As recorded",
     .work = work_recorded,
     .formula = "energy = 8760 h · mean(power(v))",
     .meaning = "The selected records as the file has them, before any mark, calibration or averaging. Until "
                "later steps change it, the turbine stands at the anemometer's height, in air of 1.225 "
                "kg/m³, and loses nothing."},
    {.id = "sound_speeds",
     .title = "Faults left out, gaps filled",
     .work = work_sound,
     .formula = "filled = other cup · (ratio of the two in that sector of 10°)",
     .meaning = "Suspect and excluded speeds are left out, and calibrations applied. Where the nearest other "
                "cup is sound, it stands in. Where the cup reads 4 % less than usual beside its twin, it is "
                "in the tower's shadow, and the twin is taken."},
    {.id = "seasons",
     .title = "Seasons balanced",
     .work = work_seasons,
     .formula = "mean = Σ share of the month · mean of the month",
     .meaning = "Two winters and one summer are not a year. Each calendar month that was measured weighs by "
                "its length, however many records it has. A month with under ten days weighs less."},
    {.id = "long_term",
     .title = "Long-term correction",
     .work = work_long_term,
     .formula = "site = mean(site) + sd(site)/sd(ref)·(ref − mean(ref))",
     .meaning = "A few months may have been windier than usual. Their relation to a long record nearby "
                "predicts the site for all of that record. Daily or monthly means hide the strong hours, so "
                "they give only the mean, and the site's own speeds are scaled to that."},
    {.id = "lift",
     .title = "Up to the hub",
     .work = work_lift,
     .formula = "v at the hub = v · (hub/height)^α",
     .meaning = "The wind is carried from the sound anemometer nearest the hub. A mast's own shear is used "
                "where it has two heights; an assumed one is often the largest error of all."},
    {.id = "hub_air",
     .title = "Air at the hub",
     .work = work_air,
     .formula = "ρ = (p − 0.378·e)/(287.05·T), carried up at 6.5 K a kilometre",
     .meaning = "Thin air drives a rotor less. It thins by 1 % in 100 m, and with warmth and humidity (e is "
                "the vapour's pressure). A logged density is used where there is one."},
    {.id = "losses",
     .title = "Losses",
     .work = work_losses,
     .formula = "net = gross · (1 − losses)",
     .meaning =
         "Downtime, wakes, icing and cables take a share of what the curve promises. --losses sets it."},
    {.id = "p50",
     .title = "P50",
     .work = work_p50,
     .formula = "P50 = the net energy of the climate at the hub",
     .meaning = "The best estimate of a year's energy: a coming year is as likely to make more as less."},
    {.id = "p90",
     .title = "P90",
     .work = work_p90,
     .formula = "σ = √(sum of the causes' squares)\nP90 = P50 · exp(−1.2816·σ)",
     .meaning = "The net energy that one year passes nine times in ten. The causes are taken as independent, "
                "and as multiplying the energy. Its mean speed is the one that would cost as much energy."},
    {.id = NULL},
};
