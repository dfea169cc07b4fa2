/* The histogram with the fitted densities over it. */
#include "view/fits/traces.h"
#include "view/versus/sides.h"

static wf_status build(const wf_request *request, wf_page *page, wf_error *reason)
{
    (void)reason;
    const wf_sides pair = wf_sides_to_draw(request);
    if (pair.versus)
        wf_add_versus_histogram(&pair, page, (wf_placing){.focus = true});
    if (pair.versus && request->medium == WF_MEDIUM_SCREEN)
        return WF_OK;
    const wf_curves curves = wf_curves_of(wf_fits_for(request));
    wf_add_histogram(request, page, (wf_placing){.focus = true}, &curves);
    return WF_OK;
}

const wf_view wf_view_histogram = {
    .key_hint = "b bins",
    .name = "Histogram",
    .about = "the speeds, with the fitted densities over them",
    .topic = "bins",
    .can_hurry = true,
    .no_data = true,
    .build = build,
};
