/* The state of each sensor over the whole record, with the user's marks and before any selection. */
#ifndef WF_ANALYSIS_RESULTS_SENSORS_HEALTH_H
#define WF_ANALYSIS_RESULTS_SENSORS_HEALTH_H

#include "analysis/results/records/faults.h"
#include "core/series/health/recovery.h"

typedef struct wf_sensor_health {
    const wf_sensor *sensor;
    double recovery;                      /* NAN without a time step */
    double suspect_share, excluded_share; /* of its values */
    wf_slices slices;                     /* all zero without times */
    size_t span_count;
    wf_flagged *spans;     /* suspect or excluded, in time order */
    wf_flagged *by_length; /* the same, with the longest first */
    wf_flag main_cause;    /* of its longest suspect span; WF_FLAG_NONE without one */
    const wf_fault *fault; /* NULL if the selection holds none of its suspect values */
} wf_sensor_health;

typedef struct wf_health {
    wf_time_span span; /* that the slices cover */
    size_t count;
    wf_sensor_health *items; /* in the order of the station's sensors */
} wf_health;

/* It exists also when the selection is empty. */
const wf_health *wf_analysis_health(wf_analysis *analysis, wf_error *reason);

#endif
