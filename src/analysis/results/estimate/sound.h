/* The records that the estimate starts from: the selection without its faults, at the logger's own step. */
#ifndef WF_ANALYSIS_RESULTS_ESTIMATE_SOUND_H
#define WF_ANALYSIS_RESULTS_ESTIMATE_SOUND_H

#include "analysis/analysis.h"
#include "core/estimate/seasons.h"
#include "core/mast/composite.h"
#include "core/site/rose.h"

typedef struct wf_sound_records {
    wf_composite composite;
    wf_selection selection;
    wf_subset subset;
    wf_seasons seasons;
    wf_sample balanced; /* at the anemometer's height */
    wf_air air;         /* at the hub */
} wf_sound_records;

const wf_sound_records *wf_analysis_sound(wf_analysis *analysis, wf_error *reason);

const wf_rose *wf_analysis_sound_rose(wf_analysis *analysis, wf_error *reason);

#endif
