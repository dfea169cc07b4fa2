/* Twelve small histograms, one for each calendar month, on one scale. */
#include "analysis/results/time/month_models.h"
#include "view/fits/traces.h"

static void fill_panel(const wf_bins *bins, const wf_month_models *all, const wf_modelled_month *month,
                       wf_plot *density, wf_plot *cumulative)
{
    wf_add_bars(density, bins, month->shares);
    wf_add_cumulative_shares(cumulative, bins, month->shares);
    if (cumulative)
        cumulative->traces[0].kind = WF_TRACE_DOTS;
    for (size_t m = 0; m < all->method_count; m++) {
        if (!month->models[m].made)
            continue;
        wf_add_density(density, bins, &month->models[m].model, all->methods[m]->name, wf_curve_ink(m));
        wf_add_cumulative(cumulative, bins, &month->models[m].model, all->methods[m]->name, wf_curve_ink(m));
    }
}

static wf_status build(const wf_request *request, wf_page *page, wf_error *reason)
{
    const wf_month_models *all = wf_analysis_calendar_models(request->analysis, reason);
    if (!all)
        return WF_ERR_NO_RESULT;
    const bool screen = request->medium == WF_MEDIUM_SCREEN;
    const wf_plot each = {.x.label = "m/s", .y = {.label = WF_PERCENT_OF_RECORDS, .from_zero = true}};
    wf_plot *densities =
        screen && request->variant == 1
            ? NULL
            : wf_add_panels(page, (wf_placing){.title = "Speeds in each calendar month"}, each, WF_MONTHS);
    wf_plot *cumulatives =
        screen && request->variant == 0
            ? NULL
            : wf_add_panels(page, (wf_placing){.title = "Time at or under each speed, by month"}, each,
                            WF_MONTHS);
    for (int month = 1; month <= WF_MONTHS; month++) {
        wf_plot *density = densities ? &densities[month - 1] : NULL,
                *cumulative = cumulatives ? &cumulatives[month - 1] : NULL;
        if (density)
            density->caption = wf_month_name(month);
        if (cumulative)
            cumulative->caption = wf_month_name(month);
        if (all->months[month - 1].shares)
            fill_panel(&request->analysis->evidence.bins, all, &all->months[month - 1], density, cumulative);
    }
    return WF_OK;
}

const wf_view wf_view_twelve = {
    .name = "Twelve",
    .about = "a small histogram for each calendar month",
    .topic = "bins",
    .variants = {"density", "cumulative"},
    .no_data = true,
    .build = build,
};
