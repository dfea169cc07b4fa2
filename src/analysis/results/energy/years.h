/* The whole years of the selection, and the extreme wind that their maxima give. */
#ifndef WF_ANALYSIS_RESULTS_ENERGY_YEARS_H
#define WF_ANALYSIS_RESULTS_ENERGY_YEARS_H

#include "analysis/analysis.h"
#include "core/site/years.h"

const wf_whole_years *wf_analysis_whole_years(wf_analysis *analysis, wf_error *reason);

enum { WF_RETURN_PERIOD_YEARS = 50 };

typedef struct wf_extreme {
    wf_gumbel gumbel;
    wf_interval level_ms;       /* exceeded once in WF_RETURN_PERIOD_YEARS */
    double maxima_ms[WF_YEARS]; /* ascending; the Gumbel has their count */
} wf_extreme;

const wf_extreme *wf_analysis_extreme(wf_analysis *analysis, wf_error *reason);

#endif
