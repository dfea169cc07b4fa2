/* The selection against the pinned one, for reports. On screen its parts are in the views that they belong
 * to. */
#include "view/versus/sides.h"

static void add_sides(const wf_sides *pair, wf_page *page)
{
    const wf_versus *versus = pair->versus;
    const bool tested = versus->basis == WF_VERSUS_TESTED;
    wf_table *table = wf_add_table(page, (wf_placing){.data_only = true}, "versus", WF_SHAPE_RECORD);
    wf_put_text(table, WF_DATUM("name"), pair->names[WF_SIDE_NOW]);
    wf_put_text(table, WF_DATUM("pinned_name"), pair->names[WF_SIDE_PINNED]);
    wf_put(table, WF_TALLY("n", NULL), versus->sides[WF_SIDE_NOW]->evidence.summary.n);
    wf_put(table, WF_TALLY("pinned_n", NULL), versus->sides[WF_SIDE_PINNED]->evidence.summary.n);
    wf_put(table, WF_FLAG("tested"), tested);
    if (tested && versus->blocks.months)
        wf_put(table, WF_WHOLE("block_months", NULL), versus->blocks.months);
    else if (tested)
        wf_put(table, WF_WHOLE("block_days", NULL), versus->blocks.days);
}

static wf_status build(const wf_request *request, wf_page *page, wf_error *reason)
{
    const wf_sides pair = wf_sides_of(request->analysis, reason);
    /* A comparison that was asked for must not be left out in silence. */
    if (!pair.versus)
        return wf_has_pin(request->analysis) ? WF_ERR_FORMAT : WF_ERR_NO_RESULT;
    wf_add_versus_figures(request, &pair, page);
    add_sides(&pair, page);
    wf_add_versus_hour_table(request, &pair, page);
    wf_add_versus_sector_table(request, &pair, page);
    return WF_OK;
}

const wf_view wf_view_versus = {
    .name = "Versus", .about = "this selection against a pinned one", .topic = "versus", .build = build};
