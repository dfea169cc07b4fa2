/* What is usual for a sensor, and the stretches in which it does not move. */
#ifndef WF_CORE_SERIES_CHECKS_HABITS_H
#define WF_CORE_SERIES_CHECKS_HABITS_H

#include "core/base/calendar.h"
#include "core/series/checks/check.h"

/* A cup that stands still logs 0 or its calibration's offset, which is under this. */
#define WF_REST_MS 1.0

/* The value that this share of the sensor's values lie under, judged on a sample of them. */
double wf_usual_value(const wf_sensor *sensor, double share);
/* The same for the size of its change from one value to the next. */
double wf_usual_change(const wf_sensor *sensor, double share);

/* The width within which a sensor counts as not moving: `widest`, or less where it usually moves little. */
double wf_still_band(const wf_sensor *sensor, double widest);

/* Values that follow one another within a band. */
typedef struct wf_plateau {
    size_t first, last, count;
    double low, high;
    int64_t duration_s; /* without its gaps */
} wf_plateau;

enum { WF_SHORTEST_PLATEAU = 12 };

/* False if the sensor has no plateau that lasts so long, which is far quicker to tell than to list them all.
 */
bool wf_may_stand_still(const wf_sensor *sensor, double band, int64_t least_s);

/* The next one of at least WF_SHORTEST_PLATEAU values from record *at on, which it moves. False at the end.
 */
bool wf_next_plateau(const wf_series *series, const wf_sensor *sensor, double band, size_t *at,
                     wf_plateau *plateau);

/* The nearest record on that side that has a value; SIZE_MAX if there is none. */
size_t wf_value_before(const wf_sensor *sensor, size_t record);
size_t wf_value_after(const wf_sensor *sensor, size_t record);

/* The time that `count` values from `first` to `last` cover. */
int64_t wf_duration_s(const wf_series *series, const wf_sensor *sensor, size_t first, size_t last,
                      size_t count);

/* Whether an anemometer's step is so coarse that it repeats itself honestly: whole knots, km/h or m/s. */
static inline bool wf_is_coarse(const wf_sensor *anemometer)
{
    /* A converted unit can hide the step, but the gaps between the lower speeds still show it. */
    const double step_ms = 0.25;
    return anemometer->resolution >= step_ms ||
           (anemometer->level_count > 4 && anemometer->level_ms[4] - anemometer->level_ms[1] >= 3 * step_ms &&
            anemometer->valid > 20 * anemometer->level_count);
}

/* Whether a plateau of an anemometer could be a calm. */
static inline bool wf_is_at_rest(const wf_sensor *anemometer, const wf_plateau *plateau)
{
    return wf_is_coarse(anemometer) ? plateau->high == 0 : plateau->high < WF_REST_MS;
}

#endif
