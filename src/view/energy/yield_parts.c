/* A turbine's energy by month, and by hub height. */
#include "analysis/results/energy/yield.h"
#include "view/parts.h"

static wf_status add_months(wf_analysis *analysis, wf_page *page, wf_error *reason)
{
    const wf_month_yields *yields = wf_analysis_month_yields(analysis, reason);
    if (!yields)
        return WF_ERR_NO_RESULT;
    wf_plot *plot =
        wf_add_plot(page, (wf_placing){.title = "Net energy by month"},
                    (wf_plot){.x = {.scale = WF_SCALE_MONTH, .low = 0.5, .high = 12.5}, .y.label = "kWh"});
    wf_trace *bars = wf_add_trace(plot, (wf_trace){.kind = WF_TRACE_BARS, .ink = WF_INK_BAR});
    wf_table *table =
        wf_add_table(page, (wf_placing){.title = analysis->turbine->name, .beside = true, .focus = true},
                     "turbine.by_month", WF_SHAPE_ROWS);
    for (const wf_month_yield *yield = yields->items; yield < yields->items + yields->count; yield++) {
        const int month = yield->month;
        wf_add_extent(bars, month, yield->net_kwh, 1);
        wf_add_row(table, (wf_row){.action = wf_words(page, "months=%d", month)});
        wf_put_named(table, WF_WHOLE("month", "month"), month, wf_month_name(month));
        wf_put(table, WF_DATUM("energy_kwh"), yield->gross_kwh);
        wf_put(table, WF_ENERGY("net_energy_kwh", "net"), yield->net_kwh);
        wf_put(table, WF_SHARE("net_capacity_factor", "capacity", "capacity_factor"),
               yield->net_capacity_factor);
    }
    return WF_OK;
}

static void add_heights(wf_analysis *analysis, wf_page *page)
{
    const wf_profile profile = wf_analysis_profile(analysis);
    char law[64];
    wf_profile_text(&profile, law, sizeof law);
    wf_plot *plot =
        wf_add_plot(page, (wf_placing){.title = wf_words(page, "By height: %s", law)},
                    (wf_plot){.x.label = "m", .y = {.label = "net kWh a year", .from_zero = true}});
    wf_trace *line = wf_add_trace(plot, (wf_trace){.ink = wf_curve_ink(0), .unmarked = true});
    wf_table *table =
        wf_add_table(page, (wf_placing){.title = analysis->turbine->name, .beside = true, .focus = true},
                     "turbine.by_hub_height", WF_SHAPE_ROWS);
    const wf_height_yields yields = wf_analysis_height_yields(analysis);
    for (size_t i = 0; i < yields.count; i++) {
        const int height_m = yields.height_m[i];
        const wf_production yield = yields.production[i];
        wf_add_point(line, height_m, yield.net_kwh);
        wf_add_row(table, (wf_row){.action = wf_words(page, "hub-height=%d", height_m)});
        wf_put(table, WF_FIELD("hub_height_m", "hub", "m", 0, .topic = "hub"), height_m);
        wf_put(table, WF_DATUM("annual_energy_kwh"), yield.gross_kwh);
        wf_put(table, WF_ENERGY("net_energy_kwh", "net"), yield.net_kwh);
        wf_put(table, WF_SHARE("net_capacity_factor", "capacity", "capacity_factor"),
               yield.net_capacity_factor);
    }
}

static wf_status build(const wf_request *request, wf_page *page, wf_error *reason)
{
    const bool screen = request->medium == WF_MEDIUM_SCREEN,
               timed = request->analysis->series->time_s != NULL;
    const bool months = timed && (!screen || request->variant == 0);
    const wf_status status = months ? add_months(request->analysis, page, reason) : WF_OK;
    if (!screen || !months)
        add_heights(request->analysis, page);
    if (screen)
        wf_warn_if_weather(request->analysis, page);
    return status;
}

const wf_view wf_view_yield_parts = {
    .key_hint = "t turbine",
    .name = "Breakdown",
    .about = "the energy by month, and by hub height",
    .topic = "energy",
    .variants = {"months", "heights"},
    .build = build,
};
