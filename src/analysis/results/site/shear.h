/* The shear that a mast measures: overall, by hour and by sector. */
#ifndef WF_ANALYSIS_RESULTS_SITE_SHEAR_H
#define WF_ANALYSIS_RESULTS_SITE_SHEAR_H

#include "analysis/analysis.h"
#include "core/site/shear.h"

typedef struct wf_mast_shear {
    wf_mast mast;
    wf_shear overall;
} wf_mast_shear;

const wf_mast_shear *wf_analysis_shear(wf_analysis *analysis, wf_error *reason);

typedef struct wf_shear_parts {
    size_t hour_count, sector_count; /* 0 where the records show no hours, or no directions */
    wf_shear by_hour[WF_HOURS], by_sector[WF_MAX_SECTORS];
} wf_shear_parts;

const wf_shear_parts *wf_analysis_shear_parts(wf_analysis *analysis, wf_error *reason);

#endif
