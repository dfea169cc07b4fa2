/* A long-term climate as a series of speeds and directions, for other programs to take. */
#ifndef WF_CORE_ESTIMATE_CLIMATE_H
#define WF_CORE_ESTIMATE_CLIMATE_H

#include "core/estimate/longterm.h"

/* The subset's times and directions, each with the speed that has its rank among `climate`, times `factor`.
 */
wf_status wf_ranked_series(const wf_subset *subset, const wf_speeds *climate, double factor,
                           wf_series **series, wf_error *error);

/* The relation's prediction at each of the reference's times. The reference's directions are turned by their
 * mean angle to the site's. */
wf_status wf_predicted_series(const wf_subset *site, const wf_long_term *relation, wf_series **series,
                              wf_error *error);

#endif
