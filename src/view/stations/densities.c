/* Each station's best fit, on one chart. */
#include "view/fits/traces.h"

static wf_status build(const wf_request *request, wf_page *page, wf_error *reason)
{
    if (page->first && page->first->plots && page->first->plots->trace_count == WF_CURVES) {
        page->first->placing.title = "The best fit of each of the first six stations that have one";
        return WF_OK;
    }
    const wf_fit *best =
        wf_choice_in(wf_fits_for(request), wf_contest_of_rank(request->settings->fitting.rank)).named;
    if (!best)
        return request->medium == WF_MEDIUM_SCREEN
                   ? wf_fail(reason, WF_ERR_NO_RESULT, "no station has a fit to draw; 2 Fits says why")
                   : WF_OK;
    wf_plot *plot =
        page->first
            ? page->first->plots
            : wf_add_plot(page,
                          (wf_placing){.title = "The best fit of each station that has one", .focus = true},
                          (wf_plot){.x.label = "m/s",
                                    .y = {.label = "% of non-calm time per m/s", .from_zero = true}});
    if (!plot)
        return WF_OK;
    const wf_bins per_ms = {
        .width_ms = 1,
        .size = (size_t)ceil(wf_speeds_quantile(&request->analysis->evidence.sample.all, 0.9995))};
    char name[WF_LABEL_SIZE];
    wf_copy(name, sizeof name, request->analysis->station->name);
    wf_add_density(plot, &per_ms, &best->model, name, wf_curve_ink(plot->trace_count));
    plot->traces[plot->trace_count - 1].may_leave = false;
    return WF_OK;
}

const wf_view wf_view_station_densities = {.name = "Densities",
                                           .about = "their fitted densities on one chart",
                                           .topic = "parameters",
                                           .gathers = true,
                                           .no_data = true,
                                           .build = build};
