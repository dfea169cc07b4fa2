#include "analysis/results/time/cycles.h"

static wf_status find_cycles(wf_analysis *analysis, wf_cycle_figures *cycles, wf_error *reason)
{
    if (wf_need_times(analysis, reason) != WF_OK)
        return WF_ERR_NO_RESULT;
    wf_cycles_of(&analysis->subset, analysis->scaling.factor, &cycles->means);
    for (int hour = 0; hour < WF_HOURS; hour++)
        cycles->power_density_w_m2[hour] =
            wf_mean_power_density(cycles->means.by_hour[hour], analysis->air.rho_kg_m3);
    cycles->windiest_hour = wf_windiest_hour(&cycles->means);
    cycles->mean_of_monthly_means_ms = wf_mean_of_monthly_means(&cycles->means);
    return WF_OK;
}

WF_RESULT(wf_cycle_figures, wf_analysis_cycles, find_cycles, NULL)

const wf_cycle_figures *wf_analysis_daily_cycle(wf_analysis *analysis, wf_error *reason)
{
    if (analysis->series->step_s < WF_DAY_S)
        return wf_analysis_cycles(analysis, reason);
    wf_error_set(reason, "the records are a day or more apart, so they show no daily cycle");
    return NULL;
}
