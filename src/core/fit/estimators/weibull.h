/* Steps that several Weibull estimators share. */
#ifndef WF_CORE_FIT_ESTIMATORS_WEIBULL_H
#define WF_CORE_FIT_ESTIMATORS_WEIBULL_H

#include "core/fit/estimator.h"

#define WF_LEAST_SHAPE 0.05
#define WF_MOST_SHAPE 1e5

/* k = (sd / mean)^-1.086 */
double wf_justus_shape(const wf_speeds *speeds, wf_working *working);

/* c = mean / Gamma(1 + 1/k) */
double wf_scale_from_mean(double mean_ms, double k, wf_working *working);

/* c = mean(v^k)^(1/k) */
double wf_scale_from_power_mean(const wf_speeds *speeds, double k, wf_working *working);

/* Maximum likelihood on positive speeds; it reads their logarithms, counts, n, mean and sd. */
wf_status wf_weibull_likeliest(const wf_speeds *speeds, wf_working *working, wf_weibull *weibull,
                               wf_error *reason);

/* Solves an estimator's equation for k. */
wf_status wf_solve_shape(gsl_function equation, const wf_speeds *speeds, double *k, wf_error *reason);

#endif
