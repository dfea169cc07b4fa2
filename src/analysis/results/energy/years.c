#include "analysis/results/energy/years.h"

#include <gsl/gsl_sort.h>
#include <string.h>

static wf_status find_years(wf_analysis *analysis, wf_whole_years *years, wf_error *reason)
{
    const wf_resampling rules = wf_analysis_resampling(analysis);
    return wf_whole_years_of(&analysis->subset, &analysis->settings.selection, &rules, years, reason);
}

WF_RESULT(wf_whole_years, wf_analysis_whole_years, find_years, NULL)

static wf_status find_extreme(wf_analysis *analysis, wf_extreme *extreme, wf_error *reason)
{
    const wf_whole_years *years = wf_analysis_whole_years(analysis, reason);
    if (!years)
        return WF_ERR_NO_RESULT;
    const wf_status status = wf_gumbel_of(years, &extreme->gumbel, reason);
    if (status != WF_OK)
        return status;
    extreme->level_ms = wf_return_level(&extreme->gumbel, WF_RETURN_PERIOD_YEARS);
    memcpy(extreme->maxima_ms, years->max_ms, sizeof extreme->maxima_ms);
    gsl_sort(extreme->maxima_ms, 1, years->count);
    return WF_OK;
}

WF_RESULT(wf_extreme, wf_analysis_extreme, find_extreme, NULL)
