/* Synthetic series and analyses for tests. */
#ifndef WF_SUPPORT_MADE_H
#define WF_SUPPORT_MADE_H

#include "analysis/analysis.h"
#include "analysis/options/options.h"
#include "support/expect.h"

typedef struct wf_columns_made {
    size_t count;
    const double *speed_ms;
    const double *direction_deg; /* may be NULL, like the times */
    const int64_t *time_s;
    int64_t start_s, step_s; /* without time_s; a step of 0 leaves the times out */
} wf_columns_made;

wf_series *wf_make_series(wf_columns_made columns);
/* Any sensor but an anemometer becomes the partner of the first. */
void wf_add_made_sensor(wf_series *series, wf_sensor_role role, double height_m, const double *values);

/* Hourly from 2021, with nothing but autocorrelation, and not rounded. */
wf_simulation wf_plain_design(double k, double c_ms, size_t count, double correlation, unsigned long seed);
wf_series *wf_make_simulated(wf_simulation design);

/* The series' speeds by record, from malloc. */
double *wf_speeds_of(const wf_series *series);

/* `options` as for wf_options_apply; "" for none. wf_unmake frees it, and the series if one is given. */
wf_analysis *wf_make_analysis(const wf_series *series, const char *options);
void wf_unmake(wf_analysis *analysis, wf_series *series);

const wf_fit *wf_fit_named(wf_analysis *analysis, const char *id);
int64_t wf_day(int year, int month, int day);

#endif
