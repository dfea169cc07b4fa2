/* What the instrument's step alone does to the metrics on the 1 m/s bins. */
#ifndef WF_CORE_FIT_JUDGEMENT_ALIASING_H
#define WF_CORE_FIT_JUDGEMENT_ALIASING_H

#include "core/fit/bins.h"

/* Half of the RRMSE that the rating "excellent" allows. From there on, the rating tells of the instrument. */
#define WF_ALIASING_LIMIT_PCT 5.0

/* The RRMSE that a Weibull like the sample would get against endless records of itself, rounded to the
 * sample's step. It is 0 where no step is seen. */
double wf_aliasing_pct(const wf_sample *sample, const wf_bins *power_bins);

#endif
