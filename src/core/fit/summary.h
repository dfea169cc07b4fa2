/* Descriptive statistics of a sample, calms included. NAN where one does not exist. */
#ifndef WF_CORE_FIT_SUMMARY_H
#define WF_CORE_FIT_SUMMARY_H

#include "core/fit/sample.h"

typedef struct wf_summary {
    double n, mean_ms, median_ms, max_ms, sd_ms, variance, variability;
    double skewness, kurtosis; /* G1 and excess G2, the bias-adjusted forms */
    double m2, m3, m4;         /* the central moments behind them, dividing by n */
    double calm_share;
    double power_density_w_m2;
    double exceedance; /* the share of records at or above the chosen speed */
} wf_summary;

wf_summary wf_summarise(const wf_sample *sample, double rho_kg_m3, double exceed_ms);

/* Which families Catatumbo's rule of thumb expects to fit. */
typedef enum wf_advice { WF_ADVICE_NONE, WF_ADVICE_HEAVY_TAIL, WF_ADVICE_WEIBULL } wf_advice;

wf_advice wf_rule_of_thumb(double skewness, double kurtosis);

#endif
