/* A turbine's energy in a year, from the records and from each fit. */
#include "analysis/results/energy/yield.h"
#include "view/fits/traces.h"

static void add_totals(const wf_analysis *analysis, wf_production yield, wf_page *page)
{
    const wf_turbine *turbine = analysis->turbine;
    wf_table *table = wf_add_table(page, (wf_placing){.title = "A year, from the records", .beside = true},
                                   "turbine", WF_SHAPE_RECORD);
    wf_put_text(table, WF_DATUM("name"), turbine->name);
    wf_put(table, WF_FLAG("generic"), turbine->generic);
    wf_put(table, WF_ENERGY("annual_energy_kwh", "gross"), yield.gross_kwh);
    wf_put(table, WF_FIELD("losses_pct", "losses", "%", 1, .topic = "energy"), analysis->settings.losses_pct);
    wf_put(table, WF_ENERGY("net_energy_kwh", "net"), yield.net_kwh);
    wf_put(table, WF_DATUM("capacity_factor"), yield.gross_capacity_factor);
    wf_put(table, WF_SHARE("net_capacity_factor", "capacity factor", "capacity_factor"),
           yield.net_capacity_factor);
    wf_put(table, WF_SHARE("producing_share", "producing", "energy"), yield.producing_share);
    wf_put(table, WF_FIELD("rated_kw", "rated", "kW", WF_FITTING_DECIMALS), turbine->rated_kw);
    wf_put(table, WF_FIELD("hub_height_m", "hub height", "m", 0, .topic = "hub"), analysis->hub_m);
    wf_put(table, WF_FIELD("rho", "air", "kg/m³", 3, .topic = "rho"), analysis->air.rho_kg_m3);
    wf_put(table, WF_DATUM("curve_rho"), turbine->rho_kg_m3);
}

static void add_chart(const wf_analysis *analysis, wf_page *page)
{
    enum { POINTS = 200 };
    const wf_turbine *turbine = analysis->turbine;
    const wf_evidence *evidence = &analysis->evidence;
    wf_plot *plot = wf_add_plot(
        page, (wf_placing){.title = turbine->name},
        (wf_plot){.x.label = "m/s", .y.label = "% of time", .right = {.label = "kW", .from_zero = true}});
    const double curve_ms = fmin(turbine->speed_ms[turbine->point_count - 1], 15);
    /* The tail is cut only past the rising part of the power curve, which must be seen in any case. */
    const wf_bins trimmed = wf_bins_to_show(&evidence->bins, evidence->shares_with_calms);
    const wf_bins bins = wf_bin_edge(&trimmed, trimmed.size) < curve_ms
                             ? evidence->bins
                             : wf_end_with_data(page, plot, evidence, evidence->shares_with_calms);
    const double top_ms = fmax(wf_bin_edge(&bins, bins.size), curve_ms);
    wf_add_bars(plot, &bins, evidence->shares_with_calms);
    wf_trace *curve =
        wf_add_trace(plot, (wf_trace){.name = "power", .ink = wf_curve_ink(0), .on_right = true});
    for (int i = 0; i <= POINTS; i++)
        wf_add_point(curve, top_ms * i / POINTS,
                     fmax(0, wf_turbine_power(turbine, top_ms * i / POINTS, analysis->air.rho_kg_m3)));
}

static void add_fits(wf_analysis *analysis, wf_page *page)
{
    const wf_fits *fits = wf_analysis_fits(analysis);
    const wf_fit_yields yields = wf_analysis_fit_yields(analysis);
    wf_table *table = wf_add_table(page, (wf_placing){.title = "A year, from each fit", .focus = true},
                                   "turbine.fits", WF_SHAPE_ROWS);
    for (size_t i = 0; i < fits->count; i++) {
        const wf_fit *fit = &fits->items[i];
        const wf_production yield = yields.production[i];
        wf_add_row(table, (wf_row){.topic = fit->method->id, .reason = fit->made ? NULL : fit->reason});
        wf_put_method(table, fit->method);
        wf_put(table, WF_ENERGY("annual_energy_kwh", "gross"), yield.gross_kwh);
        wf_put(table, WF_ENERGY("net_energy_kwh", "net"), yield.net_kwh);
        wf_put(table, WF_FIELD("error_pct", "vs records", "%", 1, .style = WF_STYLE_SIGNED),
               yields.error_pct[i]);
        wf_put(table, WF_SHARE("net_capacity_factor", "capacity", "capacity_factor"),
               yield.net_capacity_factor);
        wf_put(table, WF_SHARE("producing_share", "producing", "energy"), yield.producing_share);
    }
}

static wf_status build(const wf_request *request, wf_page *page, wf_error *reason)
{
    (void)reason;
    add_chart(request->analysis, page);
    add_totals(request->analysis, wf_analysis_yield(request->analysis), page);
    wf_warn_if_weather(request->analysis, page);
    add_fits(request->analysis, page);
    return WF_OK;
}

const wf_view wf_view_yield = {.key_hint = "t turbine",
                               .name = "Yield",
                               .about = "a turbine's annual energy, from the records and each fit",
                               .topic = "energy",
                               .build = build};
