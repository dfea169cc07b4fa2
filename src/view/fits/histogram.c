/* The histogram with the fitted densities over it. */
#include "view/fits/traces.h"

static wf_status build(const wf_request *request, wf_page *page, wf_error *reason)
{
    (void)reason;
    wf_add_histogram(request, page, (wf_placing){.focus = true});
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
