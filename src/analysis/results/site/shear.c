#include "analysis/results/site/shear.h"

#include "analysis/results/site/rose.h"

static wf_status find_shear(wf_analysis *analysis, wf_mast_shear *shear, wf_error *reason)
{
    shear->mast = wf_mast_of(&analysis->subset, analysis->settings.site.hub_height_m);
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
    wf_subset sectors[WF_MAX_SECTORS];
    if (rose && wf_subsets_of_sectors(&analysis->subset, rose->sector_count, analysis->scaling.calm_ms,
                                      sectors, reason) != WF_OK)
        return WF_ERR_MEMORY;
    for (size_t s = 0; rose && s < rose->sector_count; s++) {
        parts->by_sector[s] = wf_shear_of(&sectors[s], &shear->mast);
        wf_subset_free(&sectors[s]);
    }
    return WF_OK;
}

WF_RESULT(wf_shear_parts, wf_analysis_shear_parts, find_parts, NULL)
