/* The rose of the mean speed. */
#include "view/rose/petals.h"

static double sector_speed(const wf_sector *sector)
{
    return sector->mean_ms;
}

static wf_status build(const wf_request *request, wf_page *page, wf_error *reason)
{
    return wf_build_plain_rose(request, page, reason, "Mean speed, by direction", " m/s", sector_speed);
}

const wf_view wf_view_speed_rose = {.name = "Mean speed",
                                    .about = "the mean speed from each direction",
                                    .topic = "rose",
                                    .no_data = true,
                                    .build = build};
