/* The methods of the sections on directions, time and height, each told only where it gave a result. */
#include "analysis/results/energy/intervals.h"
#include "analysis/results/energy/years.h"
#include "analysis/results/fit/weibull.h"
#include "analysis/results/site/rose.h"
#include "analysis/results/time/breaks.h"
#include "analysis/results/time/imputation.h"
#include "analysis/results/time/trend.h"
#include "view/methods/account.h"
#include "view/versus/sides.h"

static void state_versus(wf_account *account)
{
    const wf_sides pair =
        wf_has_pin(account->analysis) ? wf_sides_of(account->analysis, NULL) : (wf_sides){0};
    if (!pair.versus || pair.versus->basis == WF_VERSUS_SAME)
        return;
    wf_state(account, "This selection (%s) was compared with another (%s).", pair.names[WF_SIDE_NOW],
             pair.names[WF_SIDE_PINNED]);
    if (pair.versus->basis == WF_VERSUS_TESTED)
        wf_state(account,
                 "Where there were blocks of time enough, a difference was tested by Student's t on its "
                 "spread among them, with Bonferroni's correction for figures that are looked at together.");
    else
        wf_state(account, "The differences were not tested against chance.");
}

static void state_rose(wf_account *account)
{
    const wf_rose *rose = wf_analysis_rose(account->analysis, NULL);
    if (!rose)
        return;
    wf_state(account,
             "Directions were counted in %zu sectors, the first centred on north; calms belong to none.",
             rose->sector_count);
    if (rose->corrected)
        wf_state(account,
                 "As the recorded directions fall unevenly into these, each was spread over its step.");
}

static void state_trend(wf_account *account)
{
    if (wf_analysis_trend(account->analysis, NULL))
        wf_state(account, "The trend is the least-squares line through the monthly means.");
}

static void state_breaks(wf_account *account)
{
    const wf_found_breaks *found = wf_analysis_breaks(account->analysis, NULL);
    if (!found || !found->site.searched)
        return;
    wf_state(account, "Breaks were sought as steps in the logarithm of the monthly means, less the seasons.");
    if (found->site.witness_count > 0)
        wf_state(account, "The search also used the ratio to each neighbouring record with like winds.");
    if (found->site.count > 0)
        wf_state(account, "The record has at least one break, and was not adjusted for it.");
}

static void state_heights(wf_account *account)
{
    if (!isnan(wf_analysis_weibull(account->analysis).k))
        wf_state(
            account,
            "The tables by height set the power law and the logarithmic law beside a rule for the Weibull "
            "parameters (%s).",
            wf_cite(account, WF_WORK_JUSTUS_MIKHAIL));
}

static void state_extreme(wf_account *account)
{
    wf_analysis *analysis = account->analysis;
    const wf_extreme *extreme = analysis->series->time_s ? wf_analysis_extreme(analysis, NULL) : NULL;
    if (extreme)
        wf_state(
            account,
            "The 50-year wind comes from a Gumbel distribution, fitted by L-moments (%s) to the maxima of "
            "%zu years.",
            wf_cite(account, WF_WORK_HOSKING), extreme->gumbel.years);
}

static void state_intervals(wf_account *account)
{
    const wf_intervals *intervals = wf_analysis_intervals(account->analysis, NULL);
    if (intervals)
        wf_state(
            account,
            "The 95 %% intervals of the statistics come from a bootstrap of %d rounds over %zu blocks of "
            "time, with the seed %.0f.",
            WF_REPLICATES, intervals->uncertainty.block_count, account->analysis->settings.seed);
}

static void state_imputation(wf_account *account)
{
    const wf_imputation *imputation = wf_analysis_imputation(account->analysis, NULL);
    if (!imputation)
        return;
    wf_state(account,
             "For a comparison alone, gaps were filled by predictive mean matching, or if long by copying "
             "stretches of the same season (records filled: %s; completions: %d; seed: %.0f).",
             wf_count((double)imputation->pooled.filled).text, imputation->completions,
             account->analysis->settings.seed);
    if (imputation->completions > 1)
        wf_state(account, "The completions were pooled by Rubin's rules (%s).",
                 wf_cite(account, WF_WORK_RUBIN));
    wf_state(account, "No other figure uses those filled values.");
}

void wf_account_for_patterns(wf_account *account)
{
    static void (*const tellers[WF_SECTIONS])(wf_account *) = {
        [WF_SECTION_AT_versus] = state_versus,   [WF_SECTION_AT_rose] = state_rose,
        [WF_SECTION_AT_trend] = state_trend,     [WF_SECTION_AT_breaks] = state_breaks,
        [WF_SECTION_AT_height] = state_heights,  [WF_SECTION_AT_uncertainty] = state_intervals,
        [WF_SECTION_AT_extreme] = state_extreme, [WF_SECTION_AT_imputation] = state_imputation,
    };
    for (size_t s = 0; s < WF_SECTIONS; s++)
        if (tellers[s] && account->covers[s])
            tellers[s](account);
}
