#include "analysis/results/site/shear.h"

#include "analysis/results/site/rose.h"

static wf_status find_shear(wf_analysis *analysis, wf_mast_shear *shear, wf_error *reason)
{
    shear->mast = wf_mast_of(&analysis->subset);
    if (shear->mast.height_count < 2)
        return wf_fail(reason, WF_ERR_NO_RESULT,
                       "shear can be measured only where the file has sound speeds at two known heights");
    shear->overall = wf_shear_of(&analysis->subset, &shear->mast);
    return shear->overall.n > 0
               ? WF_OK
               : wf_fail(reason, WF_ERR_NO_RESULT, "no selected record has 3 m/s at every height");
}

WF_RESULT(wf_mast_shear, wf_analysis_shear, find_shear, NULL)

static wf_status find_parts(wf_analysis *analysis, wf_shear_parts *parts, wf_error *reason)
{
    const wf_mast_shear *shear = wf_analysis_shear(analysis, reason);
    if (!shear)
        return WF_ERR_NO_RESULT;
    if (analysis->series->time_s && analysis->series->step_s < WF_DAY_S) {
        parts->hour_count = WF_HOURS;
        wf_shear_by_hour(&analysis->subset, &shear->mast, parts->by_hour);
    }
    const wf_rose *rose = wf_analysis_rose(analysis, NULL);
    parts->sector_count = rose ? rose->sector_count : 0;
    for (size_t s = 0; s < parts->sector_count; s++) {
        wf_subset part;
        const wf_status status = wf_subset_of_arc(&analysis->subset, wf_sector_arc(s, parts->sector_count),
                                                  analysis->scaling.calm_ms, &part, reason);
        if (status != WF_OK)
            return status;
        parts->by_sector[s] = wf_shear_of(&part, &shear->mast);
        wf_subset_free(&part);
    }
    return WF_OK;
}

WF_RESULT(wf_shear_parts, wf_analysis_shear_parts, find_parts, NULL)
