/* Mean speeds by month and by hour. The series must have times. */
#ifndef WF_CORE_TIME_CYCLES_H
#define WF_CORE_TIME_CYCLES_H

#include "core/base/mean.h"
#include "core/series/selection.h"

typedef struct wf_cycles {
    wf_mean by_month[WF_MONTHS];
    wf_mean by_hour[WF_HOURS];
    wf_mean by_month_and_hour[WF_MONTHS][WF_HOURS];
} wf_cycles;

void wf_cycles_of(const wf_subset *subset, double factor, wf_cycles *cycles);

/* The same for speeds in time order that are not yet a series. */
void wf_cycles_of_values(const int64_t *time_s, const double *speed_ms, size_t count, wf_cycles *cycles);

/* With February at 28.25, so that the twelve add up to a mean year. */
double wf_mean_month_days(int month);

/* The twelve pooled months weighted by their days; NAN unless each has records. */
double wf_mean_of_monthly_means(const wf_cycles *cycles);

/* The part of a year's amount that falls in this month. */
double wf_month_part(double yearly, int month);

/* The hour with the highest mean speed; -1 without records. */
int wf_windiest_hour(const wf_cycles *cycles);

/* In W/m2; NAN without records. */
double wf_mean_power_density(wf_mean mean, double rho_kg_m3);

/* The months that hold records, in time order. */
typedef struct wf_monthly {
    size_t count;
    double *month_number; /* from 0; gaps keep their numbers */
    double *mean_ms;
    int first_month_index;
} wf_monthly;

wf_status wf_monthly_of(const wf_subset *subset, double factor, wf_monthly *monthly, wf_error *error);
void wf_monthly_free(wf_monthly *monthly);

#endif
