/* Wind shear measured on a mast: the slope of ln(mean speed) on ln(height). */
#ifndef WF_CORE_MAST_SHEAR_H
#define WF_CORE_MAST_SHEAR_H

#include "core/mast/heights.h"

/* Only records with at least this at every height count, and none that is suspect or excluded at any. */
#define WF_SHEAR_LEAST_MS 3.0

typedef struct wf_shear {
    size_t n;
    double alpha; /* NAN without records */
    double mean_ms[WF_MAX_HEIGHTS];
} wf_shear;

wf_shear wf_shear_of(const wf_subset *subset, const wf_mast *mast);

/* `by_hour` has WF_HOURS items. The series must have times. */
void wf_shear_by_hour(const wf_subset *subset, const wf_mast *mast, wf_shear *by_hour);

/* NAN where none can be measured. */
double wf_overall_alpha(const wf_subset *subset, double hub_m);

/* Between a level and the one below it; NAN for the lowest. */
double wf_pair_alpha(const wf_mast *mast, const wf_shear *shear, size_t upper);

/* The root mean square of the pairs' departures from the overall alpha, each weighted by the span of its
 * heights. NAN with one pair. */
double wf_pair_disagreement(const wf_mast *mast, const wf_shear *shear);

#endif
