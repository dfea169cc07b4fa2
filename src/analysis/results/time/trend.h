/* The monthly means and the line through them. */
#ifndef WF_ANALYSIS_RESULTS_TIME_TREND_H
#define WF_ANALYSIS_RESULTS_TIME_TREND_H

#include "analysis/analysis.h"
#include "core/time/trend.h"

typedef struct wf_monthly_trend {
    wf_monthly monthly;
    wf_trend trend;
    wf_tendency tendency;
} wf_monthly_trend;

/* For any records with times. */
const wf_monthly_trend *wf_analysis_monthly_line(wf_analysis *analysis, wf_error *reason);

/* The same, but only where the line can stand for a trend. */
const wf_monthly_trend *wf_analysis_trend(wf_analysis *analysis, wf_error *reason);

#endif
