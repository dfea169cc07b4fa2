#include "core/fit/judgement/grade.h"

/* The fitted and the measured curve at the speed where they are furthest apart. */
typedef struct gap {
    double at_ms, fitted, measured;
} gap;

static double pct_of(gap between)
{
    return 100 * fabs(between.fitted - between.measured);
}

static gap wider(gap one, gap other)
{
    return pct_of(other) > pct_of(one) ? other : one;
}

static wf_rating grade_of(double miss_pct)
{
    return miss_pct < WF_EXCELLENT_UNDER_PCT ? WF_RATING_EXCELLENT
           : miss_pct < WF_GOOD_UNDER_PCT    ? WF_RATING_GOOD
           : miss_pct < WF_FAIR_UNDER_PCT    ? WF_RATING_FAIR
                                             : WF_RATING_POOR;
}

wf_grading wf_grade(const wf_sample *sample, const wf_cells *cells, const wf_model *model,
                    double power_error_pct, wf_working *working)
{
    if (cells->size < 2) {
        wf_step(working, "The records fill only one cell, which is too few for a grade.");
        return (wf_grading){.time_gap_pct = NAN, .power_gap_pct = NAN, .grade = WF_RATING_NONE};
    }
    double shares[WF_MOST_CELLS];
    wf_cell_shares(cells, model, shares);
    /* A model that takes the calms in has more non-calm time than the records. */
    const double time_ratio =
        model->calm_below_ms > 0 ? 1 : (1 - model->calm_share) / (1 - sample->calm_share);
    gap time = {0}, power = {0}, time_gap = {0}, power_gap = {0};
    for (size_t i = 0; i + 1 < cells->size; i++) {
        const double weight = cells->mean_cube[i] / sample->windy.mean_cube;
        time.at_ms = power.at_ms = cells->upper_ms[i];
        time.fitted += shares[i];
        time.measured += cells->share[i];
        power.fitted += weight * shares[i] * time_ratio;
        power.measured += weight * cells->share[i];
        time_gap = wider(time_gap, time);
        power_gap = wider(power_gap, power);
    }
    const double worst_pct = fmax(fmax(pct_of(time_gap), pct_of(power_gap)), fabs(power_error_pct));
    const wf_grading grading = {.time_gap_pct = pct_of(time_gap),
                                .power_gap_pct = pct_of(power_gap),
                                .grade = isnan(power_error_pct) ? WF_RATING_POOR : grade_of(worst_pct)};
    wf_step(working,
            wf_plural("The curves are compared at %zu speed, midway between two recordable ones.",
                      "The curves are compared at %zu speeds, each midway between two recordable ones.",
                      cells->size - 1),
            cells->size - 1);
    wf_step(working, "time gap, at %.4g m/s = 100·|%.4f − %.4f| = %.2f %%", time_gap.at_ms, time_gap.fitted,
            time_gap.measured, grading.time_gap_pct);
    wf_step(working, "power gap, at %.4g m/s = 100·|%.4f − %.4f| = %.2f %%", power_gap.at_ms,
            power_gap.fitted, power_gap.measured, grading.power_gap_pct);
    if (isnan(power_error_pct)) {
        wf_step(working, "The fit has no finite power density, so its grade is poor.");
        return grading;
    }
    wf_step(working, "power error = %+.2f %%", power_error_pct);
    wf_step(working, "The worst of the three is %.2f %%, so the grade is %s.", worst_pct,
            wf_rating_name(grading.grade));
    return grading;
}
