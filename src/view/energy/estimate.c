/* The bridge from the logger to the answer, and the budget of its uncertainty. */
#include "core/series/derived/atlas.h"
#include "view/energy/trust.h"
#include "view/parts.h"

static const char *fault_words(const wf_bridge *bridge, wf_page *page)
{
    const size_t *counts = bridge->sound->composite.counts;
    const wf_provenance origins[] = {WF_SPEED_LEFT_OUT, WF_SPEED_FILLED, WF_SPEED_OF_TWIN};
    const char *const words[] = {"out", "filled", "from the other boom"};
    char text[WF_NAME_SIZE] = "";
    for (size_t i = 0; i < WF_COUNT(origins); i++)
        if (counts[origins[i]] > 0)
            wf_append(text, sizeof text, "%s%s %s", *text ? ", " : "",
                      wf_count((double)counts[origins[i]]).text, words[i]);
    return wf_words(page, "%s", *text ? text : "none found");
}

static const char *hub_words(const wf_analysis *analysis, wf_page *page)
{
    const wf_profile *profile = &analysis->profile;
    if (analysis->hub_m == profile->height_m)
        return wf_words(page, analysis->station->atlas ? "%g m, from the climate" : "%g m, as measured",
                        analysis->hub_m);
    if (profile->law == WF_LAW_LOG)
        return wf_words(page, "%g m, roughness %g m", analysis->hub_m, profile->roughness_m);
    return wf_words(page, "%g m, α %.3f %s", analysis->hub_m, profile->alpha,
                    profile->law == WF_LAW_MEASURED_ALPHA ? "measured"
                    : profile->law == WF_LAW_ATLAS_ALPHA  ? "of the climate"
                    : profile->law == WF_LAW_GIVEN_ALPHA  ? "given"
                                                          : "assumed");
}

static const char *stage_words(const wf_analysis *analysis, const wf_bridge *bridge, wf_stage stage,
                               wf_page *page)
{
    const wf_knowledge *known = &bridge->known;
    switch (stage) {
    case WF_STAGE_RECORDED:
        return wf_words(page, wf_plural("%s record at %g m", "%s records at %g m", bridge->recorded_count),
                        wf_count((double)bridge->recorded_count).text, analysis->profile.height_m);
    case WF_STAGE_FAULTS:
        return fault_words(bridge, page);
    case WF_STAGE_SEASONS:
        return !analysis->station->time_s ? "no times"
               : bridge->sound->seasons.unmeasured > 0.99
                   ? "under 1 % of the year seen"
                   : wf_words(page, "%.0f %% of the year seen",
                              100 * (1 - bridge->sound->seasons.unmeasured));
    case WF_STAGE_LONG_TERM:
        return bridge->correction    ? wf_words(page,
                                                wf_plural("%.0f year, R² %.2f", "%.0f years, R² %.2f",
                                                          (size_t)rint(known->reference_years)),
                                                known->reference_years, known->r2)
               : analysis->reference ? "reference not used"
                                     : "no reference";
    case WF_STAGE_HUB:
        return hub_words(analysis, page);
    case WF_STAGE_AIR:
        return wf_words(page, "%.3f kg/m³%s", bridge->sound->air.rho_kg_m3,
                        known->air == WF_AIR_STANDARD ? " assumed" : "");
    case WF_STAGE_LOSSES:
        return wf_words(page, "%g %%", known->losses_pct);
    case WF_STAGE_P50:
        return "as likely more as less";
    case WF_STAGE_P90:
    case WF_STAGES:
        break;
    }
    return "passed 9 years in 10";
}

