/* The Weibull that describes the selection, whichever methods are chosen. */
#ifndef WF_ANALYSIS_RESULTS_FIT_WEIBULL_H
#define WF_ANALYSIS_RESULTS_FIT_WEIBULL_H

#include "analysis/analysis.h"

/* By maximum likelihood; NANs where there is no fit. */
wf_weibull wf_analysis_weibull(wf_analysis *analysis);

#endif
