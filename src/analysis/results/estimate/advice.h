/* How far an estimate can be trusted, and what would make it firmer. */
#ifndef WF_ANALYSIS_RESULTS_ESTIMATE_ADVICE_H
#define WF_ANALYSIS_RESULTS_ESTIMATE_ADVICE_H

#include "analysis/results/estimate/estimate.h"

typedef enum wf_trust { WF_TRUST_NONE, WF_TRUST_POOR, WF_TRUST_ROUGH, WF_TRUST_FAIR, WF_TRUST_GOOD } wf_trust;

const char *wf_trust_name(wf_trust trust);

wf_trust wf_trust_of(const wf_analysis *analysis, const wf_bridge *bridge);

/* A fault of the estimate that its budget cannot hold, as a clause; NULL if none is known. */
const char *wf_trust_limit(const wf_analysis *analysis, const wf_bridge *bridge);

typedef struct wf_remedy {
    char text[WF_NAME_SIZE];
} wf_remedy;

/* As "measure until March"; empty if nothing would shrink the cause. */
wf_remedy wf_remedy_for(const wf_analysis *analysis, const wf_bridge *bridge, wf_cause cause);

/* A shell command, in several lines, that fetches a reference from NASA POWER. False if it could hold none
 * that overlaps the record and is longer. Unknown coordinates stand as LAT and LON. */
bool wf_reference_command(const wf_series *station, char *out, size_t size);

#endif
