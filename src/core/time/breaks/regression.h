/* Least squares of a track on its calendar months, a set of steps and perhaps a line. */
#ifndef WF_CORE_TIME_BREAKS_REGRESSION_H
#define WF_CORE_TIME_BREAKS_REGRESSION_H

#include "core/time/breaks/days.h"

enum { WF_MAX_STEPS = 8 };

typedef struct wf_staircase {
    size_t count;
    size_t at[WF_MAX_STEPS + 1]; /* the first place in the track after each step, in any order */
    bool sloped;
} wf_staircase;

typedef struct wf_regression {
    const wf_track *track;
    size_t years, seasons; /* the calendar years and calendar months that the track touches */
    double season_months[WF_MONTHS];
    double *anomaly;

    /* Of the last fit. */
    size_t terms;
    double *basis, *residual;     /* the terms made orthonormal, one after another; what they leave */
    double squares;               /* of the residuals */
    double freedom;               /* years, less the terms and the level */
    double variance;              /* n times the variance of a mean of n months, where n is a year or more */
    double last_size, last_error; /* of the last step; the error is infinite if the others determine it */

    double *gain; /* set by wf_regression_scan */
} wf_regression;

/* To be freed also after a failure. */
wf_status wf_regression_start(wf_regression *regression, const wf_track *track, wf_error *error);
void wf_regression_free(wf_regression *regression);

void wf_regression_fit(wf_regression *regression, const wf_staircase *stairs);

/* Sets `gain`, for each place from 1, to the squares that a further step there would take off the last fit.
 */
void wf_regression_scan(wf_regression *regression);

#endif
