/* Metrics on the shares of the histogram, and on the records themselves. */
#include "core/fit/metric.h"

#define SHARES "y is a bin's share of the non-calm records, and x the fit's. "

static double rmse(const wf_comparison *in)
{
    return wf_paired_rmse(&in->shares, in->working);
}

const wf_metric_info wf_metric_rmse = {
    .id = "rmse",
    .key = "frequency.rmse",
    .label = "RMSE",
    .decimals = 4,
    .title = "Root mean square error of the shares",
    .meaning = SHARES
    "RMSE is the typical miss in one of the N bins: 0.01 is one percentage point. Lower is better. It "
    "depends on the bin width, so compare it only on the same bins.",
    .formula = "RMSE = √(Σ(y − x)²/N)",
    .judges_shape = true,
    .pairing = WF_PAIRING_SHARES,
    .release = 1,
    .measure = rmse,
};

static double r2(const wf_comparison *in)
{
    const wf_misses sums = wf_misses_of(&in->shares);
    const double value = sums.measured_spread > 1e-24 ? 1 - sums.squared / sums.measured_spread : NAN;
    wf_step(in->working, "R² = 1 − %.5g / %.5g = %.5g", sums.squared, sums.measured_spread, value);
    return value;
}

const wf_metric_info wf_metric_r2 = {
    .id = "r2",
    .key = "frequency.r2",
    .label = "R²",
    .decimals = 4,
    .better = WF_BETTER_HIGH,
    .title = "Coefficient of determination",
    .meaning = SHARES
    "R² is how much of the bars' ups and downs the fit accounts for; 1 is perfect. Nearly any hump "
    "scores above 0.9, so small differences matter.",
    .formula = "R² = 1 − Σ(y − x)²/Σ(y − mean y)²",
    .judges_shape = true,
    .pairing = WF_PAIRING_SHARES,
    .release = 1,
    .measure = r2,
};

static double correlation(const wf_comparison *in)
{
    return wf_paired_correlation(&in->shares, in->working);
}

const wf_metric_info wf_metric_r = {
    .id = "r",
    .key = "frequency.r",
    .label = "r",
    .decimals = 4,
    .better = WF_BETTER_HIGH,
    .title = "Correlation of the shares",
    .meaning = SHARES
    "Pearson's r tells whether they rise and fall together; 1 is perfect. It forgives a curve that is "
    "too flat or too sharp.",
    .formula = "r = Σ(dx·dy)/√(Σdy²·Σdx²), where d is the distance from the mean",
    .judges_shape = true,
    .pairing = WF_PAIRING_SHARES,
    .release = 1,
    .measure = correlation,
};

static double chi2_reduced(const wf_comparison *in)
{
    const double squared = wf_misses_of(&in->shares).squared,
                 freedom = (double)in->shares.size - in->param_count;
    const double value = freedom > 0 ? squared / freedom : NAN;
    wf_step(in->working, "χ² = %.5g / (%zu − %d) = %.5g", squared, in->shares.size, in->param_count, value);
    return value;
}

const wf_metric_info wf_metric_chi2_reduced = {
    .id = "chi2_reduced",
    .key = "frequency.chi2_reduced",
    .label = "χ² red.",
    .decimals = 6,
    .title = "Reduced chi-square",
    .meaning = SHARES "This is the mean squared miss over N bins, with a small charge for each of the p "
                      "parameters. Lower is better.",
    .formula = "χ² = Σ(y − x)²/(N − p)",
    .judges_shape = true,
    .pairing = WF_PAIRING_SHARES,
    .release = 1,
    .measure = chi2_reduced,
};

static double chi2_pearson(const wf_comparison *in)
{
    size_t tail = in->shares.size - 1;
    while (tail > 0 && in->windy->n * (1 - wf_windy_cdf(in->model, wf_bin_edge(in->bins, tail))) < 5)
        tail--;
    double sum = 0, tail_measured = 0;
    for (size_t i = 0; i < in->shares.size; i++)
        if (i >= tail)
            tail_measured += in->shares.measured[i];
        else if (in->shares.measured[i] != in->shares.fitted[i])
            sum += wf_square(in->shares.measured[i] - in->shares.fitted[i]) / in->shares.fitted[i];
    const double tail_fitted = 1 - wf_windy_cdf(in->model, wf_bin_edge(in->bins, tail));
    const double value = sum + wf_square(tail_measured - tail_fitted) / tail_fitted;
    wf_step(in->working, "The bins under %.4g m/s add up to %.5g; the rest are pooled.",
            wf_bin_edge(in->bins, tail), sum);
    wf_step(in->working, "χ² = %.5g + (%.5g − %.5g)²/%.5g = %.5g", sum, tail_measured, tail_fitted,
            tail_fitted, value);
    return value;
}

const wf_metric_info wf_metric_chi2_pearson = {
    .id = "chi2_pearson",
    .key = "frequency.chi2_pearson",
    .label = "χ² Pear.",
    .decimals = 4,
    .title = "Pearson's chi-square, on shares",
    .meaning = SHARES
    "Each miss is weighed against what the fit expects, so the thin bins count too. The tail is pooled "
    "until it expects five records. Lower is better. No p-value is given: wind records are not independent.",
    .formula = "χ² = Σ(y − x)²/x",
    .judges_shape = true,
    .pairing = WF_PAIRING_SHARES,
    .release = 1,
    .measure = chi2_pearson,
};

static double aic(const wf_comparison *in)
{
    const double log_likelihood = wf_windy_log_likelihood(in->model, in->windy);
    const double value = 2 * in->param_count - 2 * log_likelihood;
    wf_step(in->working, "AIC = 2·%d − 2·(%.2f) = %.2f", in->param_count, log_likelihood, value);
    return value;
}

const wf_metric_info wf_metric_aic = {
    .id = "aic",
    .key = "frequency.aic",
    .label = "AIC",
    .decimals = 0,
    .title = "Akaike's information criterion",
    .meaning = "How improbable the records are under the fit's density g, plus a charge for each of its p "
               "parameters. "
               "Lower is better, and only differences on the same records mean anything.",
    .formula = "AIC = 2p − 2·Σ ln g(v)",
    .judges_shape = true,
    .release = 1,
    .measure = aic,
};
