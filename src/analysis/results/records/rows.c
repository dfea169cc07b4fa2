#include "analysis/results/records/rows.h"

size_t wf_analysis_row_count(const wf_analysis *analysis)
{
    const wf_sensor *speed = analysis->station->speed;
    return speed->valid + speed->losses.missing.count + speed->losses.rejected.count +
           speed->losses.duplicates.count;
}

static wf_tally calms_of(wf_analysis *analysis)
{
    const wf_series *station = analysis->station;
    const double calm_ms = analysis->settings.selection.calm_ms;
    wf_tally calms = {0};
    const size_t calm_levels = wf_calm_levels(station->speed, calm_ms);
    size_t i = 0;
    for (; calm_levels && i < station->count && calms.example_count < WF_MAX_EXAMPLES; i++)
        if (station->speed->level[i] < calm_levels)
            wf_tally_add(&calms, wf_line_of(&station->lines, i), "");
    size_t later = 0;
    for (; calm_levels && i < station->count; i++)
        later += station->speed->level[i] < calm_levels;
    calms.count += later;
    return calms;
}

WF_FIGURE(wf_tally, wf_analysis_calms, calms_of)
