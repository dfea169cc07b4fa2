#include "analysis/results/site/turbulence.h"

static wf_status find_turbulence(wf_analysis *analysis, wf_turbulence *turbulence, wf_error *reason)
{
    return wf_turbulence_of(&analysis->subset, turbulence, reason);
}

WF_RESULT(wf_turbulence, wf_analysis_turbulence, find_turbulence, NULL)
