/* How far each method's k and c lie from the mean of the methods. */
#include "analysis/results/fit/verdict.h"
#include "view/parts.h"

static wf_status build(const wf_request *request, wf_page *page, wf_error *reason)
{
    if (wf_need_fit(wf_analysis_fits(request->analysis), reason) != WF_OK)
        return WF_ERR_NO_RESULT;
    const wf_agreement *agreement = wf_analysis_agreement(request->analysis, reason);
    if (!agreement)
        return WF_ERR_NO_RESULT;
    wf_table *table = wf_add_table(
        page, (wf_placing){.title = "Each method's k and c against the mean of the methods", .focus = true},
        "agreement", WF_SHAPE_ROWS);
    for (size_t i = 0; i < agreement->count; i++) {
        const wf_fit *fit = agreement->items[i].fit;
        const wf_weibull own = fit->model.params.weibull;
        wf_add_row(table, wf_row_of_fit(fit, WF_INK_PLAIN));
        wf_put_method(table, fit->method);
        wf_put(table, WF_FIELD("k", "k", NULL, 3, .topic = "parameters"), own.k);
        wf_put(table, WF_FIELD("k_departure_pct", "from mean", "%", 2, .style = WF_STYLE_SIGNED),
               agreement->items[i].k_pct);
        wf_put(table, WF_FIELD("c", "c", "m/s", 3, .topic = "parameters"), own.c);
        wf_put(table, WF_FIELD("c_departure_pct", "from mean", "%", 2, .style = WF_STYLE_SIGNED),
               agreement->items[i].c_pct);
        wf_put(table, WF_POWER("power_density", "power", "fitted_power"), fit->power_density_w_m2);
        wf_put_metric(table, fit, WF_METRIC_POWER_ERROR);
    }
    wf_add_mean_row(table, "mean", NULL);
    wf_say(wf_add_text(page, (wf_placing){.title = "Reading it", .spare = true}), NULL,
           "Methods agree where the wind is close to a Weibull. Wide gaps mean that it is not, or that calms "
           "and rounding pull some of them away.");
    return WF_OK;
}

const wf_view wf_view_agreement = {
    .name = "Agreement",
    .about = "how far each method's k and c lie from the others'",
    .needs_option = true,
    .build = build,
};
