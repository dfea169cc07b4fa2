/* The wind by direction. There is none of it without directions. */
#ifndef WF_ANALYSIS_RESULTS_SITE_ROSE_H
#define WF_ANALYSIS_RESULTS_SITE_ROSE_H

#include "analysis/analysis.h"
#include "core/site/frequencies.h"
#include "core/site/rose.h"

const wf_rose *wf_analysis_rose(wf_analysis *analysis, wf_error *reason);

/* By the sectors of the rose. */
typedef struct wf_sector_fits {
    wf_weibull weibull[WF_MAX_SECTORS]; /* by maximum likelihood */
    double power_density_w_m2[WF_MAX_SECTORS];
} wf_sector_fits;

const wf_sector_fits *wf_analysis_sector_fits(wf_analysis *analysis, wf_error *reason);

/* Unless the settings say otherwise, in WAsP's usual 12 sectors and at most 50 bins. */
const wf_frequencies *wf_analysis_frequencies(wf_analysis *analysis, wf_error *reason);

#endif
