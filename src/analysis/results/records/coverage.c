#include "analysis/results/records/coverage.h"

#include <stdlib.h>

#include "core/series/coverage.h"

static double coverage_of(wf_analysis *analysis)
{
    const wf_selection *selection = &analysis->settings.selection;
    return analysis->subset.count > 0 ? wf_subset_coverage(&analysis->subset, selection)
                                      : wf_span_coverage(analysis->series, selection);
}

WF_FIGURE(double, wf_analysis_coverage, coverage_of)

static wf_status find_months(wf_analysis *analysis, wf_monthly_coverage *months, wf_error *reason)
{
    const wf_series *series = analysis->series;
    if (series->step_s <= 0)
        return wf_fail(reason, WF_ERR_NO_RESULT,
                       "the records have no time step, so their coverage is unknown");
    const int first = wf_date_of(wf_first_time(series)).year, last = wf_date_of(wf_last_time(series)).year;
    *months = (wf_monthly_coverage){.first_year = first,
                                    .last_year = last,
                                    .share = calloc((size_t)(last - first) + 1, sizeof *months->share)};
    if (!months->share)
        return wf_out_of_memory(reason);
    const wf_selection everything = {.exclude_suspect = analysis->settings.selection.exclude_suspect};
    for (int year = first; year <= last; year++)
        for (int month = 1; month <= WF_MONTHS; month++)
            months->share[year - first][month - 1] =
                wf_or(wf_coverage(series, &everything, (wf_period){.year = year, .month = month}), 0);
    return WF_OK;
}

static void free_months(wf_monthly_coverage *months)
{
    free(months->share);
}

WF_RESULT(wf_monthly_coverage, wf_analysis_monthly_coverage, find_months, free_months)
