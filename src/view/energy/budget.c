/* The causes of the estimate's uncertainty, each with its size and what would shrink it. */
#include "core/series/derived/atlas.h"
#include "view/energy/trust.h"
#include "view/parts.h"

static void add_causes(const wf_analysis *analysis, const wf_bridge *bridge, wf_page *page)
{
    static const char *const bases[] = {
        [WF_BASIS_MEASURED] = "measured", [WF_BASIS_ASSUMED] = "assumed", [WF_BASIS_GIVEN] = "given"};
    const wf_budget *budget = &bridge->budget;
    const char *title =
        wf_words(page, "A year's energy is uncertain by %.1f %% (one standard deviation)", budget->total_pct);
    wf_table *table =
        wf_add_table(page, (wf_placing){.title = title, .focus = true}, "estimate.budget", WF_SHAPE_ROWS);
    for (wf_cause cause = 0; cause < WF_CAUSES; cause++) {
        const wf_budget_item *item = &budget->of[cause];
        wf_add_row(table, (wf_row){.topic = wf_words(page, "budget_%s", wf_cause_id(cause)),
                                   .best = cause == wf_largest_cause(budget, WF_CAUSES)});
        wf_put_text(table, WF_DATUM("cause"), wf_cause_id(cause));
        wf_put_text(table, WF_WORDS(NULL, "cause"), wf_cause_name(cause));
        wf_put(table, WF_FIELD("energy_pct", "%", NULL, 1), item->energy_pct);
        wf_put(table, WF_FLAG("assumed"), item->basis == WF_BASIS_ASSUMED);
        wf_put_text(table, WF_WORDS(NULL, "basis"),
                    item->energy_pct == 0 && item->basis != WF_BASIS_GIVEN ? "" : bases[item->basis]);
        wf_put_text(table, WF_WORDS("advice", "to shrink it"), wf_remedy_for(analysis, bridge, cause).text);
    }
}

static wf_status build(const wf_request *request, wf_page *page, wf_error *reason)
{
    if (request->analysis->station->atlas)
        return wf_fail(reason, WF_ERR_NO_RESULT, "%s", WF_NO_RANGE);
    const wf_bridge *bridge = wf_analysis_estimate(request->analysis, reason);
    if (!bridge)
        return WF_ERR_NO_RESULT;
    add_causes(request->analysis, bridge, page);
    wf_warn_if_weather(request->analysis, page);
    char ids[WF_NAME_SIZE] = "";
    for (wf_cause cause = 0; cause < WF_CAUSES; cause++)
        wf_append(ids, sizeof ids, "%s%s", cause ? ", " : "", wf_cause_id(cause));
    wf_add_hint(page,
                wf_words(page,
                         "Here 1 %% of wind is %.1f %% of energy. --budget CAUSE=PCT sets any of these: %s.",
                         bridge->known.sensitivity, ids));
    return WF_OK;
}

const wf_view wf_view_budget = {.name = "Budget",
                                .about = "what makes the estimate uncertain, and what would help",
                                .topic = "p90",
                                .build = build};
