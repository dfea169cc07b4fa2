/* How much of a station's time one sensor has values for, and when it has none. Each needs times. */
#ifndef WF_CORE_SERIES_HEALTH_RECOVERY_H
#define WF_CORE_SERIES_HEALTH_RECOVERY_H

#include "core/series/cleaning.h"

/* From the first record of any sensor to one step after the last. */
wf_time_span wf_clock_span(const wf_series *series);

/* The sensor's steps that hold a value, over its steps in the clock's span; 0 to 1. NAN without a step. */
double wf_recovery(const wf_series *series, const wf_sensor *sensor);

/* Whether a value is missing between two that lie this far apart. */
static inline bool wf_is_gap(int64_t apart_s, int64_t step_s)
{
    return 2 * apart_s > 3 * step_s;
}

enum { WF_SLICES = 720 };

/* The clock's span in equal slices. */
typedef struct wf_slices {
    float missing[WF_SLICES]; /* the share of each without values */
    uint8_t flag[WF_SLICES];  /* that of its shortest flagged span, so that a long fault hides no short one */
} wf_slices;

void wf_slice_sensor(const wf_series *series, const wf_sensor *sensor, wf_slices *slices);

#endif
