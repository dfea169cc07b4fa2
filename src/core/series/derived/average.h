/* Averages records over clock intervals. */
#ifndef WF_CORE_SERIES_DERIVED_AVERAGE_H
#define WF_CORE_SERIES_DERIVED_AVERAGE_H

#include "core/series/selection.h"

/* A new series of the intervals that hold at least half the records that the usual step would give them,
 * each dated at its start. A mean that holds a suspect value has its flag. An interval of 28 days or more is
 * the calendar month. */
wf_status wf_average(const wf_subset *subset, int64_t interval_s, wf_series **averaged, wf_error *error);

#endif
