/* Multiple imputation: several completions of a series, pooled by Rubin's rules. */
#ifndef WF_CORE_TIME_POOLING_H
#define WF_CORE_TIME_POOLING_H

#include <stdatomic.h>

#include "core/time/bootstrap.h"

typedef struct wf_pooled {
    size_t measured, filled; /* records of the selection */
    double before[WF_RESAMPLED_COUNT];
    wf_interval after[WF_RESAMPLED_COUNT];
    double missing_information[WF_RESAMPLED_COUNT]; /* the share of the variance that is due to the gaps */
} wf_pooled;

typedef struct wf_pooling {
    const wf_subset *subset;
    const wf_selection *selection; /* that gave the subset */
    wf_resampling resampling;
    int completions;
    const atomic_bool *cancel; /* may be NULL */
} wf_pooling;

/* Completion `number` of the whole series, and the part of it that the selection holds. */
wf_status wf_completion(const wf_pooling *job, int number, wf_series **completed, wf_subset *subset,
                        wf_error *error);

wf_status wf_pool(const wf_pooling *job, wf_pooled *pooled, wf_error *error);

#endif
