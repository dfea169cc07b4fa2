/* What needs several whole years: the spread of the annual energy, and the extreme wind. */
#ifndef WF_CORE_SITE_YEARS_H
#define WF_CORE_SITE_YEARS_H

#include "core/time/bootstrap.h"

#define WF_WELL_COVERED 0.8
enum { WF_LEAST_EXTREME_YEARS = 7, WF_LEAST_SPREAD_YEARS = 3 };

/* The calendar years of a subset that are well covered. */
typedef struct wf_whole_years {
    size_t count;
    int year[WF_YEARS];
    double max_ms[WF_YEARS], gross_kwh[WF_YEARS];
} wf_whole_years;

/* Of `rules` it uses the scaling, the density and the turbine. */
wf_status wf_whole_years_of(const wf_subset *subset, const wf_selection *selection,
                            const wf_resampling *rules, wf_whole_years *years, wf_error *error);

/* The deviation of their energies, as a share of the mean; NAN with under WF_LEAST_SPREAD_YEARS years. */
double wf_energy_spread(const wf_whole_years *years);

typedef struct wf_gumbel {
    double mode_ms, scale_ms;
    size_t years;
} wf_gumbel;

/* By L-moments of the annual maxima. */
wf_status wf_gumbel_of(const wf_whole_years *years, wf_gumbel *gumbel, wf_error *reason);

/* The speed exceeded once in so many years, with a 95 % interval. */
wf_interval wf_return_level(const wf_gumbel *gumbel, double period_years);

#endif
