/* Statistics and fits by calendar month, by year, and by month of each year. */
#ifndef WF_ANALYSIS_RESULTS_TIME_PERIODS_H
#define WF_ANALYSIS_RESULTS_TIME_PERIODS_H

#include "analysis/analysis.h"

typedef struct wf_period_figures {
    wf_period period;
    wf_summary summary;
    double coverage;
    wf_weibull weibull; /* by maximum likelihood */
    wf_fits fits;
} wf_period_figures;

/* Those that hold selected records, in time order. */
typedef struct wf_periods {
    size_t count;
    wf_period_figures *items;
} wf_periods;

/* Most metrics have no say in which fit is named, and take as long as all the rest. */
typedef enum wf_period_depth { WF_NAMED_FITS, WF_ALL_METRICS } wf_period_depth;

const wf_periods *wf_analysis_months(wf_analysis *analysis, wf_period_depth depth, wf_error *reason);
const wf_periods *wf_analysis_years(wf_analysis *analysis, wf_period_depth depth, wf_error *reason);
const wf_periods *wf_analysis_each_month(wf_analysis *analysis, wf_period_depth depth, wf_error *reason);

#endif
