/* How far each anemometer stands, day by day, from where its neighbours put it. */
#ifndef WF_CORE_SERIES_CHECKS_DEPARTURE_H
#define WF_CORE_SERIES_CHECKS_DEPARTURE_H

#include "core/series/checks/days.h"

/* In logarithms, so that -0.22 is a cup that reads a fifth too low. */
typedef struct wf_cup_departure {
    double size;     /* NAN on a day when it cannot be compared */
    uint8_t witness; /* the nearest cup that it was compared with */
    bool lone;       /* there was no second one */
} wf_cup_departure;

typedef struct wf_comparer {
    const wf_mast_days *days;
    double usual[WF_MAX_HEIGHTS][WF_MAX_HEIGHTS]; /* ln of one cup's speed over another's; NAN until needed */
    double *scratch;                              /* one for each day */
} wf_comparer;

/* Call it again when the days have changed. */
void wf_comparer_reset(wf_comparer *comparer);
double wf_usual_log_ratio(wf_comparer *comparer, size_t cup, size_t other);
/* `departures` has an item for each day. */
void wf_departures_of(wf_comparer *comparer, size_t cup, wf_cup_departure *departures);

#endif
