#include "analysis/results/fit/diagnostics.h"

#include <stdlib.h>

#include "core/fit/estimators/graphical.h"

static wf_status find_plot(wf_analysis *analysis, wf_probability_plot *plot, wf_error *reason)
{
    const wf_evidence *evidence = &analysis->evidence;
    plot->x = calloc(2 * evidence->bins.size, sizeof *plot->x);
    if (!plot->x)
        return wf_out_of_memory(reason);
    plot->y = plot->x + evidence->bins.size;
    plot->count = wf_probability_points(&evidence->bins, evidence->shares, plot->x, plot->y);
    if (plot->count < 2)
        return wf_fail(reason, WF_ERR_NO_RESULT, "the speeds fill fewer than three bins");
    wf_model model;
    if (wf_estimate(evidence, &wf_weibull_gp, NULL, &model, NULL) == WF_OK) {
        plot->method = &wf_weibull_gp;
        plot->weibull = model.params.weibull;
    }
    return WF_OK;
}

static void free_plot(wf_probability_plot *plot)
{
    free(plot->x);
}

WF_RESULT(wf_probability_plot, wf_analysis_probability_plot, find_plot, free_plot)

static wf_status compare_all(wf_analysis *analysis, wf_comparisons *all, wf_error *reason)
{
    const wf_fits *fits = wf_analysis_fits(analysis);
    for (size_t i = 0; i < fits->count; i++)
        if (fits->items[i].made && !wf_compare(&analysis->evidence, &fits->items[i], &all->items[i]))
            return wf_out_of_memory(reason);
    return WF_OK;
}

static void free_comparisons(wf_comparisons *all)
{
    for (size_t i = 0; i < WF_METHODS; i++)
        wf_comparison_free(&all->items[i]);
}

WF_RESULT(wf_comparisons, wf_analysis_comparisons, compare_all, free_comparisons)

const wf_comparison *wf_analysis_comparison(wf_analysis *analysis, const wf_fit *fit, wf_error *reason)
{
    const wf_comparisons *all = wf_analysis_comparisons(analysis, reason);
    return all ? &all->items[fit - analysis->fits.items] : NULL;
}

static wf_energy_half energy_half_of(wf_analysis *analysis)
{
    const wf_speeds *all = &analysis->evidence.sample.all;
    const double speed_ms = wf_energy_median(all);
    return (wf_energy_half){.speed_ms = speed_ms, .time_share = wf_share_at_least(all, speed_ms)};
}

WF_FIGURE(wf_energy_half, wf_analysis_energy_half, energy_half_of)
