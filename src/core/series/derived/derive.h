/* Makes a series from another one's records. */
#ifndef WF_CORE_SERIES_DERIVED_DERIVE_H
#define WF_CORE_SERIES_DERIVED_DERIVE_H

#include "core/series/series.h"

/* A series being filled. The caller sets the times and the count, and puts a value for every sensor. */
typedef struct wf_draft {
    wf_series *series;
    size_t chosen;                    /* the anemometer in use */
    double *speed_ms[WF_MAX_SENSORS]; /* by sensor; NULL unless it is an anemometer */
} wf_draft;

/* With the station, source and sensors of `from`, room for `capacity` records and none yet. Where a sensor
 * has flags, the draft has room for them. */
wf_status wf_draft_begin(const wf_series *from, size_t capacity, wf_draft *draft, wf_error *error);
/* Either of these ends it. After a failure *series is NULL. */
wf_status wf_draft_finish(wf_draft *draft, wf_series **series, wf_error *error);
void wf_draft_discard(wf_draft *draft);

static inline void wf_draft_put(const wf_draft *draft, size_t sensor, size_t record, double value)
{
    if (draft->speed_ms[sensor])
        draft->speed_ms[sensor][record] = value;
    else
        draft->series->sensors[sensor].values.plain[record] = (float)value;
}

#endif
