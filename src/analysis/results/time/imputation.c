#include "analysis/results/time/imputation.h"

static wf_status find_imputation(wf_analysis *analysis, wf_imputation *result, wf_error *reason)
{
    const wf_pooling job = wf_analysis_pooling(analysis);
    result->completions = job.completions;
    const wf_status status = wf_pool(&job, &result->pooled, reason);
    for (wf_resampled q = 0; status == WF_OK && q < WF_RESAMPLED_COUNT; q++)
        result->change_pct[q] = wf_departure_pct(result->pooled.after[q].estimate, result->pooled.before[q]);
    return status;
}

WF_RESULT(wf_imputation, wf_analysis_imputation, find_imputation, NULL)
