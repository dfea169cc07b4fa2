/* How complete the records are. */
#ifndef WF_ANALYSIS_RESULTS_RECORDS_COVERAGE_H
#define WF_ANALYSIS_RESULTS_RECORDS_COVERAGE_H

#include "analysis/analysis.h"

/* From the first record to the last, within the selection's years and months; NAN without a time step. */
double wf_analysis_coverage(wf_analysis *analysis);

/* Of each month of the whole record, whatever the selection. */
typedef struct wf_monthly_coverage {
    int first_year, last_year;
    double (*share)[WF_MONTHS]; /* by year, from the first */
} wf_monthly_coverage;

const wf_monthly_coverage *wf_analysis_monthly_coverage(wf_analysis *analysis, wf_error *reason);

#endif
