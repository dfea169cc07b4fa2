#include "analysis/results/fit/weibull.h"

static wf_weibull weibull_of(wf_analysis *analysis)
{
    return wf_plain_weibull(&analysis->evidence.sample);
}

WF_FIGURE(wf_weibull, wf_analysis_weibull, weibull_of)
