/* The rose of the share of time, by direction and speed. */
#include "view/rose/petals.h"
#include "view/versus/sides.h"

static wf_status build(const wf_request *request, wf_page *page, wf_error *reason)
{
    const wf_rose *rose = wf_analysis_rose(request->analysis, reason);
    if (!rose)
        return WF_ERR_NO_RESULT;
    wf_add_frequency_rose(request, rose, page, (wf_placing){0});
    if (wf_compares_roses(request) && request->medium == WF_MEDIUM_SCREEN) {
        const wf_sides pair = wf_sides_to_draw(request);
        wf_add_versus_sector_table(request, &pair, page);
    } else {
        wf_add_brief_sectors(request, rose, page);
    }
    return WF_OK;
}

const wf_view wf_view_rose = {
    .key_hint = "n sectors",
    .name = "Frequency",
    .about = "where the wind comes from, and how fast",
    .topic = "rose",
    .no_data = true,
    .build = build,
};
