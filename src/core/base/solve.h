/* GSL's solvers behind status codes. */
#ifndef WF_CORE_BASE_SOLVE_H
#define WF_CORE_BASE_SOLVE_H

#include <gsl/gsl_math.h>

#include "core/base/base.h"

enum { WF_MAX_PARAMS = 5 };

/* Turns GSL's aborting error handler off, for the whole process. */
void wf_numerics_ready(void);

/* Finds a positive root by Brent's method, after widening a bracket around `guess` within the limits. */
bool wf_find_root(gsl_function equation, double guess, double low_limit, double high_limit, double *root);

/* The context of an objective is defined by the file that minimises it. */
typedef struct wf_objective {
    size_t size;
    /* Returns the value at x and fills in the gradient. Values should be of the order of 1. */
    double (*evaluate)(const struct wf_objective *self, const double *x, double *gradient);
} wf_objective;

/* Solves for a gradient under 1e-9. */
bool wf_minimise(const wf_objective *objective, double *x);

typedef struct wf_curved_point {
    double x[WF_MAX_PARAMS], value, gradient[WF_MAX_PARAMS];
    double curvature[WF_MAX_PARAMS][WF_MAX_PARAMS]; /* its lower triangle */
} wf_curved_point;

/* An objective that knows its curvature. */
typedef struct wf_curved_objective {
    size_t size;
    /* Fills in the rest of the point from its x. Where the value is not finite, nothing else is read. */
    void (*evaluate)(const struct wf_curved_objective *self, wf_curved_point *at);
} wf_curved_objective;

/* Moves x downhill by damped Newton steps, until one promises less than `least_gain`, or `steps` are taken.
 * Returns the value there. */
double wf_newton(const wf_curved_objective *objective, double *x, int steps, double least_gain);

/* Ordinary least squares, and Pearson's r; NAN where the points don't settle them. */
typedef struct wf_line {
    double slope, intercept, r;
} wf_line;

wf_line wf_fit_line(const double *x, const double *y, size_t n);

#endif
