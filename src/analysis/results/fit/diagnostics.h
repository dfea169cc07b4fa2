/* What shows where a fit goes wrong. */
#ifndef WF_ANALYSIS_RESULTS_FIT_DIAGNOSTICS_H
#define WF_ANALYSIS_RESULTS_FIT_DIAGNOSTICS_H

#include "analysis/analysis.h"

/* The measured points of a Weibull probability plot, and the graphical method's line through them. */
typedef struct wf_probability_plot {
    size_t count; /* at least 2 */
    double *x, *y;
    const wf_estimator *method; /* NULL if it gives no line */
    wf_weibull weibull;
} wf_probability_plot;

const wf_probability_plot *wf_analysis_probability_plot(wf_analysis *analysis, wf_error *reason);

/* One of the analysis's own fits beside the records, bin by bin. The fit must have been made. */
const wf_comparison *wf_analysis_comparison(wf_analysis *analysis, const wf_fit *fit, wf_error *reason);

/* Half of the energy comes at this speed or more, in this share of the time. */
typedef struct wf_energy_half {
    double speed_ms, time_share;
} wf_energy_half;

wf_energy_half wf_analysis_energy_half(wf_analysis *analysis);

/* In the order of the fits; all zero for one that was not made. */
typedef struct wf_comparisons {
    wf_comparison items[WF_METHODS];
} wf_comparisons;

const wf_comparisons *wf_analysis_comparisons(wf_analysis *analysis, wf_error *reason);

#endif
