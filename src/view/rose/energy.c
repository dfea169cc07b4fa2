/* The rose of the wind's energy. */
#include "view/rose/petals.h"

static double sector_energy_pct(const wf_sector *sector)
{
    return 100 * sector->energy_share;
}

static wf_status build(const wf_request *request, wf_page *page, wf_error *reason)
{
    return wf_build_plain_rose(request, page, reason, "Share of the wind's energy, by direction", "%",
                               sector_energy_pct);
}

const wf_view wf_view_energy_rose = {.name = "Energy",
                                     .about = "where the energy comes from",
                                     .topic = "rose",
                                     .no_data = true,
                                     .build = build};
