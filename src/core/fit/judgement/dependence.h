/* How much less a run of wind records tells than as many independent ones would. */
#ifndef WF_CORE_FIT_JUDGEMENT_DEPENDENCE_H
#define WF_CORE_FIT_JUDGEMENT_DEPENDENCE_H

#include "core/fit/sample.h"

/* How many non-calm records are worth one independent record for judging a distribution's shape: at least 1.
 * `sample` is that of the subset. */
double wf_dependence_of(const wf_subset *subset, const wf_sample *sample);

#endif
