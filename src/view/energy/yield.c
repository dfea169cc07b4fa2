/* A turbine's energy: for the year, from each fit, by month and by hub height. */
#include "core/site/energy.h"
#include "core/time/cycles.h"
#include "view/parts.h"

static wf_yield yield_of(const wf_analysis *analysis, const wf_sample *sample, double factor)
{
    return wf_yield_of_speeds(analysis->turbine, &sample->all, factor, analysis->air.rho_kg_m3);
}

static double net_kwh(const wf_analysis *analysis, double gross_kwh)
{
    return wf_net_kwh(gross_kwh, analysis->settings.losses_pct);
}

static double capacity_factor(const wf_analysis *analysis, double yearly_kwh)
{
    return yearly_kwh / (WF_YEAR_H * analysis->turbine->rated_kw);
}

static void add_totals(const wf_analysis *analysis, wf_yield yield, wf_page *page)
{
    const wf_turbine *turbine = analysis->turbine;
    wf_table *table = wf_add_table(page, (wf_placing){.title = "A year, from the records", .beside = true},
                                   "turbine", WF_SHAPE_RECORD);
    wf_put_text(table, WF_DATUM("name"), turbine->name);
    wf_put(table, WF_FLAG("generic"), turbine->generic);
    wf_put(table, WF_ENERGY("annual_energy_kwh", "gross"), yield.gross_kwh);
    wf_put(table, WF_FIELD("losses_pct", "losses", "%", 1, .topic = "energy"), analysis->settings.losses_pct);
    wf_put(table, WF_ENERGY("net_energy_kwh", "net"), net_kwh(analysis, yield.gross_kwh));
    wf_put(table, WF_DATUM("capacity_factor"), capacity_factor(analysis, yield.gross_kwh));
    wf_put(table, WF_SHARE("net_capacity_factor", "net capacity", "capacity_factor"),
           capacity_factor(analysis, net_kwh(analysis, yield.gross_kwh)));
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
    const double top_ms = fmax(wf_bin_edge(&evidence->bins, evidence->bins.size),
                               fmin(turbine->speed_ms[turbine->point_count - 1], 15));
    wf_plot *plot = wf_add_plot(
        page, (wf_placing){.title = turbine->name},
        (wf_plot){.x.label = "m/s", .y.label = "% of time", .right = {.label = "kW", .from_zero = true}});
    wf_add_bars(plot, &evidence->bins, evidence->shares_with_calms);
    wf_trace *curve =
        wf_add_trace(plot, (wf_trace){.name = "power", .ink = wf_curve_ink(0), .on_right = true});
    for (int i = 0; i <= POINTS; i++)
        wf_add_point(curve, top_ms * i / POINTS,
                     fmax(0, wf_turbine_power(turbine, top_ms * i / POINTS, analysis->air.rho_kg_m3)));
}

static void add_fits(const wf_request *request, wf_yield measured, wf_page *page)
{
    const wf_analysis *analysis = request->analysis;
    const wf_fits *fits = wf_fits_for(request);
    wf_table *table = wf_add_table(page, (wf_placing){.title = "A year, from each fit", .focus = true},
                                   "turbine.fits", WF_SHAPE_ROWS);
    for (size_t i = 0; i < fits->count; i++) {
        const wf_fit *fit = &fits->items[i];
        const wf_yield yield =
            fit->made ? wf_yield_of_model(analysis->turbine, &fit->model, analysis->air.rho_kg_m3)
                      : (wf_yield){.gross_kwh = NAN, .producing_share = NAN};
        wf_add_row(table, (wf_row){.topic = fit->method->id, .reason = fit->made ? NULL : fit->reason});
        wf_put_method(table, fit->method);
        wf_put(table, WF_ENERGY("annual_energy_kwh", "gross"), yield.gross_kwh);
        wf_put(table, WF_ENERGY("net_energy_kwh", "net"), net_kwh(analysis, yield.gross_kwh));
        wf_put(table, WF_FIELD("error_pct", "vs records", "%", 1, .style = WF_STYLE_SIGNED),
               100 * (yield.gross_kwh - measured.gross_kwh) / fabs(measured.gross_kwh));
        wf_put(table, WF_SHARE("net_capacity_factor", "capacity", "capacity_factor"),
               capacity_factor(analysis, net_kwh(analysis, yield.gross_kwh)));
        wf_put(table, WF_SHARE("producing_share", "producing", "energy"), yield.producing_share);
    }
}

static wf_status build_year(const wf_request *request, wf_page *page, wf_error *reason)
{
    (void)reason;
    const wf_yield yield = yield_of(request->analysis, &request->analysis->evidence.sample, 1);
    add_chart(request->analysis, page);
    add_totals(request->analysis, yield, page);
    add_fits(request, yield, page);
    return WF_OK;
}

