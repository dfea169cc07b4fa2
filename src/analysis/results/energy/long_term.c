#include "analysis/results/energy/long_term.h"

#include "analysis/results/energy/yield.h"

static wf_status find_correction(wf_analysis *analysis, wf_correction *correction, wf_error *reason)
{
    if (!analysis->reference)
        return wf_fail(reason, WF_ERR_NO_RESULT, "no reference is given (--reference)");
    wf_long_term relation;
    const wf_status status =
        wf_long_term_of(&analysis->subset, analysis->reference, (int)analysis->settings.reference_shift_h,
                        analysis->scaling, &relation, reason);
    if (status != WF_OK)
        return status;
    const wf_speeds *predicted = &relation.predicted.all;
    *correction =
        (wf_correction){.relation = relation,
                        .weibull = wf_plain_weibull(&relation.predicted),
                        .mean_ms = predicted->mean_ms,
                        .power_density_w_m2 = wf_power_density(predicted->mean_cube, analysis->air.rho_kg_m3),
                        .production = wf_analysis_production_of(analysis, predicted, 1)};
    return WF_OK;
}

static void free_correction(wf_correction *correction)
{
    wf_long_term_free(&correction->relation);
}

WF_RESULT(wf_correction, wf_analysis_long_term, find_correction, free_correction)
