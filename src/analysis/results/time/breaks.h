/* The breaks of the selected years and months, and those of the whole reference. */
#ifndef WF_ANALYSIS_RESULTS_TIME_BREAKS_H
#define WF_ANALYSIS_RESULTS_TIME_BREAKS_H

#include "analysis/analysis.h"
#include "core/time/breaks/breaks.h"

typedef struct wf_found_breaks {
    wf_breaks site;
    wf_breaks reference; /* all zero without one */
} wf_found_breaks;

/* For any records with times; they may still be too short to be searched. */
const wf_found_breaks *wf_analysis_breaks(wf_analysis *analysis, wf_error *reason);

/* The site's breaks in the terms of the selection, at hub height. NAN where a figure does not exist. */
typedef struct wf_break_effects {
    double level_ms[WF_MAX_STEPS + 1];      /* before each break, and after the last */
    double energy_change_pct[WF_MAX_STEPS]; /* of the turbine's gross energy */
} wf_break_effects;

const wf_break_effects *wf_analysis_break_effects(wf_analysis *analysis, wf_error *reason);

#endif
