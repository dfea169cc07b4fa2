#include "core/fit/metric.h"

_Static_assert((int)WF_METRIC_AT_power_error == (int)WF_METRIC_POWER_ERROR,
               "a new metric goes at the end of the list");

#define ADDRESS(name) &wf_metric_##name,

const wf_metric_info *const wf_metrics[WF_METRICS] = {WF_METRIC_LIST(ADDRESS)};

double wf_metric_badness(wf_metric metric, double value)
{
    if (!isfinite(value))
        return INFINITY;
    const wf_better better = wf_metrics[metric]->better;
    return better == WF_BETTER_HIGH ? -value : better == WF_BETTER_NEAR_ZERO ? fabs(value) : value;
}

wf_rating wf_rrmse_rating(double rrmse_pct)
{
    if (isnan(rrmse_pct))
        return WF_RATING_NONE;
    return rrmse_pct < 10   ? WF_RATING_EXCELLENT
           : rrmse_pct < 20 ? WF_RATING_GOOD
           : rrmse_pct < 30 ? WF_RATING_FAIR
                            : WF_RATING_POOR;
}

const char *wf_rating_name(wf_rating rating)
{
    static const char *const names[] = {"excellent", "good", "fair", "poor", [WF_RATING_NONE] = NULL};
    return names[rating];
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
