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

wf_choice_of_fit wf_choice_in(const wf_fits *fits, wf_contest contest)
{
    wf_choice_of_fit choice = {0};
    for (const wf_fit *fit = fits->items; fit < fits->items + fits->count; fit++)
        if (fit->standing[contest] == WF_STANDING_NAMED)
            choice.named = fit;
        else if (fit->standing[contest] == WF_STANDING_TIED)
            choice.ties[choice.tie_count++] = fit;
    return choice;
}

wf_contest wf_contest_of_rank(wf_metric rank)
{
    return wf_metrics[rank]->judges_shape ? WF_CONTEST_SHAPE : WF_CONTEST_ENERGY;
}

wf_verdict wf_verdict_of(const wf_evidence *evidence, const wf_fits *fits)
{
    const wf_choice_of_fit shape = wf_choice_in(fits, WF_CONTEST_SHAPE);
    return (wf_verdict){.shape = shape,
                        .energy = wf_choice_in(fits, WF_CONTEST_ENERGY),
                        .misplaced_share = shape.named ? misplaced_share(evidence, shape.named) : NAN,
                        .effective_records = wf_effective_records(evidence)};
}

wf_rule_check wf_check_rule_of_thumb(const wf_summary *summary, const wf_fits *fits)
{
    const wf_choice_of_fit single = wf_choice_in(fits, WF_CONTEST_SINGLE);
    wf_rule_check check = {.advice = wf_rule_of_thumb(summary->skewness, summary->kurtosis),
                           .chosen = single.named};
    if (!check.chosen || check.advice == WF_ADVICE_NONE)
        return check;
    check.agrees = check.chosen->model.family->expected_by == check.advice;
    for (size_t i = 0; i < single.tie_count && !check.agrees && !check.expected_tie; i++)
        if (single.ties[i]->model.family->expected_by == check.advice)
            check.expected_tie = single.ties[i];
    return check;
}
