/* The counts of a station's rows that the reader does not keep. They hold before any selection. */
#ifndef WF_ANALYSIS_RESULTS_RECORDS_ROWS_H
#define WF_ANALYSIS_RESULTS_RECORDS_ROWS_H

#include "analysis/analysis.h"

/* Valid, missing, rejected and duplicate rows together. */
size_t wf_analysis_row_count(const wf_analysis *analysis);

wf_tally wf_analysis_calms(wf_analysis *analysis);

#endif
