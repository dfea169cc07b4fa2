/* A storm that the 50-year wind does not know of, because its year or month has too few records. */
#ifndef WF_ANALYSIS_RESULTS_ENERGY_STORM_H
#define WF_ANALYSIS_RESULTS_ENERGY_STORM_H

#include "analysis/analysis.h"

/* The speeds are at hub height. */
typedef struct wf_storm {
    bool found; /* there are years enough for a 50-year wind, and the storm exceeds all their maxima */
    bool suspect;
    int64_t time_s;
    double speed_ms, highest_maximum_ms;
} wf_storm;

/* It makes no sample and no fit, so that it can be asked after every change of the settings. */
wf_storm wf_analysis_left_out_storm(wf_analysis *analysis);
void wf_note_left_out_storm(wf_analysis *analysis, wf_notes *notes);

#endif
