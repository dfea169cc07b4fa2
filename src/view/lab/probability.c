/* The Weibull probability plot. */
#include "analysis/results/fit/diagnostics.h"
#include "view/parts.h"

static void add_straight_line(wf_plot *plot, const wf_probability_plot *points, wf_page *page)
{
    const wf_weibull weibull = points->weibull;
    const char *name = wf_words(page, "%s, k %.2f", points->method->name, weibull.k);
    wf_trace *line = wf_add_trace(plot, (wf_trace){.name = name, .ink = wf_curve_ink(0), .unmarked = true});
    const double ends[] = {points->x[0], points->x[points->count - 1]};
    for (size_t i = 0; i < WF_COUNT(ends); i++)
        wf_add_point(line, ends[i], weibull.k * (ends[i] - log(weibull.c)));
}

static wf_status build(const wf_request *request, wf_page *page, wf_error *reason)
{
    const wf_probability_plot *points = wf_analysis_probability_plot(request->analysis, reason);
    if (!points)
        return WF_ERR_NO_RESULT;
    wf_plot *plot =
        wf_add_plot(page, (wf_placing){.title = "Weibull probability plot", .focus = true},
                    (wf_plot){.x.label = "ln v", .y.label = "ln(−ln(1 − F)), with F the share under v"});
    wf_trace *marks = wf_add_trace(
        plot, (wf_trace){.name = "measured", .kind = WF_TRACE_MARKS, .ink = wf_curve_ink(WF_CURVES - 1)});
    for (size_t i = 0; i < points->count; i++)
        wf_add_point(marks, points->x[i], points->y[i]);
    if (points->method)
        add_straight_line(plot, points, page);
    wf_add_hint(page, "A Weibull is a straight line here, with slope k, that crosses 0 at ln c.");
    return WF_OK;
}

const wf_view wf_view_probability = {.name = "Weibull plot",
                                     .about = "the graphical method's straight line",
                                     .topic = "weibull-gp",
                                     .no_data = true,
                                     .build = build};
