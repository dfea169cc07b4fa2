/* A Weibull whose k and c a person moves, beside the estimators. */
#include "analysis/lab.h"
#include "view/fits/traces.h"

static void add_row(wf_table *table, const wf_fit *fit, wf_ink mark, wf_metric rank)
{
    wf_add_row(table, wf_row_of_fit(fit, mark));
    wf_put_method(table, fit->method);
    wf_put(table, WF_FIELD("k", "k", NULL, 2, .topic = "parameters"), fit->model.params.weibull.k);
    wf_put(table, WF_SPEED("c", "c", "parameters"), fit->model.params.weibull.c);
    wf_put_metric(table, fit, rank);
    static const wf_metric others[] = {WF_METRIC_RMSE, WF_METRIC_R2, WF_METRIC_KS, WF_METRIC_RRMSE,
                                       WF_METRIC_POWER_ERROR};
    for (size_t m = 0; m < WF_COUNT(others); m++)
        if (others[m] != rank)
            wf_put_metric(table, fit, others[m]);
}

/* Shows the best of the Weibull estimators, and the benchmark. */
static void add_rivals(const wf_request *request, const wf_fit *own, const wf_bins *bins, wf_plot *plot,
                       wf_table *table, wf_page *page)
{
    const wf_rivals rivals = wf_rivals_of(request->analysis, own);
    const wf_metric rank = request->settings->fitting.rank;
    size_t shown = 0;
    for (size_t i = 0; i < rivals.count; i++) {
        const wf_fit *fit = rivals.fits[i];
        if (shown > 0 && !fit->method->is_benchmark)
            continue;
        wf_add_density(plot, bins, &fit->model, fit->method->name, wf_curve_ink(++shown));
        add_row(table, fit, wf_curve_ink(shown), rank);
    }
    wf_say(wf_add_text(page, (wf_placing){0}), NULL,
           wf_plural("By %s your fit beats %zu of the %zu Weibull estimator.",
                     "By %s your fit beats %zu of the %zu Weibull estimators.", rivals.count),
           wf_metrics[rank]->label, rivals.beaten, rivals.count);
}

static wf_status build(const wf_request *request, wf_page *page, wf_error *reason)
{
    const wf_evidence *evidence = &request->analysis->evidence;
    wf_fit own;
    const wf_status status = wf_hand_fit(request->analysis, request->settings, &own, reason);
    if (status != WF_OK)
        return status;
    const wf_weibull weibull = own.model.params.weibull;
    const bool screen = request->medium == WF_MEDIUM_SCREEN;
    const char *title = wf_words(page,
                                 screen && !request->named ? "k = %.2f (↑↓ shape)   c = %.2f m/s (←→ scale)"
                                                           : "k = %.2f, c = %.2f m/s",
                                 weibull.k, weibull.c);
    wf_plot *plot = wf_add_plot(page, (wf_placing){.title = title},
                                (wf_plot){.x.label = "m/s", .y.label = WF_PERCENT_OF_RECORDS});
    const wf_bins bins = wf_end_with_data(page, plot, evidence, evidence->shares);
    wf_add_bars(plot, &bins, evidence->shares);
    wf_add_density(plot, &bins, &own.model, own.method->name, wf_curve_ink(0));
    wf_fill_misses(wf_add_misses(plot, wf_name_of_misses(page, own.method), wf_curve_ink(0)), &bins,
                   evidence->shares, &own.model);
    wf_table *table = wf_add_table(page, (wf_placing){.title = "Errors"}, "hand_fit", WF_SHAPE_ROWS);
    add_row(table, &own, wf_curve_ink(0), request->settings->fitting.rank);
    if (!screen || request->variant == 1)
        add_rivals(request, &own, &bins, plot, table, page);
    return WF_OK;
}

const wf_view wf_view_hand_fit = {
    .name = "By hand",
    .about = "move k and c yourself, then compare with the estimators",
    .topic = "parameters",
    .variants = {"your fit alone", "the estimators too"},
    .steering = WF_STEER_HAND_FIT,
    .build = build,
};
