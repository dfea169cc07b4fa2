/* The likelihood of two Weibulls, as sums over a sample's nodes. */
#ifndef WF_CORE_FIT_ESTIMATORS_REGIMES_H
#define WF_CORE_FIT_ESTIMATORS_REGIMES_H

#include "core/base/solve.h"
#include "core/fit/nodes.h"

/* The places of a mixture's parameters in a point. */
enum { WF_LOGIT_WEIGHT, WF_LOG_K1, WF_LOG_C1, WF_LOG_K2, WF_LOG_C2, WF_MIXTURE_PARAMS };

/* Fills in the point for the mean of -ln(v g(v)) over `n` records. */
void wf_mixture_surprise(wf_nodes nodes, double n, wf_curved_point *at);

/* A regime's records, their sum of ln(v/c), and their sums of (v/c)^k times ln(v/c)^0, ^1 and ^2. */
typedef struct wf_membership {
    double count, logs, moment[3];
} wf_membership;

/* Shares each record between the regimes of the point `x`. */
void wf_share_records(wf_nodes nodes, const double *x, wf_membership of[2]);

#endif
