/* The paragraphs on trust that the estimate and the assessment share. */
#ifndef WF_VIEW_ENERGY_TRUST_H
#define WF_VIEW_ENERGY_TRUST_H

#include "analysis/results/estimate/advice.h"
#include "chart/page.h"

void wf_say_trust(const wf_analysis *analysis, const wf_bridge *bridge, wf_text *text, wf_page *page);

/* The largest cause of uncertainty, and what would shrink it. */
void wf_say_largest(const wf_analysis *analysis, const wf_bridge *bridge, wf_text *text, wf_page *page);

/* A block with the command that fetches a reference, if there is none and one would help. */
void wf_add_reference_command(const wf_analysis *analysis, wf_placing placing, wf_page *page);

/* One of the estimate's energies, in the unit and with the decimals of its P50. */
const char *wf_estimated_energy_words(wf_page *page, const wf_bridge *bridge, double kwh);

#endif
