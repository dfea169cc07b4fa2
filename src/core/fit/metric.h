/* Measures of how well a model follows a sample. */
#ifndef WF_CORE_FIT_METRIC_H
#define WF_CORE_FIT_METRIC_H

#include "core/base/working.h"
#include "core/fit/bins.h"
#include "core/fit/distribution.h"
#include "windfit/figures.h"

/* X(name) stands for the descriptor wf_metric_name. A metric's place here is its value as a wf_metric, which
 * the library's users have compiled in, so a new one goes at the end. */
/* clang-format off */
#define WF_METRIC_LIST(X) \
    X(rmse) \
    X(r2) \
    X(r) \
    X(chi2_reduced) \
    X(chi2_pearson) \
    X(ks) \
    X(aic) \
    X(mape) \
    X(mabe) \
    X(power_rmse) \
    X(rrmse) \
    X(power_r) \
    X(ia) \
    X(power_error)
/* clang-format on */

#define WF_NUMBER_METRIC(name) WF_METRIC_AT_##name,
enum { WF_METRIC_LIST(WF_NUMBER_METRIC) WF_METRICS };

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

/* The pairs of a comparison that a metric is worked out from, which its explanation lists. */
typedef enum wf_pairing { WF_PAIRING_NONE, WF_PAIRING_SHARES, WF_PAIRING_POWER } wf_pairing;

typedef struct wf_metric_info {
    const char *id;  /* for --rank */
    const char *key; /* the path in a fit's JSON */
    const char *label, *unit;
    int decimals;
    wf_better better;
    bool judges_shape; /* of the distribution of speeds; the others judge the power */
    wf_pairing pairing;
    unsigned release; /* that first had its CSV column, counting from 1; 0 until it is released */
    const char *title, *meaning, *formula;
    double (*measure)(const wf_comparison *in); /* NAN where it does not exist */
} wf_metric_info;

/* In the order of wf_metric. */
extern const wf_metric_info *const wf_metrics[WF_METRICS];

#define WF_DECLARE_METRIC(name) extern const wf_metric_info wf_metric_##name;
WF_METRIC_LIST(WF_DECLARE_METRIC)

/* Lower is better; a value that does not exist comes last. */
double wf_metric_badness(wf_metric metric, double value);

typedef enum wf_rating {
    WF_RATING_EXCELLENT,
    WF_RATING_GOOD,
    WF_RATING_FAIR,
    WF_RATING_POOR,
    WF_RATING_NONE
} wf_rating;

wf_rating wf_rrmse_rating(double rrmse_pct);

/* As "excellent"; NULL for WF_RATING_NONE. */
const char *wf_rating_name(wf_rating rating);

/* Sums over the bins, which the metrics share. */
typedef struct wf_misses {
    double squared, absolute;              /* of fitted - measured */
    double measured_mean, measured_spread; /* the spread is the sum of squares about the mean */
} wf_misses;

wf_misses wf_misses_of(const wf_paired *pairs);
double wf_paired_rmse(const wf_paired *pairs, wf_working *working);
double wf_paired_correlation(const wf_paired *pairs, wf_working *working);

#endif
