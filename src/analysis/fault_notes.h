/* Warnings on the faults of sensors: which sensor, when, and what they do to the figures. */
#ifndef WF_ANALYSIS_FAULT_NOTES_H
#define WF_ANALYSIS_FAULT_NOTES_H

#include "analysis/analysis.h"

void wf_note_faults(wf_analysis *analysis, wf_notes *notes);

#endif
