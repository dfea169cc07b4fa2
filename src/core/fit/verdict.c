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

/* Rayleigh is a Weibull with k fixed, but people know it as a family of its own. */
static bool are_kin(const wf_fit *one, const wf_fit *other)
{
    return one->method->family == other->method->family &&
           wf_free_params(one->method) == wf_free_params(other->method);
}

static bool leads_family(const wf_fits *fits, const wf_fit *fit, const wf_fit *named)
{
    if (!fit->made || are_kin(fit, named))
        return fit == named;
    for (const wf_fit *better = fits->items; better < fit; better++)
        if (better->made && are_kin(better, fit))
            return false;
    return true;
}

static bool is_wanted(const wf_leaders *leaders, size_t at)
{
    const wf_estimator *method = leaders->fits[at]->method;
    return leaders->fits[at] == leaders->named ||
           (method->family == &wf_family_weibull && wf_free_params(method) == 2);
}

/* Moves a leader to the last of the foremost places, and the worst that can be spared out of them. */
static void bring_forward(wf_leaders *leaders, size_t at)
{
    const wf_fit *wanted = leaders->fits[at];
    size_t spared = WF_FOREMOST - 1;
    while (is_wanted(leaders, spared))
        spared--;
    const wf_fit *dropped = leaders->fits[spared];
    for (size_t i = spared; i + 1 < WF_FOREMOST; i++)
        leaders->fits[i] = leaders->fits[i + 1];
    for (size_t i = at; i > WF_FOREMOST; i--)
        leaders->fits[i] = leaders->fits[i - 1];
    leaders->fits[WF_FOREMOST - 1] = wanted;
    leaders->fits[WF_FOREMOST] = dropped;
}

wf_leaders wf_leaders_of(const wf_fits *fits, wf_metric rank)
{
    wf_leaders leaders = {.named = wf_choice_in(fits, wf_contest_of_rank(rank)).named};
    if (!leaders.named && fits->count > 0 && fits->items[0].made)
        leaders.named = fits->items;
    for (const wf_fit *fit = fits->items; leaders.named && fit < fits->items + fits->count; fit++)
        if (leads_family(fits, fit, leaders.named))
            leaders.fits[leaders.count++] = fit;
    for (size_t at = WF_FOREMOST; at < leaders.count; at++)
        if (is_wanted(&leaders, at))
            bring_forward(&leaders, at);
    return leaders;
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
