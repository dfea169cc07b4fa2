/* How far each method's k and c lie from the mean of the methods. */
#include "view/parts.h"

static bool has_own_weibull(const wf_fit *fit)
{
    return fit->made && fit->model.family == &wf_family_weibull && fit->method->fixed_params == 0;
}

static wf_status build(const wf_request *request, wf_page *page, wf_error *reason)
{
    const wf_fits *fits = wf_fits_for(request);
    wf_weibull mean = {0};
    double count = 0;
    for (size_t i = 0; i < fits->count; i++)
        if (has_own_weibull(&fits->items[i])) {
            count++;
            mean.k += (fits->items[i].model.params.weibull.k - mean.k) / count;
            mean.c += (fits->items[i].model.params.weibull.c - mean.c) / count;
        }
    if (count < 2)
        return wf_fail(reason, WF_ERR_NO_RESULT,
                       "a comparison needs two fitted methods that estimate k and c (--methods)");
    wf_table *table = wf_add_table(
        page, (wf_placing){.title = "Each method's k and c against the mean of the methods", .focus = true},
        "agreement", WF_SHAPE_ROWS);
    for (size_t i = 0; i < fits->count; i++) {
        const wf_fit *fit = &fits->items[i];
        if (!has_own_weibull(fit))
            continue;
        const wf_weibull own = fit->model.params.weibull;
        wf_add_row(table, wf_row_of_fit(fit, WF_INK_PLAIN));
        wf_put_method(table, fit->method);
        wf_put(table, WF_FIELD("k", "k", NULL, 3, .topic = "parameters"), own.k);
        wf_put(table, WF_FIELD("k_departure_pct", "from mean", "%", 2, .style = WF_STYLE_SIGNED),
               100 * (own.k / mean.k - 1));
        wf_put(table, WF_FIELD("c", "c", "m/s", 3, .topic = "parameters"), own.c);
        wf_put(table, WF_FIELD("c_departure_pct", "from mean", "%", 2, .style = WF_STYLE_SIGNED),
               100 * (own.c / mean.c - 1));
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
