/* What was assumed, and where the figures may mislead. */
#ifndef WF_ANALYSIS_CAVEATS_H
#define WF_ANALYSIS_CAVEATS_H

#include "analysis/analysis.h"

/* The reader's notes first, then those of the analysis. */
wf_notes wf_analysis_caveats(wf_analysis *analysis);

/* The same, followed by those that bear on the energy: of the long-term correction, the turbine and the
 * selection. */
wf_notes wf_analysis_energy_caveats(wf_analysis *analysis);

/* Whether the selected records span too few days to stand for the site's climate. */
bool wf_analysis_is_weather(wf_analysis *analysis);

/* Whether the selection leaves out some months, hours or directions of every year. */
bool wf_selects_part_of_year(const wf_selection *selection);

#endif
