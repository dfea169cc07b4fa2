/* The Weibull probability plot, on which a Weibull is a straight line. */
#ifndef WF_CORE_FIT_ESTIMATORS_GRAPHICAL_H
#define WF_CORE_FIT_ESTIMATORS_GRAPHICAL_H

#include "core/fit/bins.h"

/* Writes x = ln u and y = ln(-ln(1 - F)) for each bin that holds records and has F < 1, where u is its upper
 * edge. The arrays have room for every bin. Returns the number of points. */
size_t wf_probability_points(const wf_bins *bins, const double *shares, double *x, double *y);

#endif
