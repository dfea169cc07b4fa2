#include "analysis/results/time/periods.h"

#include <stdlib.h>

#include "core/series/coverage.h"

static wf_status add_period(const wf_analysis *analysis, wf_period period, wf_periods *periods,
                            wf_error *reason)
{
    wf_evidence evidence;
    const wf_status status = wf_analysis_period(analysis, period, &evidence, reason);
    if (status != WF_OK)
        return status == WF_ERR_NO_RESULT ? WF_OK : status;
    wf_period_figures *figures = &periods->items[periods->count++];
    figures->period = period;
    figures->summary = evidence.summary;
    figures->coverage = wf_coverage(analysis->series, &analysis->settings.selection, period);
    figures->weibull = wf_plain_weibull(&evidence.sample);
    wf_fit_all(&evidence, analysis->cancel, &figures->fits);
    wf_evidence_free(&evidence);
    return WF_OK;
}

/* Every period from `first` to `last`, whose years or months are 0 where any will do. */
static wf_status find_periods(const wf_analysis *analysis, wf_period first, wf_period last,
                              wf_periods *periods, wf_error *reason)
{
    wf_status status = wf_need_times(analysis, reason);
    if (status != WF_OK)
        return status;
    const int most = (last.year - first.year + 1) * (last.month - first.month + 1);
    periods->items = calloc((size_t)most, sizeof *periods->items);
    if (!periods->items)
        return wf_out_of_memory(reason);
    for (int year = first.year; year <= last.year; year++)
        for (int month = first.month; month <= last.month && status == WF_OK && !wf_cancelled(analysis);
             month++)
            status = add_period(analysis, (wf_period){.year = year, .month = month}, periods, reason);
    return status;
}

static int first_year(const wf_analysis *analysis)
{
    return analysis->subset.runs[0].month_index / WF_MONTHS;
}

static int last_year(const wf_analysis *analysis)
{
    return analysis->subset.runs[analysis->subset.run_count - 1].month_index / WF_MONTHS;
}

static void free_periods(wf_periods *periods)
{
    free(periods->items);
}

static wf_status find_months(wf_analysis *analysis, wf_periods *periods, wf_error *reason)
{
    return find_periods(analysis, (wf_period){.month = 1}, (wf_period){.month = WF_MONTHS}, periods, reason);
}

WF_RESULT(wf_periods, wf_analysis_months, find_months, free_periods)

static wf_status find_years(wf_analysis *analysis, wf_periods *periods, wf_error *reason)
{
    return find_periods(analysis, (wf_period){.year = first_year(analysis)},
                        (wf_period){.year = last_year(analysis)}, periods, reason);
}

WF_RESULT(wf_periods, wf_analysis_years, find_years, free_periods)

static wf_status find_each_month(wf_analysis *analysis, wf_periods *periods, wf_error *reason)
{
    return find_periods(analysis, (wf_period){.year = first_year(analysis), .month = 1},
                        (wf_period){.year = last_year(analysis), .month = WF_MONTHS}, periods, reason);
}

WF_RESULT(wf_periods, wf_analysis_each_month, find_each_month, free_periods)
