/* What was assumed, and where the figures may mislead. */
#ifndef WF_ANALYSIS_CAVEATS_H
#define WF_ANALYSIS_CAVEATS_H

#include "analysis/analysis.h"

/* The reader's notes first, then those of the analysis. */
void wf_caveats_of(const wf_analysis *analysis, wf_notes *notes);

#endif
