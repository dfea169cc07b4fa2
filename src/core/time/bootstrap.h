/* 95 % intervals from a bootstrap of whole blocks of time. */
#ifndef WF_CORE_TIME_BOOTSTRAP_H
#define WF_CORE_TIME_BOOTSTRAP_H

#include "core/fit/sample.h"

typedef enum wf_resampled {
    WF_RESAMPLED_MEAN,
    WF_RESAMPLED_K, /* of the Weibull ML fit, like c */
    WF_RESAMPLED_C,
    WF_RESAMPLED_POWER_DENSITY,
    WF_RESAMPLED_ENERGY, /* gross, in kWh a year */
    WF_RESAMPLED_COUNT
} wf_resampled;

enum { WF_REPLICATES = 1000, WF_LEAST_BLOCKS = 4 };

/* All but the estimate are NAN where the record gives no interval. */
typedef struct wf_interval {
    double estimate, standard_error, low, high;
} wf_interval;

/* Half of the interval's width, in per cent of the estimate. */
static inline double wf_margin_pct(const wf_interval *interval)
{
    return 50 * (interval->high - interval->low) / fabs(interval->estimate);
}

typedef struct wf_uncertainty {
    wf_interval of[WF_RESAMPLED_COUNT];
    size_t block_count;
    double block_days;
    double freedom; /* degrees of freedom; NAN with under WF_LEAST_BLOCKS blocks */
} wf_uncertainty;

typedef struct wf_turbine wf_turbine;

typedef struct wf_resampling {
    wf_scaling scaling;
    double rho_kg_m3;
    const wf_turbine *turbine; /* may be NULL */
    void (*powers)(const wf_turbine *turbine, const double *speed_ms, size_t size, double factor,
                   double rho_kg_m3, double *power_kw);
    unsigned long seed;
    int replicates;
} wf_resampling;

wf_status wf_bootstrap(const wf_subset *subset, const wf_resampling *rules, wf_uncertainty *uncertainty,
                       wf_error *error);

#endif
