/* Metrics on the power that each 1 m/s bin carries. */
#include "core/fit/metric.h"

#define POWER "O is the power density measured in each of the N bins of 1 m/s, and P the fit's. "

static double mape(const wf_comparison *in)
{
    double sum = 0;
    size_t filled = 0;
    for (size_t i = 0; i < in->power.size; i++)
        if (in->power.measured[i] > 0) {
            sum += fabs(in->power.fitted[i] - in->power.measured[i]) / in->power.measured[i];
            filled++;
        }
    const double value = filled ? 100 * sum / (double)filled : NAN;
    wf_step(in->working, "MAPE = 100 · %.5g / %zu = %.5g %%", sum, filled, value);
    return value;
}

const wf_metric_info wf_metric_mape = {
    .id = "mape",
    .key = "power.mape",
    .label = "MAPE",
    .unit = "%",
    .decimals = 1,
    .title = "Mean absolute percentage error of the power",
    .meaning =
        POWER "Every bin with some power counts alike, so one nearly empty bin can rule it. Lower is better.",
    .formula = "MAPE = 100·mean(|P − O|/O), over the bins with O > 0",
    .pairing = WF_PAIRING_POWER,
    .release = 1,
    .measure = mape,
};

static double mabe(const wf_comparison *in)
{
    const double absolute = wf_misses_of(&in->power).absolute, value = absolute / (double)in->power.size;
    wf_step(in->working, "MABE = %.5g / %zu = %.5g W/m²", absolute, in->power.size, value);
    return value;
}

const wf_metric_info wf_metric_mabe = {
    .id = "mabe",
    .key = "power.mabe",
    .label = "MABE",
    .unit = "W/m²",
    .decimals = 3,
    .title = "Mean absolute bias error of the power",
    .meaning = POWER "This is the mean miss in a bin. Lower is better.",
    .formula = "MABE = Σ|P − O|/N",
    .pairing = WF_PAIRING_POWER,
    .release = 1,
    .measure = mabe,
};

static double rmse(const wf_comparison *in)
{
    return wf_paired_rmse(&in->power, in->working);
}

const wf_metric_info wf_metric_power_rmse = {
    .id = "power_rmse",
    .key = "power.rmse",
    .label = "P-RMSE",
    .unit = "W/m²",
    .decimals = 3,
    .title = "Root mean square error of the power",
    .meaning = POWER "This is the typical miss in a bin, with large misses weighing most. Lower is better.",
    .formula = "RMSE = √(Σ(P − O)²/N)",
    .pairing = WF_PAIRING_POWER,
    .release = 1,
    .measure = rmse,
};

static double rrmse(const wf_comparison *in)
{
    const double miss = rmse(in), mean = wf_misses_of(&in->power).measured_mean;
    const double value = mean > 0 ? 100 * miss / mean : NAN;
    wf_step(in->working, "RRMSE = 100 · %.5g / %.5g = %.5g %%", miss, mean, value);
    return value;
}

const wf_metric_info wf_metric_rrmse = {
    .id = "rrmse",
    .key = "power.rrmse",
    .label = "RRMSE",
    .unit = "%",
    .decimals = 1,
    .title = "Relative root mean square error of the power",
    .meaning = POWER
    "Under 10 % is rated excellent, under 20 % good, under 30 % fair, and the rest poor. The rating is "
    "harsh on light winds, whose power lies in a few of the bins. A * marks it where the bins hold unequal "
    "numbers of recordable speeds: that aliasing counts against every fit, so go by the grade.",
    .formula = "RRMSE = 100·√(Σ(P − O)²/N)/mean O",
    .pairing = WF_PAIRING_POWER,
    .release = 1,
    .measure = rrmse,
};

static double correlation(const wf_comparison *in)
{
    return wf_paired_correlation(&in->power, in->working);
}

const wf_metric_info wf_metric_power_r = {
    .id = "power_r",
    .key = "power.r",
    .label = "P-r",
    .decimals = 4,
    .better = WF_BETTER_HIGH,
    .title = "Correlation of the power",
    .meaning = POWER "Pearson's r tells whether the fit puts the power at the right speeds; 1 is perfect. It "
                     "is blind to the total.",
    .formula = "r = Σ(dP·dO)/√(ΣdO²·ΣdP²), where d is the distance from the mean",
    .pairing = WF_PAIRING_POWER,
    .release = 1,
    .measure = correlation,
};

static double agreement(const wf_comparison *in)
{
    const wf_misses sums = wf_misses_of(&in->power);
    double possible = 0;
    for (size_t i = 0; i < in->power.size; i++)
        possible +=
            fabs(in->power.fitted[i] - sums.measured_mean) + fabs(in->power.measured[i] - sums.measured_mean);
    wf_step(in->working, "IA = 1 − %.5g / %.5g = %.5g", sums.absolute, possible,
            1 - sums.absolute / possible);
    return 1 - sums.absolute / possible;
}

const wf_metric_info wf_metric_ia = {
    .id = "ia",
    .key = "power.ia",
    .label = "IA",
    .decimals = 4,
    .better = WF_BETTER_HIGH,
    .title = "Index of agreement of the power",
    .meaning =
        POWER "It sets the misses against the largest that they could be: 1 is perfect, 0 no agreement.",
    .formula = "IA = 1 − Σ|P − O|/Σ(|P − mean O| + |O − mean O|)",
    .pairing = WF_PAIRING_POWER,
    .release = 1,
    .measure = agreement,
};

static double power_error(const wf_comparison *in)
{
    const double value = 100 * (in->fitted_w_m2 / in->measured_w_m2 - 1);
    wf_step(in->working, "error = 100 · (%.5g / %.5g − 1) = %+.2f %%", in->fitted_w_m2, in->measured_w_m2,
            value);
    return value;
}

const wf_metric_info wf_metric_power_error = {
    .id = "power_error",
    .key = "power_error_pct",
    .label = "error",
    .unit = "%",
    .decimals = 1,
    .better = WF_BETTER_NEAR_ZERO,
    .title = "Error of the power density",
    .meaning = "How far the fit's power density lies above or below the measured one. Misses in different "
               "bins can cancel, "
               "and the WAsP fit has none by design, so read it beside RRMSE.",
    .formula = "error = 100·(fitted/measured − 1)",
    .release = 1,
    .measure = power_error,
};
