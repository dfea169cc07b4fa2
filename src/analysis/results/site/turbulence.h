/* Turbulence by speed, and its IEC class. */
#ifndef WF_ANALYSIS_RESULTS_SITE_TURBULENCE_H
#define WF_ANALYSIS_RESULTS_SITE_TURBULENCE_H

#include "analysis/analysis.h"
#include "core/site/turbulence.h"

const wf_turbulence *wf_analysis_turbulence(wf_analysis *analysis, wf_error *reason);

#endif
