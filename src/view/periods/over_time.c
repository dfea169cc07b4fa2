/* The shape, the scale and the power density of each month, charted over time. */
#include "view/parts.h"

typedef enum charted { SHAPE, SCALE, POWER, CHARTED } charted;

typedef struct traces {
    size_t method_count;
    const wf_estimator *methods[WF_CURVES];
    wf_trace *fitted[CHARTED][WF_CURVES], *measured;
} traces;

static void add_month(const wf_evidence *evidence, double time_s, const traces *out)
{
    wf_add_point(out->measured, time_s, evidence ? evidence->summary.power_density_w_m2 : NAN);
    for (size_t m = 0; m < out->method_count; m++) {
        wf_model model;
        const bool made = evidence && wf_estimate(evidence, out->methods[m], NULL, &model, NULL) == WF_OK;
        const wf_weibull pair =
            made ? model.family->shape_and_scale(&model.params) : (wf_weibull){.k = NAN, .c = NAN};
        wf_add_point(out->fitted[SHAPE][m], time_s, pair.k);
        wf_add_point(out->fitted[SCALE][m], time_s, pair.c);
        wf_add_point(out->fitted[POWER][m], time_s,
                     made ? wf_model_power_density(&model, evidence->rho_kg_m3) : NAN);
    }
}

static void add_chart(wf_page *page, charted quantity, traces *out)
{
    static const char *const titles[CHARTED] = {"Shape k of each month", "Scale c of each month",
                                                "Power density of each month"};
    static const char *const units[CHARTED] = {"k", "m/s", "W/m²"};
    wf_plot *plot = wf_add_plot(
        page, (wf_placing){.title = titles[quantity], .focus = true},
        (wf_plot){.x.scale = WF_SCALE_TIME, .y = {.label = units[quantity], .from_zero = quantity == POWER}});
    for (size_t m = 0; m < out->method_count; m++)
        out->fitted[quantity][m] =
            wf_add_trace(plot, (wf_trace){.name = out->methods[m]->name,
                                          .ink = wf_curve_ink(m),
                                          .unmarked = out->method_count == 1 && quantity != POWER});
    if (quantity == POWER)
        out->measured =
            wf_add_trace(plot, (wf_trace){.name = "measured", .ink = wf_curve_ink(WF_CURVES - 1)});
}

static wf_status build(const wf_request *request, wf_page *page, wf_error *reason)
{
    const wf_analysis *analysis = request->analysis;
    wf_status status = wf_need_times(request, reason);
    if (status != WF_OK)
        return status;
    const int first = analysis->subset.runs[0].month_index,
              last = analysis->subset.runs[analysis->subset.run_count - 1].month_index;
    if (first == last)
        return wf_fail(reason, WF_ERR_NO_RESULT,
                       "the selection holds a single month, so nothing can be charted over time");
    traces out = {0};
    out.method_count = wf_followed_methods(&request->settings->fitting, out.methods);
    for (charted quantity = SHAPE; quantity < CHARTED; quantity++)
        if (request->medium != WF_MEDIUM_SCREEN || request->variant == quantity)
            add_chart(page, quantity, &out);
    for (int month = first; month <= last && !wf_cancelled(analysis); month++) {
        wf_evidence evidence = {0};
        status = wf_analysis_period(analysis,
                                    (wf_period){.year = month / WF_MONTHS, .month = month % WF_MONTHS + 1},
                                    &evidence, reason);
        if (status != WF_OK && status != WF_ERR_NO_RESULT)
            return status;
        add_month(status == WF_OK ? &evidence : NULL, (double)wf_month_start(month), &out);
        wf_evidence_free(&evidence);
    }
    return WF_OK;
}

const wf_view wf_view_over_time = {
    .name = "Over time",
    .about = "k, c and power density, month after month",
    .topic = "parameters",
    .variants = {"k", "c", "power"},
    .no_data = true,
    .build = build,
};
