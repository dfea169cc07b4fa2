#include "analysis/results/site/rose.h"

static wf_status find_rose(wf_analysis *analysis, wf_rose *rose, wf_error *reason)
{
    const size_t sectors =
        (size_t)wf_or(analysis->settings.sectors, (double)wf_default_sectors(analysis->series));
    return wf_rose_of(&analysis->subset, &analysis->evidence.sample, analysis->scaling.calm_ms, sectors, rose,
                      reason);
}

WF_RESULT(wf_rose, wf_analysis_rose, find_rose, NULL)

static wf_status fit_sectors(wf_analysis *analysis, wf_sector_fits *fits, wf_error *reason)
{
    const wf_rose *rose = wf_analysis_rose(analysis, reason);
    if (!rose)
        return WF_ERR_NO_RESULT;
    wf_subset parts[WF_MAX_SECTORS];
    wf_status status = wf_subsets_of_sectors(&analysis->subset, rose->sector_count, analysis->scaling.calm_ms,
                                             parts, reason);
    for (size_t s = 0; s < rose->sector_count; s++) {
        wf_sample sample = {0};
        if (status == WF_OK)
            status = wf_sample_of_subset(&parts[s], analysis->scaling, &sample, reason);
        if (status == WF_OK) {
            fits->weibull[s] = wf_plain_weibull(&sample);
            fits->power_density_w_m2[s] = wf_power_density(sample.all.mean_cube, analysis->air.rho_kg_m3);
        }
        wf_sample_free(&sample);
        wf_subset_free(&parts[s]);
    }
    return status;
}

WF_RESULT(wf_sector_fits, wf_analysis_sector_fits, fit_sectors, NULL)

static wf_status find_frequencies(wf_analysis *analysis, wf_frequencies *table, wf_error *reason)
{
    const wf_series *series = analysis->series;
    const size_t usual = wf_direction_step(series) > 10 ? wf_default_sectors(series) : 12;
    return wf_frequencies_of(&analysis->subset, &analysis->evidence.sample, analysis->scaling.calm_ms,
                             (size_t)wf_or(analysis->settings.sectors, (double)usual),
                             analysis->settings.fitting.bin_ms, table, reason);
}

WF_RESULT(wf_frequencies, wf_analysis_frequencies, find_frequencies, wf_frequencies_free)
