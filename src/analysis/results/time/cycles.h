/* The daily and the yearly cycle. */
#ifndef WF_ANALYSIS_RESULTS_TIME_CYCLES_H
#define WF_ANALYSIS_RESULTS_TIME_CYCLES_H

#include "analysis/analysis.h"
#include "core/time/cycles.h"

typedef struct wf_cycle_figures {
    wf_cycles means;
    double power_density_w_m2[WF_HOURS];
    int windiest_hour;
    double mean_of_monthly_means_ms; /* NAN unless each calendar month has records */
} wf_cycle_figures;

const wf_cycle_figures *wf_analysis_cycles(wf_analysis *analysis, wf_error *reason);

/* The same, but only where the records are close enough to show a daily cycle. */
const wf_cycle_figures *wf_analysis_daily_cycle(wf_analysis *analysis, wf_error *reason);

#endif
