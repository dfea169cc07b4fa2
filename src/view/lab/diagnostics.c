/* Four charts that show where a fit goes wrong. */
#include <stdlib.h>

#include "core/fit/estimators/graphical.h"
#include "view/parts.h"

static void add_hint(wf_page *page, const char *hint)
{
    wf_add_paragraph(wf_add_text(page, (wf_placing){0}), (wf_paragraph){.text = hint, .ink = WF_INK_FAINT});
}

static void add_straight_line(wf_plot *plot, const wf_evidence *evidence, const wf_estimator *method,
                              wf_range x, wf_page *page)
{
    wf_model model;
    if (wf_estimate(evidence, method, NULL, &model, NULL) != WF_OK)
        return;
    const wf_weibull weibull = model.params.weibull;
    const char *name = wf_words(page, "%s, k %.2f", method->name, weibull.k);
    wf_trace *line = wf_add_trace(plot, (wf_trace){.name = name, .ink = wf_curve_ink(0), .unmarked = true});
    wf_add_point(line, x.low, weibull.k * (x.low - log(weibull.c)));
    wf_add_point(line, x.high, weibull.k * (x.high - log(weibull.c)));
}

static wf_status build_probability(const wf_request *request, wf_page *page, wf_error *reason)
{
    const wf_evidence *evidence = &request->analysis->evidence;
    double *x = calloc(2 * evidence->bins.size, sizeof *x);
    if (!x)
        return wf_out_of_memory(reason);
    double *y = x + evidence->bins.size;
    const size_t count = wf_probability_points(&evidence->bins, evidence->shares, x, y);
    if (count >= 2) {
        wf_plot *plot = wf_add_plot(page, (wf_placing){.title = "Weibull probability plot", .focus = true},
                                    (wf_plot){.x.label = "ln v", .y.label = "ln(−ln(1 − F))"});
        wf_trace *points = wf_add_trace(
            plot, (wf_trace){.name = "measured", .kind = WF_TRACE_MARKS, .ink = wf_curve_ink(WF_CURVES - 1)});
        for (size_t i = 0; i < count; i++)
            wf_add_point(points, x[i], y[i]);
        add_straight_line(plot, evidence, &wf_weibull_gp, (wf_range){.low = x[0], .high = x[count - 1]},
                          page);
        add_hint(page, "A Weibull is a straight line here, with slope k, that crosses 0 at ln c.");
    }
    free(x);
    return count >= 2 ? WF_OK : wf_fail(reason, WF_ERR_NO_RESULT, "the speeds fill fewer than three bins");
}

static wf_status build_quantiles(const wf_request *request, wf_page *page, wf_error *reason)
{
    enum { POINTS = 60 };
    const wf_speeds *windy = &request->analysis->evidence.sample.windy;
    const wf_status status = wf_need_fit(wf_fits_for(request), reason);
    if (status != WF_OK)
        return status;
    const wf_curves curves = wf_curves_of(wf_fits_for(request));
    wf_plot *plot = wf_add_plot(
        page, (wf_placing){.title = "Quantiles of each fit against the measured ones", .focus = true},
        (wf_plot){.x = {.label = "measured m/s", .from_zero = true},
                  .y = {.label = "fitted m/s", .from_zero = true}});
    wf_trace *traces[WF_CURVES];
    for (size_t c = 0; c < curves.count; c++)
        traces[c] = wf_add_trace(
            plot,
            (wf_trace){.name = curves.fits[c]->method->name, .ink = wf_curve_ink(c), .may_leave = true});
    wf_trace *diagonal =
        wf_add_trace(plot, (wf_trace){.name = "perfect", .ink = WF_INK_FAINT, .unmarked = true});
    /* Shares even in sqrt(-ln(1 - F)) are about even in speed, which gives the tail its due. */
    for (int i = 1; i <= POINTS; i++) {
        const double share = -expm1(-log(windy->n) * wf_square((double)i / POINTS)),
                     measured_ms = wf_speeds_quantile(windy, share);
        wf_add_point(diagonal, measured_ms, measured_ms);
        for (size_t c = 0; c < curves.count; c++)
            wf_add_point(traces[c], measured_ms, wf_windy_quantile(&curves.fits[c]->model, share));
    }
    add_hint(page, "Above the diagonal at the right end, a fit expects too many storms.");
    return WF_OK;
}

