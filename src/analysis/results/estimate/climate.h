/* The estimate's climate as records, for export. */
#ifndef WF_ANALYSIS_RESULTS_ESTIMATE_CLIMATE_H
#define WF_ANALYSIS_RESULTS_ESTIMATE_CLIMATE_H

#include "analysis/results/estimate/estimate.h"

typedef struct wf_climate_records {
    wf_series *series;             /* at the hub */
    wf_analysis analysis;          /* of all of it */
    char origin[2 * WF_NAME_SIZE]; /* how it was made */
} wf_climate_records;

/* `made` must be all zero. Free it also after a failure. */
wf_status wf_make_climate_records(wf_analysis *analysis, wf_climate_records *made, wf_error *error);
void wf_climate_records_free(wf_climate_records *made);

#endif
