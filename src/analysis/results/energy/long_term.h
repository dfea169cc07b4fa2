/* The selection corrected against the reference. */
#ifndef WF_ANALYSIS_RESULTS_ENERGY_LONG_TERM_H
#define WF_ANALYSIS_RESULTS_ENERGY_LONG_TERM_H

#include "analysis/analysis.h"
#include "core/site/energy.h"
#include "core/site/longterm.h"

typedef struct wf_correction {
    wf_long_term relation;
    /* Of the speeds that it predicts over the whole reference. */
    wf_weibull weibull;
    double mean_ms, power_density_w_m2;
    wf_production production;
} wf_correction;

const wf_correction *wf_analysis_long_term(wf_analysis *analysis, wf_error *reason);

#endif
