/* The shape, the scale and the power density of each month, charted over time. */
#include "analysis/results/time/month_models.h"
#include "view/parts.h"

_Static_assert((int)WF_MOST_FOLLOWED <= (int)WF_CURVES, "each followed method has an ink of its own");

typedef enum charted { SHAPE, SCALE, POWER, CHARTED } charted;

typedef struct traces {
    const wf_month_models *models;
    wf_trace *fitted[CHARTED][WF_CURVES], *measured;
} traces;

static void add_month(const wf_modelled_month *month, double time_s, const traces *out)
{
    wf_add_point(out->measured, time_s, month->measured_w_m2);
    for (size_t m = 0; m < out->models->method_count; m++) {
        const wf_month_model *model = &month->models[m];
        wf_add_point(out->fitted[SHAPE][m], time_s, model->shape_and_scale.k);
        wf_add_point(out->fitted[SCALE][m], time_s, model->shape_and_scale.c);
        wf_add_point(out->fitted[POWER][m], time_s, model->power_density_w_m2);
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
    for (size_t m = 0; m < out->models->method_count; m++)
        out->fitted[quantity][m] =
            wf_add_trace(plot, (wf_trace){.name = out->models->methods[m]->name,
                                          .ink = wf_curve_ink(m),
                                          .unmarked = out->models->method_count == 1 && quantity != POWER});
    if (quantity == POWER)
        out->measured =
            wf_add_trace(plot, (wf_trace){.name = "measured", .ink = wf_curve_ink(WF_CURVES - 1)});
}

static wf_status build(const wf_request *request, wf_page *page, wf_error *reason)
{
    const wf_month_models *models = wf_analysis_models_over_time(request->analysis, reason);
    if (!models)
        return WF_ERR_NO_RESULT;
    traces out = {.models = models};
    for (charted quantity = SHAPE; quantity < CHARTED; quantity++)
        if (request->medium != WF_MEDIUM_SCREEN || request->variant == quantity)
            add_chart(page, quantity, &out);
    for (size_t i = 0; i < models->count; i++)
        add_month(&models->months[i], (double)wf_month_start(models->first_month_index + (int)i), &out);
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
