#include "analysis/results/estimate/long_term.h"

#include "analysis/results/estimate/sound.h"

/* The variance ratio leaves an error of 2·(1 − r) times the variance that it is to remove. */
#define LEAST_USEFUL_R2 0.25

static wf_status find_correction(wf_analysis *analysis, wf_correction *correction, wf_error *reason)
{
    if (!analysis->reference)
        return wf_fail(reason, WF_ERR_NO_RESULT, "no reference is given (--reference)");
    const wf_sound_records *sound = wf_analysis_sound(analysis, reason);
    if (!sound)
        return WF_ERR_NO_RESULT;
    const wf_matching matching = {.shift_h = (int)analysis->settings.reference_shift_h,
                                  .least_step_s = analysis->settings.average_s};
    const wf_long_term *relation = &correction->relation;
    const wf_status status = wf_long_term_of(&sound->subset, analysis->reference, matching, analysis->scaling,
                                             &correction->relation, reason);
    if (status != WF_OK)
        return status;

    correction->mean_ms = relation->predicted.all.mean_ms;
    correction->rescaled = relation->step_s > sound->subset.series->step_s;
    correction->climate = correction->rescaled ? &sound->balanced : &relation->predicted;
    const wf_speeds *speeds = &correction->climate->all;
    correction->factor = correction->rescaled ? correction->mean_ms / speeds->mean_ms : 1;
    correction->weibull = wf_plain_weibull(correction->climate);
    correction->weibull.c *= correction->factor;
    correction->power_density_w_m2 =
        wf_power_density(speeds->mean_cube * wf_cube(correction->factor), sound->air.rho_kg_m3);
    const wf_yield yield =
        wf_yield_of_speeds(analysis->turbine, speeds, correction->factor, sound->air.rho_kg_m3);
    correction->production = wf_production_of(analysis->turbine, yield, analysis->settings.losses_pct);
    return WF_OK;
}

static void free_correction(wf_correction *correction)
{
    wf_long_term_free(&correction->relation);
}

WF_RESULT(wf_correction, wf_analysis_long_term, find_correction, free_correction)

const wf_correction *wf_useful_correction(wf_analysis *analysis, wf_error *reason)
{
    const wf_correction *correction = wf_analysis_long_term(analysis, reason);
    const wf_sound_records *sound = correction ? wf_analysis_sound(analysis, reason) : NULL;
    if (!sound)
        return NULL;
    const wf_long_term *relation = &correction->relation;
    const double reference_days = 365.25 * relation->reference_years;
    if (sound->seasons.days < WF_LEAST_ESTIMATE_DAYS)
        wf_error_set(reason, "the record is under a month long");
    else if (relation->reference_unmeasured > sound->seasons.unmeasured + 0.05)
        wf_error_set(reason, "the reference lacks %.0f %% of the calendar year, more than the record itself",
                     100 * relation->reference_unmeasured);
    else if (relation->r2 < LEAST_USEFUL_R2)
        wf_error_set(reason, "at an R² of %.2f the reference would add more error than it removes",
                     relation->r2);
    else if (reference_days < 0.9 * 365 || reference_days < sound->seasons.days)
        wf_error_set(reason, "the reference holds %.1f years, less than %s", relation->reference_years,
                     reference_days < sound->seasons.days ? "the record itself" : "a whole one");
    else
        return correction;
    return NULL;
}
