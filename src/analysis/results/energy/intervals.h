/* How sure the selection's figures are: bootstrap intervals, and its whole years. */
#ifndef WF_ANALYSIS_RESULTS_ENERGY_INTERVALS_H
#define WF_ANALYSIS_RESULTS_ENERGY_INTERVALS_H

#include "analysis/analysis.h"
#include "core/site/years.h"

typedef struct wf_intervals {
    wf_uncertainty uncertainty;
    const wf_whole_years *years;
    /* The rest is after losses. */
    wf_interval net_kwh;
    double year_sd_kwh;            /* NAN with under WF_LEAST_SPREAD_YEARS years */
    double year_net_kwh[WF_YEARS]; /* of each whole year */
} wf_intervals;

/* There are none on too short a record. */
const wf_intervals *wf_analysis_intervals(wf_analysis *analysis, wf_error *reason);

#endif