const wf_view wf_view_yield = {.key_hint = "t turbine",
                               .name = "Yield",
                               .about = "a turbine's annual energy, from the records and each fit",
                               .topic = "energy",
                               .build = build_year};

static wf_status add_months(const wf_analysis *analysis, wf_page *page, wf_error *reason)
{
    wf_plot *plot =
        wf_add_plot(page, (wf_placing){.title = "Net energy by month"},
                    (wf_plot){.x = {.scale = WF_SCALE_MONTH, .low = 0.5, .high = 12.5}, .y.label = "kWh"});
    wf_trace *bars = wf_add_trace(plot, (wf_trace){.kind = WF_TRACE_BARS, .ink = WF_INK_BAR});
    wf_table *table =
        wf_add_table(page, (wf_placing){.title = analysis->turbine->name, .beside = true, .focus = true},
                     "turbine.by_month", WF_SHAPE_ROWS);
    for (int month = 1; month <= WF_MONTHS; month++) {
        wf_evidence evidence;
        const wf_status status = wf_analysis_period(analysis, (wf_period){.month = month}, &evidence, reason);
        if (status == WF_ERR_NO_RESULT)
            continue;
        if (status != WF_OK)
            return status;
        const wf_yield yield = yield_of(analysis, &evidence.sample, 1);
        const double gross_kwh = yield.gross_kwh * wf_mean_month_days(month) / 365.25;
        wf_evidence_free(&evidence);
        wf_add_extent(bars, month, net_kwh(analysis, gross_kwh), 1);
        wf_add_row(table, (wf_row){.action = wf_words(page, "months=%d", month)});
        wf_put_named(table, WF_WHOLE("month", "month"), month, wf_month_name(month));
        wf_put(table, WF_DATUM("energy_kwh"), gross_kwh);
        wf_put(table, WF_ENERGY("net_energy_kwh", "net"), net_kwh(analysis, gross_kwh));
        wf_put(table, WF_SHARE("net_capacity_factor", "capacity", "capacity_factor"),
               capacity_factor(analysis, net_kwh(analysis, yield.gross_kwh)));
    }
    return WF_OK;
}

static void add_sweep(const wf_analysis *analysis, wf_page *page)
{
    const wf_profile profile = wf_analysis_profile(analysis);
    char law[64];
    wf_profile_text(&profile, law, sizeof law);
    wf_plot *plot =
        wf_add_plot(page, (wf_placing){.title = wf_words(page, "By hub height: %s", law)},
                    (wf_plot){.x.label = "m", .y = {.label = "net kWh a year", .from_zero = true}});
    wf_trace *line = wf_add_trace(plot, (wf_trace){.ink = wf_curve_ink(0)});
    wf_table *table =
        wf_add_table(page, (wf_placing){.title = analysis->turbine->name, .beside = true, .focus = true},
                     "turbine.by_hub_height", WF_SHAPE_ROWS);
    for (int height_m = 10; height_m <= 150; height_m += 10) {
        /* The blades must clear the ground. */
        if (height_m <= analysis->turbine->rotor_m / 2)
            continue;
        const wf_yield yield = yield_of(analysis, &analysis->evidence.sample,
                                        wf_profile_factor(&profile, height_m) / analysis->scaling.factor);
        const double net = net_kwh(analysis, yield.gross_kwh);
        wf_add_point(line, height_m, net);
        wf_add_row(table, (wf_row){.action = wf_words(page, "hub-height=%d", height_m)});
        wf_put(table, WF_FIELD("hub_height_m", "hub", "m", 0, .topic = "hub"), height_m);
        wf_put(table, WF_DATUM("annual_energy_kwh"), yield.gross_kwh);
        wf_put(table, WF_ENERGY("net_energy_kwh", "net"), net);
        wf_put(table, WF_SHARE("net_capacity_factor", "capacity", "capacity_factor"),
               capacity_factor(analysis, net));
    }
}

static wf_status build_parts(const wf_request *request, wf_page *page, wf_error *reason)
{
    const bool screen = request->medium == WF_MEDIUM_SCREEN,
               timed = request->analysis->series->time_s != NULL;
    const bool months = timed && (!screen || request->variant == 0);
    const wf_status status = months ? add_months(request->analysis, page, reason) : WF_OK;
    if (!screen || !months)
        add_sweep(request->analysis, page);
    return status;
}

const wf_view wf_view_yield_parts = {
    .key_hint = "t turbine",
    .name = "Breakdown",
    .about = "the energy by month, and by hub height",
    .topic = "energy",
    .variants = {"months", "heights"},
    .build = build_parts,
};
