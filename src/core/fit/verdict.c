#include "core/fit/verdict.h"

/* The share of the records that the fit puts in the wrong bin. */
static double misplaced_share(const wf_evidence *evidence, const wf_fit *fit)
{
    wf_comparison comparison;
    if (!wf_compare(evidence, fit, &comparison))
        return NAN;
    const double beyond = 1 - wf_windy_cdf(&fit->model, wf_bin_edge(&evidence->bins, evidence->bins.size));
    const double share = (wf_misses_of(&comparison.shares).absolute + beyond) / 2;
    wf_comparison_free(&comparison);
    return share;
}

const wf_fit *wf_best_for_energy(const wf_fits *fits)
{
    return wf_best_fit(fits, WF_METRIC_RRMSE);
}

wf_verdict wf_verdict_of(const wf_evidence *evidence, const wf_fits *fits)
{
    const wf_metric rank = evidence->rules.rank;
    const wf_fit *shape = wf_best_fit(fits, wf_metrics[rank]->judges_shape ? rank : WF_METRIC_RMSE);
    return (wf_verdict){.shape = shape,
                        .energy = wf_best_for_energy(fits),
                        .misplaced_share = shape ? misplaced_share(evidence, shape) : NAN};
}

wf_rule_check wf_check_rule_of_thumb(const wf_summary *summary, const wf_fits *fits)
{
    wf_rule_check check = {.advice = wf_rule_of_thumb(summary->skewness, summary->kurtosis)};
    for (size_t i = 0; i < fits->count && !check.chosen; i++)
        if (fits->items[i].made && !fits->items[i].model.family->second_regime)
            check.chosen = &fits->items[i];
    check.agrees = check.chosen && check.advice != WF_ADVICE_NONE &&
                   check.chosen->model.family->expected_by == check.advice;
    return check;
}
