/* One sensor's values over a period, reduced to as much as a chart can show. */
#ifndef WF_CORE_SERIES_HEALTH_OUTLINE_H
#define WF_CORE_SERIES_HEALTH_OUTLINE_H

#include "core/series/series.h"

/* Both ends are included. */
typedef struct wf_interval_s {
    int64_t first_s, last_s;
} wf_interval_s;

/* A long period is cut into WF_STRETCHES of equal time, and has one mean for every WF_STRETCHES_A_MEAN. */
enum { WF_STRETCHES = 480, WF_STRETCHES_A_MEAN = 6, WF_MOST_STRETCHES = 2 * WF_STRETCHES };

typedef struct wf_extremes {
    float least, most; /* NANs without a value */
} wf_extremes;

typedef struct wf_stretch {
    double time_s;
    wf_extremes all, flagged[WF_FLAGS];
    wf_extremes about_point; /* of the records that a mean is taken over */
    bool gap;                /* values are missing in it; for a single record, just before it */
    bool has_point;          /* the line has a point here: */
    double point_s;          /* its time, */
    double value; /* and the record's value, the mean, or one of a vane's directions; NAN for none */
} wf_stretch;

typedef struct wf_outline {
    bool each_record; /* a stretch is one value */
    double least;     /* of all its values; NAN without any */
    size_t count;
    wf_stretch stretches[WF_MOST_STRETCHES];
} wf_outline;

/* The series must have times. */
void wf_outline_of(const wf_series *series, const wf_sensor *sensor, wf_interval_s period,
                   wf_outline *outline);

#endif