static wf_status build_residuals(const wf_request *request, wf_page *page, wf_error *reason)
{
    const wf_evidence *evidence = &request->analysis->evidence;
    const wf_status status = wf_need_fit(wf_fits_for(request), reason);
    if (status != WF_OK)
        return status;
    const wf_curves curves = wf_curves_of(wf_fits_for(request));
    wf_plot *plot =
        wf_add_plot(page, (wf_placing){.title = "Fitted less measured share of each bin", .focus = true},
                    (wf_plot){.x.label = "m/s", .y = {.label = "points of %", .from_zero = true}});
    wf_table *data =
        wf_add_table(page, (wf_placing){.data_only = true}, "diagnostics.residuals", WF_SHAPE_ROWS);
    for (size_t c = 0; c < curves.count; c++) {
        wf_comparison comparison;
        if (!wf_compare(evidence, curves.fits[c], &comparison))
            return wf_out_of_memory(reason);
        wf_trace *trace =
            wf_add_trace(plot, (wf_trace){.name = curves.fits[c]->method->name, .ink = wf_curve_ink(c)});
        for (size_t i = 0; i < comparison.shares.size; i++) {
            wf_add_point(trace, wf_bin_centre(&evidence->bins, i),
                         100 * (comparison.shares.fitted[i] - comparison.shares.measured[i]));
            wf_add_row(data, (wf_row){0});
            wf_put_method(data, curves.fits[c]->method);
            wf_put(data, WF_DATUM("speed"), wf_bin_centre(&evidence->bins, i));
            wf_put(data, WF_DATUM("measured_share"), comparison.shares.measured[i]);
            wf_put(data, WF_DATUM("fitted_share"), comparison.shares.fitted[i]);
        }
        wf_comparison_free(&comparison);
    }
    wf_trace *zero = wf_add_trace(plot, (wf_trace){.ink = WF_INK_FAINT, .unmarked = true});
    wf_add_point(zero, 0, 0);
    wf_add_point(zero, wf_bin_edge(&evidence->bins, evidence->bins.size), 0);
    add_hint(page, "Chance scatters about 0; a long wave means that the shape is wrong.");
    return WF_OK;
}

/* The speed above which half of the energy lies. */
static double energy_median(const wf_speeds *all)
{
    double cubes = 0;
    size_t i = 0;
    while (i + 1 < all->size &&
           (cubes += all->count[i] * wf_cube(all->speed_ms[i])) < all->mean_cube * all->n / 2)
        i++;
    return all->speed_ms[i];
}

static wf_status build_power(const wf_request *request, wf_page *page, wf_error *reason)
{
    const wf_evidence *evidence = &request->analysis->evidence;
    const wf_status status = wf_need_fit(wf_fits_for(request), reason);
    if (status != WF_OK)
        return status;
    const wf_curves curves = wf_curves_of(wf_fits_for(request));
    const size_t shown = (size_t)fmin((double)evidence->power_bins.size, evidence->summary.max_ms + 3);
    wf_plot *plot =
        wf_add_plot(page, (wf_placing){.title = "Power density that each 1 m/s bin carries", .focus = true},
                    (wf_plot){.x.label = "m/s", .y.label = "W/m²"});
    wf_trace *bars =
        wf_add_trace(plot, (wf_trace){.name = "measured", .kind = WF_TRACE_BARS, .ink = WF_INK_BAR});
    for (size_t c = 0; c < curves.count; c++) {
        wf_comparison comparison;
        if (!wf_compare(evidence, curves.fits[c], &comparison))
            return wf_out_of_memory(reason);
        wf_trace *trace = wf_add_trace(
            plot,
            (wf_trace){.name = curves.fits[c]->method->name, .ink = wf_curve_ink(c), .may_leave = true});
        for (size_t i = 0; i < shown; i++) {
            wf_add_extent(c == 0 ? bars : NULL, (double)i, comparison.power.measured[i], 1);
            wf_add_point(trace, (double)i, comparison.power.fitted[i]);
        }
        wf_comparison_free(&comparison);
    }
    const double median_ms = energy_median(&evidence->sample.all);
    wf_say(wf_add_text(page, (wf_placing){0}), NULL,
           "Half of the energy comes at %.1f m/s or more, in only %.0f %% of the time.", median_ms,
           100 * wf_share_at_least(&evidence->sample.all, median_ms));
    return WF_OK;
}

const wf_view wf_view_probability = {.name = "Weibull plot",
                                     .about = "the graphical method's straight line",
                                     .topic = "weibull-gp",
                                     .no_data = true,
                                     .build = build_probability};
const wf_view wf_view_quantiles = {.name = "Q-Q",
                                   .about = "fitted against measured quantiles",
                                   .topic = "ks",
                                   .no_data = true,
                                   .build = build_quantiles};
const wf_view wf_view_residuals = {
    .name = "Residuals", .about = "each fit's miss in each bin", .topic = "rmse", .build = build_residuals};
const wf_view wf_view_power_by_speed = {.name = "Power",
                                        .about = "which speeds carry the energy, and why the tail matters",
                                        .topic = "rrmse",
                                        .no_data = true,
                                        .build = build_power};
