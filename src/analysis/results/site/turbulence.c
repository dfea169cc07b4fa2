#include "analysis/results/site/turbulence.h"

/* Averaging evens out the intensities, whose spread decides the class. */
static wf_status find_turbulence(wf_analysis *analysis, wf_turbulence *turbulence, wf_error *reason)
{
    if (analysis->series == analysis->station)
        return wf_turbulence_of(&analysis->subset, turbulence, reason);
    wf_subset records;
    wf_status status = wf_select(analysis->station, &analysis->settings.selection, &records, reason);
    if (status == WF_OK)
        status = wf_turbulence_of(&records, turbulence, reason);
    wf_subset_free(&records);
    return status;
}

WF_RESULT(wf_turbulence, wf_analysis_turbulence, find_turbulence, NULL)
