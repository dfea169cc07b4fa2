/* The trend of the monthly means. Slopes are in m/s a month. */
#ifndef WF_CORE_TIME_TREND_H
#define WF_CORE_TIME_TREND_H

#include "core/base/solve.h"
#include "core/time/cycles.h"

typedef struct wf_trend {
    wf_line plain;
    /* With each calendar month's own level taken out, and a 95 % interval. NAN on a short record. */
    double slope, low, high;
    double autocorrelation, effective_months;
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
