/* The trend of the monthly means. Slopes are in m/s a month. */
#ifndef WF_CORE_TIME_TREND_H
#define WF_CORE_TIME_TREND_H

#include "core/base/solve.h"
#include "core/time/cycles.h"

/* Any two years lie on a line, so it takes most of a third to tell a trend from a windy year. */
#define WF_LEAST_TREND_YEARS 2.5

typedef struct wf_trend {
    wf_line plain;
    /* With each calendar month's own level taken out, and a 95 % interval. NAN on a short record; the
     * interval needs more than the slope does. */
    double slope, low, high;
    double autocorrelation, effective_months;
    double years;                             /* the months over the calendar months among them */
    double margin_by_months, margin_by_years; /* the interval takes the wider */
} wf_trend;

wf_trend wf_trend_of(const wf_monthly *monthly);

typedef enum wf_tendency {
    WF_TENDENCY_UNKNOWN,
    WF_TENDENCY_NONE,
    WF_TENDENCY_RISING,
    WF_TENDENCY_FALLING
} wf_tendency;

/* Unknown without an interval, and none where the interval includes 0. */
wf_tendency wf_tendency_of(const wf_trend *trend);

#endif
