/* A mast's anemometers day by day, on the records that they have in common. */
#ifndef WF_CORE_SERIES_CHECKS_DAYS_H
#define WF_CORE_SERIES_CHECKS_DAYS_H

#include "core/series/series.h"

typedef struct wf_mast_days {
    size_t cup_count, day_count; /* of the days that have wind enough to compare in */
    wf_sensor *cups[WF_MAX_HEIGHTS];
    size_t *first, *end; /* by day: its records */
    double *log_speed;   /* by day and then by cup: ln of the mean; NAN if the cup is missing or flagged */
} wf_mast_days;

/* With fewer than two anemometers there are no days. To be freed also after a failure. */
wf_status wf_mast_days_of(wf_series *series, wf_mast_days *days, wf_error *error);
void wf_mast_days_free(wf_mast_days *days);

static inline double *wf_log_speeds_on(const wf_mast_days *days, size_t day)
{
    return &days->log_speed[day * days->cup_count];
}

#endif
