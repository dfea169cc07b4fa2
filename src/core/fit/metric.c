#include "core/fit/metric.h"

const wf_metric_info *const wf_metrics[WF_METRICS] = {
    [WF_METRIC_RMSE] = &wf_metric_rmse,
    [WF_METRIC_R2] = &wf_metric_r2,
    [WF_METRIC_R] = &wf_metric_r,
    [WF_METRIC_CHI2_REDUCED] = &wf_metric_chi2_reduced,
    [WF_METRIC_CHI2_PEARSON] = &wf_metric_chi2_pearson,
    [WF_METRIC_KS] = &wf_metric_ks,
    [WF_METRIC_AIC] = &wf_metric_aic,
    [WF_METRIC_MAPE] = &wf_metric_mape,
    [WF_METRIC_MABE] = &wf_metric_mabe,
    [WF_METRIC_POWER_RMSE] = &wf_metric_power_rmse,
    [WF_METRIC_RRMSE] = &wf_metric_rrmse,
    [WF_METRIC_POWER_R] = &wf_metric_power_r,
    [WF_METRIC_IA] = &wf_metric_ia,
    [WF_METRIC_POWER_ERROR] = &wf_metric_power_error,
};

double wf_metric_badness(wf_metric metric, double value)
{
    if (!isfinite(value))
        return INFINITY;
    const wf_better better = wf_metrics[metric]->better;
    return better == WF_BETTER_HIGH ? -value : better == WF_BETTER_NEAR_ZERO ? fabs(value) : value;
}

const char *wf_rrmse_rating(double rrmse_pct)
{
    if (isnan(rrmse_pct))
        return NULL;
    return rrmse_pct < 10 ? "excellent" : rrmse_pct < 20 ? "good" : rrmse_pct < 30 ? "fair" : "poor";
}

wf_misses wf_misses_of(const wf_paired *pairs)
{
    wf_misses sums = {0};
    for (size_t i = 0; i < pairs->size; i++) {
        sums.squared += wf_square(pairs->fitted[i] - pairs->measured[i]);
        sums.absolute += fabs(pairs->fitted[i] - pairs->measured[i]);
        sums.measured_mean += pairs->measured[i] / (double)pairs->size;
    }
    for (size_t i = 0; i < pairs->size; i++)
        sums.measured_spread += wf_square(pairs->measured[i] - sums.measured_mean);
    return sums;
}

double wf_paired_rmse(const wf_paired *pairs, wf_working *working)
{
    const double squared = wf_misses_of(pairs).squared, rmse = sqrt(squared / (double)pairs->size);
    wf_step(working, "RMSE = √(%.5g / %zu) = %.5g", squared, pairs->size, rmse);
    return rmse;
}

double wf_paired_correlation(const wf_paired *pairs, wf_working *working)
{
    const wf_line line = wf_fit_line(pairs->measured, pairs->fitted, pairs->size);
    const double spread = wf_misses_of(pairs).measured_spread, products = line.slope * spread;
    wf_step(working, "r = %.5g / √(%.5g · %.5g) = %.5g", products, spread,
            wf_square(products / line.r) / spread, line.r);
    return line.r;
}
