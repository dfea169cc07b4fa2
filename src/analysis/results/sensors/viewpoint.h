/* Which sensor a person looks at, over what period, and what lies there. */
#ifndef WF_ANALYSIS_RESULTS_SENSORS_VIEWPOINT_H
#define WF_ANALYSIS_RESULTS_SENSORS_VIEWPOINT_H

#include "analysis/analysis.h"
#include "core/series/health/outline.h"
#include "core/series/health/pair.h"

/* All zero is the anemometer in use over the selected period, with the cursor in its middle. */
typedef struct wf_viewpoint {
    size_t sensor;        /* 1 + its index; 0 for the anemometer in use */
    size_t neighbour;     /* counts round its neighbours, from the nearest */
    wf_interval_s window; /* empty for the whole period */
    bool has_cursor, has_span;
    int64_t cursor_s;
    wf_interval_s span; /* that is chosen for marking */
} wf_viewpoint;

bool wf_same_viewpoint(const wf_viewpoint *one, const wf_viewpoint *other);
const wf_sensor *wf_viewed_sensor(const wf_series *series, const wf_viewpoint *viewpoint);
/* `other` is NULL if the sensor has no neighbour. */
wf_pair wf_viewed_pair(const wf_series *series, const wf_viewpoint *viewpoint);
/* The vane that gives a pair's directions; NULL if there is none. */
const wf_sensor *wf_vane_for(wf_pair pair);

/* The rest need a series with times. */

/* From the first record of the selected years and months to the last; all records if they hold none. */
wf_interval_s wf_viewed_period(const wf_series *series, const wf_selection *selection);
/* The same viewpoint, with a window within that period and the cursor on a record in the window. */
wf_viewpoint wf_settled_viewpoint(const wf_series *series, const wf_selection *selection,
                                  wf_viewpoint viewpoint);
/* The record nearest in time. */
size_t wf_record_near(const wf_series *series, int64_t time_s);
size_t wf_values_within(const wf_series *series, const wf_sensor *sensor, wf_interval_s interval);

typedef struct wf_landmark {
    wf_flag flag; /* WF_FLAG_NONE if there is no such span */
    wf_interval_s span;
} wf_landmark;

/* The viewed sensor's flagged spans on either side of the cursor, within the period. Until the cursor has
 * been placed, they are the last and the first. A span that is chosen already is passed over. */
typedef struct wf_landmarks {
    wf_landmark earlier, later;
} wf_landmarks;

wf_landmarks wf_analysis_landmarks(const wf_analysis *analysis, const wf_viewpoint *viewpoint);

#endif
