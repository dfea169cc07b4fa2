/* The turbine, and the estimate's path from the sound records to P50 and P90. */
#include "analysis/results/estimate/estimate.h"
#include "core/series/coverage.h"
#include "view/methods/account.h"

static void state_turbine(wf_account *account)
{
    const wf_turbine *turbine = account->analysis->turbine;
    if (turbine->generic)
        wf_state(account, "Energy is that of an assumed turbine, '%s', which is no real machine.",
                 turbine->name);
    else
        wf_state(account, "Energy is that of the turbine '%s', whose power curve holds for %g kg/m³.",
                 turbine->name, turbine->rho_kg_m3);
    if (turbine->unit_assumed)
        wf_state(account, "The curve's unit of power is not stated, and was assumed to be kW.");
    wf_state(account,
             "The curve was read at speeds corrected for the air density, a year has 8,760 hours, and losses "
             "were assumed to be %g %%.",
             account->analysis->settings.losses_pct);
}

static void state_sound_records(wf_account *account, const wf_bridge *bridge)
{
    const wf_analysis *analysis = account->analysis;
    const size_t *counts = bridge->sound->composite.counts;
    if (!analysis->station->time_s) {
        wf_state(account, "Without times, the estimate takes the records to stand for the whole year.");
        return;
    }
    wf_state(
        account,
        "The estimate starts from the selected records at their own step, without suspect values (records: "
        "%s).",
        wf_count((double)bridge->sound->subset.count).text);
    if (counts[WF_SPEED_FILLED] > 0)
        wf_state(account,
                 "Another anemometer, scaled by sector, stood in for %s of the whole record's speeds.",
                 wf_count((double)counts[WF_SPEED_FILLED]).text);
    if (counts[WF_SPEED_OF_TWIN] > 0)
        wf_state(account, "In the tower's shadow, the other boom gave %s of the whole record's speeds.",
                 wf_count((double)counts[WF_SPEED_OF_TWIN]).text);
    if (!bridge->too_short && !analysis->settings.selection.arc.set)
        wf_state(account, "The calendar months that have records were weighted to balance the seasons.");
}

static void state_relation(wf_account *account, const wf_correction *correction)
{
    const wf_analysis *analysis = account->analysis;
    const wf_long_term *relation = &correction->relation;
    char step[WF_TIME_TEXT_SIZE];
    wf_step_text(relation->step_s, step, sizeof step);
    wf_state(
        account,
        "The site was related to %.1f years of the reference %s by the variance ratio method (%s), on %s "
        "concurrent pairs at a step of %s, with an R² of %.2f.",
        relation->reference_years, analysis->reference->name, wf_cite(account, WF_WORK_ROGERS),
        wf_count((double)relation->pair_count).text, step, relation->r2);
    if (analysis->settings.reference_shift_h != 0)
        wf_state(account, "The reference's clock was moved by %+g h.", analysis->settings.reference_shift_h);
    if (correction->rescaled)
        wf_state(account, "That gave only the long-term mean, to which the site's own speeds were scaled.");
}

static void state_long_term(wf_account *account, const wf_bridge *bridge)
{
    wf_analysis *analysis = account->analysis;
    const wf_correction *correction = analysis->reference ? wf_analysis_long_term(analysis, NULL) : NULL;
    if (correction)
        state_relation(account, correction);
    if (bridge->correction)
        wf_state(account, "The estimate includes that correction.");
    else if (analysis->reference)
        wf_state(account, "The estimate has no long-term correction: %s.", bridge->uncorrected.message);
    else
        wf_state(account, "No long-term correction was made.");
}

static const char *causes_with(wf_account *account, const wf_budget *budget, wf_basis basis)
{
    const char *list = NULL;
    for (wf_cause cause = 0; cause < WF_CAUSES; cause++)
        if (budget->of[cause].basis == basis && budget->of[cause].energy_pct > 0)
            list = wf_list_with(
                account, list, ", ",
                wf_words(account->page, "%s %.1f %%", wf_cause_name(cause), budget->of[cause].energy_pct));
    return list;
}

static void state_budget(wf_account *account, const wf_bridge *bridge)
{
    if (bridge->too_short) {
        wf_state(account, "The records are too few for the estimate to give a class or a yearly energy.");
        return;
    }
    if (bridge->no_range) {
        wf_state(account, "No P90 is given, since a generalised climate knows nothing of a site's terrain.");
        return;
    }
    wf_state(
        account,
        "P90 lies 1.28 standard deviations of a lognormal error under P50, and that deviation, %.1f %% of "
        "the energy, is the root of the sum of its causes' squares.",
        bridge->budget.total_pct);
    const char *measured = causes_with(account, &bridge->budget, WF_BASIS_MEASURED),
               *given = causes_with(account, &bridge->budget, WF_BASIS_GIVEN),
               *assumed = causes_with(account, &bridge->budget, WF_BASIS_ASSUMED);
    if (measured)
        wf_state(account, "Of the causes, these were sized from the data: %s.", measured);
    if (given)
        wf_state(account, "These causes were given: %s.", given);
    if (assumed)
        wf_state(account, "These causes rest on assumed values: %s.", assumed);
}

void wf_account_for_energy(wf_account *account)
{
    wf_analysis *analysis = account->analysis;
    const bool *covers = account->covers;
    const bool estimated = covers[WF_SECTION_AT_estimate] || covers[WF_SECTION_AT_assessment] ||
                           covers[WF_SECTION_AT_uncertainty] || covers[WF_SECTION_AT_long_term];
    if (!analysis->turbine || !(estimated || covers[WF_SECTION_AT_turbine]))
        return;
    state_turbine(account);
    wf_error reason;
    const wf_bridge *bridge = estimated ? wf_analysis_estimate(analysis, &reason) : NULL;
    if (estimated && !bridge)
        wf_state(account, "No estimate could be made: %s.", reason.message);
    if (!bridge)
        return;
    state_sound_records(account, bridge);
    const wf_air *air = &bridge->sound->air;
    if (air->source != WF_AIR_GIVEN && air->source != WF_AIR_STANDARD)
        wf_state(account, "The estimate has its own air density, %.3f kg/m³ (%s).", air->rho_kg_m3,
                 air->origin);
    state_long_term(account, bridge);
    state_budget(account, bridge);
}
