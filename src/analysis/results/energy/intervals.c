#include "analysis/results/energy/intervals.h"

#include "analysis/results/energy/years.h"
#include "core/site/energy.h"

#include <gsl/gsl_statistics_double.h>

static void take_off_losses(wf_intervals *intervals, double losses_pct)
{
    const wf_interval *energy = &intervals->uncertainty.of[WF_RESAMPLED_ENERGY];
    intervals->net_kwh = (wf_interval){.estimate = wf_net_kwh(energy->estimate, losses_pct),
                                       .standard_error = wf_net_kwh(energy->standard_error, losses_pct),
                                       .low = wf_net_kwh(energy->low, losses_pct),
                                       .high = wf_net_kwh(energy->high, losses_pct)};
    for (size_t i = 0; i < intervals->years->count; i++)
        intervals->year_net_kwh[i] = wf_net_kwh(intervals->years->gross_kwh[i], losses_pct);
}

static wf_status find_intervals(wf_analysis *analysis, wf_intervals *intervals, wf_error *reason)
{
    const wf_resampling rules = wf_analysis_resampling(analysis);
    const wf_status status = wf_bootstrap(&analysis->subset, &rules, &intervals->uncertainty, reason);
    if (status != WF_OK)
        return status;
    if (isnan(intervals->uncertainty.freedom))
        return wf_fail(reason, WF_ERR_NO_RESULT,
                       wf_plural("an interval needs %d blocks of %.0f day, and the selection has %zu",
                                 "an interval needs %d blocks of %.0f days, and the selection has %zu",
                                 (size_t)intervals->uncertainty.block_days),
                       WF_LEAST_BLOCKS, intervals->uncertainty.block_days,
                       intervals->uncertainty.block_count);
    intervals->years = wf_analysis_whole_years(analysis, reason);
    if (!intervals->years)
        return WF_ERR_NO_RESULT;
    take_off_losses(intervals, analysis->settings.losses_pct);
    const size_t count = intervals->years->count;
    intervals->year_sd_kwh =
        count < WF_LEAST_SPREAD_YEARS ? NAN : gsl_stats_sd(intervals->year_net_kwh, 1, count);
    return WF_OK;
}

WF_RESULT(wf_intervals, wf_analysis_intervals, find_intervals, NULL)
