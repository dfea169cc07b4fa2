/* One sensor over time, where spans are marked. */
#include "view/sensors/parts.h"

static wf_status build(const wf_request *request, wf_page *page, wf_error *reason)
{
    return wf_add_history(request, 0, page, reason);
}

const wf_view wf_view_series = {
    .name = "Time series",
    .about = "a sensor over time, to zoom, and to mark spans",
    .topic = "suspects",
    .steering = WF_STEER_TIME,
    .needs_no_selection = true,
    .no_data = true,
    .build = build,
};
