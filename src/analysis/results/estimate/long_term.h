/* The sound records corrected against the reference. */
#ifndef WF_ANALYSIS_RESULTS_ESTIMATE_LONG_TERM_H
#define WF_ANALYSIS_RESULTS_ESTIMATE_LONG_TERM_H

#include "analysis/analysis.h"
#include "core/estimate/longterm.h"
#include "core/site/energy.h"

typedef struct wf_correction {
    wf_long_term relation;

    /* Means that are longer than the site's records give the long-term mean alone; the site's own balanced
     * speeds are then scaled to it. Else the climate is what the relation predicts. */
    bool rescaled;
    const wf_sample *climate;
    double factor; /* takes the climate's speeds to the hub */

    /* Of the climate at the hub, in the air there. */
    wf_weibull weibull;
    double mean_ms, power_density_w_m2;
    wf_production production;
} wf_correction;

const wf_correction *wf_analysis_long_term(wf_analysis *analysis, wf_error *reason);

/* The same, unless it would make the estimate worse. */
const wf_correction *wf_useful_correction(wf_analysis *analysis, wf_error *reason);

#endif
