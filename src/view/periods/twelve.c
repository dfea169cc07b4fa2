/* Twelve small histograms, one for each calendar month, on one scale. */
#include <stdlib.h>

#include "view/parts.h"

static bool fill_panel(const wf_request *request, const wf_evidence *evidence, wf_plot *density,
                       wf_plot *cumulative)
{
    const wf_bins *bins = &request->analysis->evidence.bins;
    double *shares = wf_bin_shares(bins, &evidence->sample.windy);
    if (!shares)
        return false;
    wf_add_bars(density, bins, shares);
    wf_add_cumulative_shares(cumulative, bins, shares);
    if (cumulative)
        cumulative->traces[0].kind = WF_TRACE_DOTS;
    free(shares);
    const wf_estimator *methods[WF_CURVES];
    const size_t count = wf_followed_methods(&request->settings->fitting, methods);
    for (size_t m = 0; m < count; m++) {
        wf_model model;
        if (wf_estimate(evidence, methods[m], NULL, &model, NULL) != WF_OK)
            continue;
        wf_add_density(density, bins, &model, methods[m]->name, wf_curve_ink(m));
        wf_add_cumulative(cumulative, bins, &model, methods[m]->name, wf_curve_ink(m));
    }
    return true;
}

static wf_status build(const wf_request *request, wf_page *page, wf_error *reason)
{
    wf_status status = wf_need_times(request, reason);
    if (status != WF_OK)
        return status;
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
    for (int month = 1; month <= WF_MONTHS && !wf_cancelled(request->analysis); month++) {
        wf_plot *density = densities ? &densities[month - 1] : NULL,
                *cumulative = cumulatives ? &cumulatives[month - 1] : NULL;
        if (density)
            density->caption = wf_month_name(month);
        if (cumulative)
            cumulative->caption = wf_month_name(month);
        wf_evidence evidence = {0};
        status = wf_analysis_period(request->analysis, (wf_period){.month = month}, &evidence, reason);
        if (status == WF_OK && !fill_panel(request, &evidence, density, cumulative))
            status = wf_out_of_memory(reason);
        wf_evidence_free(&evidence);
        if (status != WF_OK && status != WF_ERR_NO_RESULT)
            return status;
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
