/* Measures of how well a model follows a sample. */
#ifndef WF_CORE_FIT_METRIC_H
#define WF_CORE_FIT_METRIC_H

#include "core/base/working.h"
#include "core/fit/bins.h"
#include "core/fit/distribution.h"
#include "windfit/figures.h"

enum { WF_METRICS = WF_METRIC_POWER_ERROR + 1 };

/* Measured and fitted values, bin by bin. */
typedef struct wf_paired {
    size_t size;
    double *measured, *fitted;
} wf_paired;

typedef struct wf_comparison {
    const wf_model *model;
    int param_count;
    const wf_speeds *windy;
    const wf_bins *bins;
    wf_paired shares; /* of the non-calm records, on `bins` */
    wf_paired power;  /* W/m2 on the 1 m/s bins */
    double measured_w_m2, fitted_w_m2;
    wf_working *working; /* may be NULL */
} wf_comparison;

typedef enum wf_better { WF_BETTER_LOW, WF_BETTER_HIGH, WF_BETTER_NEAR_ZERO } wf_better;

typedef struct wf_metric_info {
    const char *id;  /* for --rank */
    const char *key; /* the path in a fit's JSON */
    const char *label, *unit;
    int decimals;
    wf_better better;
    const char *title, *meaning, *formula;
    double (*measure)(const wf_comparison *in); /* NAN where it does not exist */
} wf_metric_info;

/* In the order of wf_metric. */
extern const wf_metric_info *const wf_metrics[WF_METRICS];

extern const wf_metric_info wf_metric_rmse, wf_metric_r2, wf_metric_r, wf_metric_chi2_reduced,
    wf_metric_chi2_pearson, wf_metric_ks, wf_metric_aic, wf_metric_mape, wf_metric_mabe, wf_metric_power_rmse,
    wf_metric_rrmse, wf_metric_power_r, wf_metric_ia, wf_metric_power_error;

/* Lower is better; a value that does not exist comes last. */
double wf_metric_badness(wf_metric metric, double value);

/* "excellent", "good", "fair" or "poor"; NULL for NAN. */
const char *wf_rrmse_rating(double rrmse_pct);

/* Sums over the bins, which the metrics share. */
typedef struct wf_misses {
    double squared, absolute;              /* of fitted - measured */
    double measured_mean, measured_spread; /* the spread is the sum of squares about the mean */
} wf_misses;

wf_misses wf_misses_of(const wf_paired *pairs);
double wf_paired_rmse(const wf_paired *pairs, wf_working *working);
double wf_paired_correlation(const wf_paired *pairs, wf_working *working);

#endif