static void add_steps(const wf_analysis *analysis, const wf_bridge *bridge, wf_page *page)
{
    static const struct {
        const char *name, *topic;
    } steps[WF_STAGES] = {{"as recorded", "recorded"},
                          {"faults, gaps", "sound_speeds"},
                          {"seasons", "seasons"},
                          {"long term", "long_term"},
                          {"hub height", "lift"},
                          {"air", "hub_air"},
                          {"losses", "losses"},
                          {"P50", "p50"},
                          {"P90", "p90"}};
    wf_table *table =
        wf_add_table(page,
                     (wf_placing){.title = bridge->too_short ? "From the logger to the hub"
                                                             : wf_words(page, "A year of the turbine \"%s\"",
                                                                        analysis->turbine->name),
                                  .focus = true},
                     "estimate.steps", WF_SHAPE_ROWS);
    for (wf_stage stage = 0; stage < WF_STAGES; stage++) {
        const wf_stage_figures *figures = &bridge->stages[stage];
        if ((stage >= WF_STAGE_LOSSES && bridge->too_short) || (stage == WF_STAGE_P90 && bridge->no_range))
            break;
        wf_add_row(table, (wf_row){.topic = steps[stage].topic, .best = stage == WF_STAGE_P50});
        wf_put_text(table, WF_DATUM("step"), wf_stage_id(stage));
        wf_put_text(table, WF_WORDS(NULL, "step"), steps[stage].name);
        wf_put(table, WF_FIELD("mean", "mean", "m/s", 2), figures->mean_ms);
        wf_put(table,
               WF_FIELD("energy_kwh", bridge->too_short ? NULL : "energy", "kWh", 0, .style = WF_STYLE_COUNT),
               figures->energy_kwh);
        wf_put_cell(
            table, WF_FIELD(NULL, bridge->too_short ? NULL : "change", "%", 1, .style = WF_STYLE_SIGNED),
            (wf_table_cell){.kind = fabs(figures->change_pct) >= 0.05 ? WF_CELL_NUMBER : WF_CELL_ABSENT,
                            .number = figures->change_pct});
        wf_put_text(table, WF_WORDS("note", ""), stage_words(analysis, bridge, stage, page));
    }
}

static void add_figures(const wf_analysis *analysis, const wf_bridge *bridge, wf_page *page)
{
    wf_table *data = wf_add_table(page, (wf_placing){.data_only = true}, "estimate", WF_SHAPE_RECORD);
    wf_add_row(data, (wf_row){.reason = bridge->too_short  ? WF_TOO_SHORT
                                        : bridge->no_range ? WF_NO_RANGE
                                                           : NULL});
    wf_put(data, WF_DATUM("mean"), bridge->wind.mean_ms);
    wf_put(data, WF_DATUM("power_density"), bridge->wind.w_m2);
    wf_put(data, WF_DATUM("rho"), bridge->sound->air.rho_kg_m3);
    wf_put(data, WF_DATUM("p50_net_kwh"), bridge->stages[WF_STAGE_P50].energy_kwh);
    wf_put(data, WF_DATUM("p90_net_kwh"), bridge->stages[WF_STAGE_P90].energy_kwh);
    wf_put(data, WF_DATUM("low_net_kwh"), bridge->low_kwh);
    wf_put(data, WF_DATUM("high_net_kwh"), bridge->high_kwh);
    wf_put(data, WF_DATUM("uncertainty_pct"), bridge->no_range ? NAN : bridge->budget.total_pct);
    wf_put(data, WF_DATUM("hub_height_m"), analysis->hub_m);
    wf_put(data, WF_DATUM("days"), bridge->known.days);
    wf_put(data, WF_FLAG("corrected"), bridge->correction != NULL);
    wf_put_text(data, WF_DATUM("trust"), wf_trust_name(wf_trust_of(analysis, bridge)));
    wf_put_text(data, WF_DATUM("largest_cause"), wf_cause_id(wf_largest_cause(&bridge->budget, WF_CAUSES)));
}

static wf_status build_steps(const wf_request *request, wf_page *page, wf_error *reason)
{
    wf_analysis *analysis = request->analysis;
    const wf_bridge *bridge = wf_analysis_estimate(analysis, reason);
    if (!bridge)
        return WF_ERR_NO_RESULT;
    add_figures(analysis, bridge, page);
    wf_text *text = wf_add_text(page, (wf_placing){.title = "The estimate"});
    wf_say_trust(analysis, bridge, text, page);
    wf_say_largest(analysis, bridge, text, page);
    if (analysis->reference && !bridge->correction)
        wf_say(text, "Reference", "not used: %s.", bridge->uncorrected.message);
    add_steps(analysis, bridge, page);
    wf_add_reference_command(analysis, (wf_placing){.spare = true}, page);
    return WF_OK;
}

const wf_view wf_view_estimate = {.key_hint = "t turbine",
                                  .name = "Estimate",
                                  .about = "step by step from the logger to P50 and P90",
                                  .topic = "trust",
                                  .build = build_steps};
