/* Changes that a person makes to a station's sensors. They work on a borrowed series, and leave its lender as
 * it was. */
#ifndef WF_CORE_SERIES_CLEANING_H
#define WF_CORE_SERIES_CLEANING_H

#include "core/series/series.h"

/* From `from_s` up to, but without, `end_s`. */
typedef struct wf_time_span {
    int64_t from_s, end_s;
} wf_time_span;

/* Gives the sensor's values in the span WF_FLAG_EXCLUDED, or WF_FLAG_NONE, whatever they had. Adds their
 * number to *count. */
wf_status wf_set_flags(wf_series *borrowed, size_t sensor, wf_time_span span, wf_flag flag, size_t *count,
                       wf_error *error);

typedef struct wf_calibration {
    double slope, offset; /* the slope is positive */
} wf_calibration;

/* value * slope + offset. A direction goes round the circle. A speed stays within 0 to 75 m/s, and one of 0
 * stays 0, as a cup at rest has no offset to add. A deviation takes the slope of its anemometer. */
wf_status wf_calibrate(wf_series *borrowed, size_t sensor, wf_calibration calibration, wf_error *error);

/* Takes out of every sensor but the anemometers the values that are excluded or impossible, and, if asked,
 * all that are suspect. Speeds stay, for a selection to pass over. */
wf_status wf_blank_flagged(wf_series *borrowed, bool suspects_too, wf_error *error);
/* Whether that would take out anything. */
bool wf_has_blankable(const wf_series *series, bool suspects_too);

#endif
