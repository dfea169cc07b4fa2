/* The shape, the scale and the power density of each month, charted over time. */
#include "analysis/results/records/coverage.h"
#include "analysis/results/time/month_models.h"
#include "core/site/years.h"
#include "view/parts.h"

_Static_assert((int)WF_MOST_FOLLOWED <= (int)WF_CURVES, "each followed method has an ink of its own");

typedef enum charted { SHAPE, SCALE, POWER, CHARTED } charted;

typedef struct traces {
    const wf_month_models *models;
    wf_plot *plots[CHARTED];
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
    out->plots[quantity] = plot;
    for (size_t m = 0; m < out->models->method_count; m++)
        out->fitted[quantity][m] =
            wf_add_trace(plot, (wf_trace){.name = out->models->methods[m]->name,
                                          .ink = wf_curve_ink(m),
                                          .unmarked = out->models->method_count == 1 && quantity != POWER});
    if (quantity == POWER)
        out->measured =
            wf_add_trace(plot, (wf_trace){.name = "measured", .ink = wf_curve_ink(WF_CURVES - 1)});
}

/* The height of a month in a chart: that of the last line which has one, as the measured power comes last. */
static double height_of(const wf_plot *plot, size_t line_count, size_t month)
{
    double height = NAN;
    for (const wf_trace *line = plot->traces; line < plot->traces + line_count; line++)
        height = month < line->count ? wf_or(line->points[month].y, height) : height;
    return height;
}

/* A few days of one weather give a k, a c and a power that would pass for the month's. */
static void mark_thin_months(const wf_month_models *models, const wf_monthly_coverage *coverage,
                             wf_plot *plot, wf_page *page)
{
    const size_t line_count = plot->trace_count;
    wf_trace *marks = NULL;
    for (size_t i = 0; i < models->count; i++) {
        const int index = models->first_month_index + (int)i;
        const double height = height_of(plot, line_count, i);
        if (isnan(height) ||
            coverage->share[index / WF_MONTHS - coverage->first_year][index % WF_MONTHS] >= WF_WELL_COVERED)
            continue;
        if (!marks)
            marks =
                wf_add_trace(plot, (wf_trace){.name = wf_words(page, "under %.0f %% of the month's records",
                                                               100 * WF_WELL_COVERED),
                                              .kind = WF_TRACE_MARKS,
                                              .ink = WF_INK_STRONG,
                                              .mark = '!'});
        wf_add_point(marks, (double)wf_month_start(index), height);
    }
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
    wf_error unknown;
    const wf_monthly_coverage *coverage = wf_analysis_monthly_coverage(request->analysis, &unknown);
    for (charted quantity = SHAPE; coverage && quantity < CHARTED; quantity++)
        if (out.plots[quantity])
            mark_thin_months(models, coverage, out.plots[quantity], page);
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
