/* The wind at other heights, and its power class. */
#ifndef WF_ANALYSIS_RESULTS_SITE_HEIGHTS_H
#define WF_ANALYSIS_RESULTS_SITE_HEIGHTS_H

#include "analysis/analysis.h"
#include "core/site/heights.h"

/* With the measured shear. The analysis's own `profile` lacks that unless a hub height is given, because it
 * takes a pass over the records. */
wf_profile wf_analysis_profile(wf_analysis *analysis);

wf_classes wf_analysis_classes(wf_analysis *analysis);

/* Tables by height have a row for every 10 m, up to 150 m. */
enum { WF_HEIGHT_STEP_M = 10, WF_HEIGHT_ROWS = 15 };

static inline int wf_height_of_row(size_t row)
{
    return WF_HEIGHT_STEP_M * ((int)row + 1);
}

typedef struct wf_height_table {
    wf_measured_wind measured;
    wf_wind winds[WF_HEIGHT_LAWS][WF_HEIGHT_ROWS];
} wf_height_table;

wf_height_table wf_analysis_height_table(wf_analysis *analysis);

#endif
