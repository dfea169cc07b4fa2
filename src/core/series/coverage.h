/* Coverage: the valid records, over those that the usual time step would give. */
#ifndef WF_CORE_SERIES_COVERAGE_H
#define WF_CORE_SERIES_COVERAGE_H

#include "core/series/selection.h"

/* Of the whole calendar period, within the selection's years and months; NAN without a time step. A period
 * of any year spans the years of the record. */
double wf_coverage(const wf_series *series, const wf_selection *selection, wf_period period);

/* The same from the first record to the last, so that a record is not blamed for when it began. */
double wf_span_coverage(const wf_series *series, const wf_selection *selection);
/* The same for the series of a subset that the selection gave, with the help of its memo. */
double wf_subset_coverage(const wf_subset *subset, const wf_selection *selection);

static inline bool wf_step_is_monthly(int64_t step_s)
{
    return step_s >= 28 * WF_DAY_S;
}

/* As "10 min", "1 h", "1 day" or "1 month". */
void wf_step_text(int64_t step_s, char *out, size_t size);

#endif
