/* The figures before and after the gaps are filled. */
#ifndef WF_ANALYSIS_RESULTS_TIME_IMPUTATION_H
#define WF_ANALYSIS_RESULTS_TIME_IMPUTATION_H

#include "analysis/analysis.h"

typedef struct wf_imputation {
    int completions;
    wf_pooled pooled;
    double change_pct[WF_RESAMPLED_COUNT];
} wf_imputation;

const wf_imputation *wf_analysis_imputation(wf_analysis *analysis, wf_error *reason);

#endif
