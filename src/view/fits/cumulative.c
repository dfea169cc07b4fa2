/* The measured and the fitted cumulative curves. */
#include "view/fits/traces.h"

static wf_status build(const wf_request *request, wf_page *page, wf_error *reason)
{
    const wf_evidence *evidence = &request->analysis->evidence;
    if (evidence->sample.windy.n == 0)
        return wf_fail(reason, WF_ERR_NO_RESULT, "every selected record is calm");
    wf_plot *plot =
        wf_add_plot(page, (wf_placing){.title = "Time at or under each speed", .focus = true},
                    (wf_plot){.x.label = "m/s", .y = {.label = WF_PERCENT_OF_RECORDS, .high = 100}});
    const wf_bins bins = wf_end_with_data(page, plot, evidence, evidence->shares);
    wf_add_cumulative_shares(plot, &bins, evidence->shares);
    const wf_curves curves = wf_curves_of(wf_fits_for(request));
    for (size_t i = 0; i < curves.count; i++)
        wf_add_cumulative(plot, &bins, &curves.fits[i]->model, curves.fits[i]->method->name, curves.inks[i]);
    return WF_OK;
}

const wf_view wf_view_cumulative = {
    .name = "Cumulative",
    .about = "the same, added up from the lowest speed",
    .topic = "ks",
    .can_hurry = true,
    .no_data = true,
    .build = build,
};
