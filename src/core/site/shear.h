/* Wind shear measured on a mast: the slope of ln(mean speed) on ln(height). */
#ifndef WF_CORE_SITE_SHEAR_H
#define WF_CORE_SITE_SHEAR_H

#include "core/series/selection.h"

/* Only records with at least this at every height count, and none that is suspect or excluded at any. */
#define WF_SHEAR_LEAST_MS 3.0

typedef struct wf_shear {
    size_t n;
    double alpha; /* NAN without records */
    double mean_ms[WF_MAX_HEIGHTS];
} wf_shear;

typedef struct wf_mast {
    size_t height_count;                     /* under 2: no shear can be measured */
    const wf_sensor *levels[WF_MAX_HEIGHTS]; /* ascending; one for each height */
    const wf_sensor *trusted;                /* the one whose suspect speeds count; usually NULL */
} wf_mast;

/* The heights that are sound for much of the subset. */
wf_mast wf_mast_of(const wf_subset *subset);
/* The same as if one anemometer had no suspects, which shows what they would do. */
wf_mast wf_mast_trusting(const wf_subset *subset, const wf_sensor *trusted);
wf_shear wf_shear_of(const wf_subset *subset, const wf_mast *mast);

/* `by_hour` has WF_HOURS items. The series must have times. */
void wf_shear_by_hour(const wf_subset *subset, const wf_mast *mast, wf_shear *by_hour);

/* NAN where none can be measured. */
double wf_overall_alpha(const wf_subset *subset);

#endif
