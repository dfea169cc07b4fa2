/* Descriptive statistics of a sample, calms included. NAN where one does not exist. */
#ifndef WF_CORE_FIT_SUMMARY_H
#define WF_CORE_FIT_SUMMARY_H

#include "core/fit/distribution.h"
#include "core/fit/sample.h"

typedef struct wf_summary {
    double n, mean_ms, median_ms, max_ms, sd_ms, variance, variability;
    double skewness, kurtosis; /* G1 and excess G2, the bias-adjusted forms */
    double m2, m3, m4;         /* the central moments behind them, dividing by n */
    double calm_share;
    double power_density_w_m2;
    double exceedance; /* the share of records at or above the chosen speed */
} wf_summary;

static inline double wf_power_density(double mean_cube, double rho_kg_m3)
{
    return 0.5 * rho_kg_m3 * mean_cube;
}

/* How far a value lies above another, in per cent of that other. */
static inline double wf_departure_pct(double value, double base)
{
    return 100 * (value / base - 1);
}

wf_summary wf_summarise(const wf_sample *sample, double rho_kg_m3, double exceed_ms);

wf_advice wf_rule_of_thumb(double skewness, double kurtosis);

#endif
