/* Twelve small histograms, one for each calendar month, on one scale. */
#include "analysis/results/time/month_models.h"
#include "view/fits/traces.h"

typedef enum kind_of_panel { DENSITY, CUMULATIVE, MISSES } kind_of_panel;

static void fill_panel(kind_of_panel kind, const wf_bins *bins, const wf_month_models *all,
                       const wf_modelled_month *month, wf_plot *plot)
{
    if (kind == DENSITY)
        wf_add_bars(plot, bins, month->shares);
    if (kind == CUMULATIVE) {
        wf_add_cumulative_shares(plot, bins, month->shares);
        plot->traces[0].kind = WF_TRACE_DOTS;
    }
    for (size_t m = 0; m < all->method_count; m++) {
        const wf_model *model = &month->models[m].model;
        if (!month->models[m].made)
            continue;
        if (kind == DENSITY)
            wf_add_density(plot, bins, model, all->methods[m]->name, wf_curve_ink(m));
        else if (kind == CUMULATIVE)
            wf_add_cumulative(plot, bins, model, all->methods[m]->name, wf_curve_ink(m));
        else if (m == 0)
            wf_fill_misses(wf_add_trace(plot, (wf_trace){.kind = WF_TRACE_BARS, .ink = wf_curve_ink(m)}),
                           bins, month->shares, model);
    }
}

static void add_panels(kind_of_panel kind, const char *title, const wf_bins *whole,
                       const wf_month_models *all, wf_page *page)
{
    const wf_plot each = {.x.label = "m/s", .y = {.label = WF_PERCENT_OF_RECORDS, .from_zero = true}};
    double *shares[WF_MONTHS];
    for (int at = 0; at < WF_MONTHS; at++)
        shares[at] = all->months[at].shares;
    const wf_bins bins = wf_bins_for_all(whole, shares, WF_MONTHS);
    wf_plot *plots = wf_add_panels(page, (wf_placing){.title = title}, each, WF_MONTHS);
    for (int at = 0; plots && at < WF_MONTHS; at++) {
        const wf_modelled_month *month = &all->months[at];
        plots[at].caption = wf_month_name(at + 1);
        if (!month->shares)
            continue;
        fill_panel(kind, &bins, all, month, &plots[at]);
        for (size_t i = bins.size; i < whole->size; i++)
            if (month->shares[i] > 0)
                plots[at].beyond = "thin tail";
    }
}

static wf_status build(const wf_request *request, wf_page *page, wf_error *reason)
{
    const wf_month_models *all = wf_analysis_calendar_models(request->analysis, reason);
    if (!all)
        return WF_ERR_NO_RESULT;
    const bool screen = request->medium == WF_MEDIUM_SCREEN;
    const wf_bins *bins = &request->analysis->evidence.bins;
    if (!screen || request->variant == DENSITY)
        add_panels(DENSITY, "Speeds in each calendar month", bins, all, page);
    if (!screen || request->variant == CUMULATIVE)
        add_panels(CUMULATIVE, "Time at or under each speed, by month", bins, all, page);
    if (screen && request->variant == MISSES)
        add_panels(MISSES,
                   all->method_count ? wf_words(page, "Measured less %s, by month", all->methods[0]->name)
                                     : "No method is chosen",
                   bins, all, page);
    return WF_OK;
}

const wf_view wf_view_twelve = {
    .name = "Twelve",
    .about = "a small histogram for each calendar month",
    .topic = "bins",
    .variants = {[DENSITY] = "density", [CUMULATIVE] = "cumulative", [MISSES] = "misses"},
    .no_data = true,
    .build = build,
};
