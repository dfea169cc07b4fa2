#include "core/site/years.h"

#include <gsl/gsl_cdf.h>
#include <gsl/gsl_sort.h>
#include <gsl/gsl_statistics_double.h>
#include <string.h>

#include "core/series/coverage.h"
#include "core/site/energy.h"

static wf_status add_year(const wf_subset *subset, int year, const wf_resampling *rules,
                          wf_whole_years *years, wf_error *error)
{
    wf_subset part;
    wf_sample sample = {0};
    wf_status status = wf_subset_of_period(subset, (wf_period){.year = year}, &part, error);
    if (status == WF_OK)
        status = wf_sample_of_subset(&part, rules->scaling, &sample, error);
    if (status == WF_OK && part.count > 0 && years->count < WF_YEARS) {
        years->year[years->count] = year;
        years->max_ms[years->count] = sample.all.speed_ms[sample.all.size - 1];
        years->gross_kwh[years->count++] =
            rules->turbine ? wf_yield_of_speeds(rules->turbine, &sample.all, 1, rules->rho_kg_m3).gross_kwh
                           : NAN;
    }
    wf_sample_free(&sample);
    wf_subset_free(&part);
    return status;
}

wf_status wf_whole_years_of(const wf_subset *subset, const wf_selection *selection,
                            const wf_resampling *rules, wf_whole_years *years, wf_error *error)
{
    years->count = 0;
    if (!subset->series->time_s || subset->run_count == 0 || subset->series->source.typical_year)
        return WF_OK;
    const int first = subset->runs[0].month_index / WF_MONTHS,
              last = subset->runs[subset->run_count - 1].month_index / WF_MONTHS;
    wf_status status = WF_OK;
    for (int year = first; status == WF_OK && year <= last; year++)
        if (wf_coverage(subset->series, selection, (wf_period){.year = year}) >= WF_WELL_COVERED)
            status = add_year(subset, year, rules, years, error);
    return status;
}

/* Against the mean, as a year may make nothing. */
double wf_energy_spread(const wf_whole_years *years)
{
    if (years->count < WF_LEAST_SPREAD_YEARS)
        return NAN;
    const double mean_kwh = gsl_stats_mean(years->gross_kwh, 1, years->count);
    return mean_kwh > 0 ? gsl_stats_sd(years->gross_kwh, 1, years->count) / mean_kwh : NAN;
}

wf_status wf_gumbel_of(const wf_whole_years *years, wf_gumbel *gumbel, wf_error *reason)
{
    if (years->count < WF_LEAST_EXTREME_YEARS)
        return wf_fail(reason, WF_ERR_NO_RESULT,
                       "the 50-year wind needs the maxima of at least %d years with %.0f %% coverage, and "
                       "the selection has %zu",
                       WF_LEAST_EXTREME_YEARS, 100 * WF_WELL_COVERED, years->count);
    double maxima[WF_YEARS], second_l_moment = 0;
    const double n = (double)years->count;
    memcpy(maxima, years->max_ms, years->count * sizeof maxima[0]);
    gsl_sort(maxima, 1, years->count);
    for (size_t i = 0; i < years->count; i++)
        second_l_moment += maxima[i] * (2 * (double)i - (n - 1)) / (n * (n - 1));
    if (maxima[0] == maxima[years->count - 1])
        return wf_fail(reason, WF_ERR_NO_RESULT,
                       "every year has the same maximum, as if the instrument could show no more");
    const double scale_ms = second_l_moment / M_LN2;
    *gumbel = (wf_gumbel){.mode_ms = gsl_stats_mean(maxima, 1, years->count) - M_EULER * scale_ms,
                          .scale_ms = scale_ms,
                          .years = years->count};
    return WF_OK;
}

/* The standard error is that of the moment estimate, sd sqrt((1 + 1.14 K + 1.1 K^2)/n), where K is the
 * level's distance from the mean in deviations. L-moments do slightly better, so it errs on the wide side. */
wf_interval wf_return_level(const wf_gumbel *gumbel, double period_years)
{
    const double reduced = -log(-log1p(-1 / period_years)), n = (double)gumbel->years;
    const double sd_ms = gumbel->scale_ms * M_PI / sqrt(6), distance = (reduced - M_EULER) * sqrt(6) / M_PI;
    const double level_ms = gumbel->mode_ms + gumbel->scale_ms * reduced;
    const double standard_error = sd_ms * sqrt((1 + 1.14 * distance + 1.1 * distance * distance) / n);
    const double margin_ms = gsl_cdf_tdist_Pinv(0.975, n - 1) * standard_error;
    return (wf_interval){.estimate = level_ms,
                         .standard_error = standard_error,
                         .low = level_ms - margin_ms,
                         .high = level_ms + margin_ms};
}
