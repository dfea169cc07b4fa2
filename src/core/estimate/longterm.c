/* site = mean(site) + sd(site)/sd(reference) (reference - mean(reference)). Unlike least squares it keeps the
 * site's spread, on which the energy depends. */
#include "core/estimate/longterm.h"

#include <gsl/gsl_statistics_double.h>
#include <stdlib.h>

#include "core/estimate/seasons.h"
#include "core/series/coverage.h"
#include "core/series/derived/average.h"
#include "core/site/years.h"

enum { MOST_SHIFT_H = 14 };

/* Averages a series whose clock is put forward first. */
static wf_status average_shifted(const wf_series *series, int shift_h, int64_t step_s, wf_series **averaged,
                                 wf_error *reason)
{
    wf_series *shifted = wf_series_borrow(series);
    int64_t *time_s = shifted ? calloc(series->count, sizeof *time_s) : NULL;
    wf_status status = time_s ? WF_OK : wf_out_of_memory(reason);
    wf_subset all = {0};
    if (status == WF_OK) {
        for (size_t i = 0; i < series->count; i++)
            time_s[i] = series->time_s[i] + (int64_t)shift_h * WF_HOUR_S;
        shifted->time_s = time_s;
        status = wf_select(shifted, &(wf_selection){.exclude_suspect = true}, &all, reason);
    }
    if (status == WF_OK)
        status = wf_average(&all, step_s, averaged, reason);
    wf_subset_free(&all);
    wf_series_free(shifted);
    return status;
}

/* Fills the result's pairs, and returns their correlation. */
static double pair_up(const wf_series *site, const wf_series *reference, int64_t shift_s, double factor,
                      wf_long_term *result)
{
    size_t count = 0, at = wf_first_at(reference, site->time_s[0] - shift_s);
    for (size_t i = 0; i < site->count; i++) {
        while (at < reference->count && reference->time_s[at] + shift_s < site->time_s[i])
            at++;
        if (at < reference->count && reference->time_s[at] + shift_s == site->time_s[i]) {
            result->reference_ms[count] = wf_speed_at(reference, at);
            result->site_ms[count++] = factor * wf_speed_at(site, i);
        }
    }
    result->pair_count = count;
    return count < WF_LEAST_PAIRS ? NAN
                                  : gsl_stats_correlation(result->reference_ms, 1, result->site_ms, 1, count);
}

static void try_shifts(const wf_series *site, const wf_series *reference, wf_long_term *result)
{
    double best = pair_up(site, reference, 0, 1, result);
    for (int shift_h = -MOST_SHIFT_H; result->step_s <= 3 * WF_HOUR_S && shift_h <= MOST_SHIFT_H; shift_h++) {
        const double r = pair_up(site, reference, (int64_t)shift_h * WF_HOUR_S, 1, result);
        if (r > best) {
            best = r;
            result->best_shift_h = shift_h;
        }
    }
    result->best_r2 = best * best;
}

static void raise_doubts(wf_long_term *result, int shift_h, int64_t site_step_s)
{
    if (result->overlap_days < 180)
        wf_notes_add(&result->doubts, "short overlap",
                     wf_plural("The records overlap for only %.0f day; under half a year, the relation may "
                               "not hold in the other seasons.",
                               "The records overlap for only %.0f days; under half a year, the relation may "
                               "not hold in the other seasons.",
                               (size_t)rint(result->overlap_days)),
                     result->overlap_days);
    if (result->r2 < 0.6)
        wf_notes_add(&result->doubts, "poor correlation",
                     "R² is only %.2f; under 0.6 the reference says too little about this site to trust the "
                     "correction.%s",
                     result->r2,
                     result->step_s < WF_DAY_S ? " Daily means (--average 1d) often agree better." : "");
    if (result->best_shift_h != 0 && result->best_r2 > result->r2 + 0.02)
        wf_notes_add(&result->doubts, "clocks differ",
                     "The records agree better (R² %.2f) with the reference's clock moved by %+d h, as if "
                     "their time zones differed; --reference-shift %d does that.",
                     result->best_r2, result->best_shift_h, shift_h + result->best_shift_h);
    if (result->reference_years < 4.95)
        wf_notes_add(&result->doubts, "short reference",
                     "The reference holds only %.1f years; ten or more make a climate.",
                     result->reference_years);
    if (result->reference_unmeasured > 0.05)
        wf_notes_add(&result->doubts, "reference lacks seasons",
                     "The reference lacks %.0f %% of the calendar year, so it predicts only the rest.",
                     100 * result->reference_unmeasured);
    if (site_step_s >= WF_DAY_S)
        wf_notes_add(
            &result->doubts, "coarse step",
            "The prediction is of daily or longer means, which understate power density and energy.");
}

/* Whole years with a gap here and there are left as they are. */
static bool is_uneven(const wf_subset *all, const wf_seasons *seasons)
{
    const double slack = 0.03;
    double records[WF_MONTHS] = {0};
    for (const wf_run *run = all->runs; run < all->runs + all->run_count; run++)
        records[run->month_index % WF_MONTHS] += run->end - run->first;
    bool uneven = false;
    for (size_t month = 0; month < WF_MONTHS; month++)
        uneven |=
            fabs(records[month] / (double)all->count - seasons->share[month]) > slack * seasons->share[month];
    return uneven;
}

static wf_status balance(const wf_series *reference, wf_long_term *result, wf_sample *balanced,
                         wf_error *reason)
{
    wf_subset all;
    wf_status status = wf_select(reference, &(wf_selection){0}, &all, reason);
    if (status == WF_OK) {
        wf_seasons seasons = wf_survey_seasons(&all);
        result->reference_unmeasured = seasons.unmeasured;
        status = wf_balance_seasons(&all, 0, is_uneven(&all, &seasons), &seasons, balanced, reason);
    }
    wf_subset_free(&all);
    return status;
}

static wf_status predict(const wf_series *reference, wf_scaling scaling, wf_long_term *result,
                         wf_error *reason)
{
    wf_sample balanced = {0};
    wf_status status = balance(reference, result, &balanced, reason);
    double *speed_ms = status == WF_OK ? calloc(balanced.all.size + 1, sizeof *speed_ms) : NULL;
    if (speed_ms) {
        for (size_t i = 0; i < balanced.all.size; i++)
            speed_ms[i] = wf_predicted_ms(result, balanced.all.speed_ms[i]);
        result->long_reference_mean_ms = balanced.all.mean_ms;
        const wf_counts counts = {
            .size = balanced.all.size, .speed_ms = speed_ms, .count = balanced.all.count};
        status = wf_sample_of_counts(counts,
                                     (wf_scaling){.calm_ms = scaling.calm_ms * scaling.factor, .factor = 1},
                                     &result->predicted, reason);
    } else if (status == WF_OK) {
        status = wf_out_of_memory(reason);
    }
    free(speed_ms);
    wf_sample_free(&balanced);
    return status;
}

static void compare_years(const wf_series *reference, double step_days, wf_long_term *result)
{
    double log_mean[WF_YEARS];
    for (size_t i = 0; i < reference->count && result->whole_years < WF_YEARS;) {
        const int year = wf_date_of(reference->time_s[i]).year;
        const size_t first = i, end = wf_first_at(reference, wf_month_start((year + 1) * WF_MONTHS));
        double sum = 0;
        for (; i < end; i++)
            sum += wf_predicted_ms(result, wf_speed_at(reference, i));
        if ((double)(end - first) * step_days >= WF_WELL_COVERED * 365 && sum > 0)
            log_mean[result->whole_years++] = log(sum / (double)(end - first));
    }
    result->year_spread =
        result->whole_years < WF_LEAST_SPREAD_YEARS ? NAN : gsl_stats_sd(log_mean, 1, result->whole_years);
}

static wf_status relate(const wf_series *site, const wf_series *reference, wf_scaling scaling,
                        wf_long_term *result, wf_error *reason)
{
    result->reference_ms = calloc(2 * site->count, sizeof *result->reference_ms);
    if (!result->reference_ms)
        return wf_out_of_memory(reason);
    result->site_ms = result->reference_ms + site->count;
    try_shifts(site, reference, result);
    const double r = pair_up(site, reference, 0, scaling.factor, result);
    const size_t n = result->pair_count;
    if (n < WF_LEAST_PAIRS)
        return wf_fail(
            reason, WF_ERR_NO_RESULT,
            wf_plural("the selection and the reference have %zu time in common, and %d are needed",
                      "the selection and the reference have %zu times in common, and %d are needed", n),
            n, WF_LEAST_PAIRS);
    if (!(r > 0))
        return wf_fail(
            reason, WF_ERR_NO_RESULT,
            "the site's wind does not rise with the reference's, so it cannot be predicted from it");
    const double step_days =
        wf_step_is_monthly(result->step_s) ? 365.25 / WF_MONTHS : (double)result->step_s / WF_DAY_S;
    result->r2 = r * r;
    result->overlap_days = (double)n * step_days;
    result->reference_years = (double)reference->count * step_days / 365.25;
    result->site_mean_ms = gsl_stats_mean(result->site_ms, 1, n);
    result->reference_mean_ms = gsl_stats_mean(result->reference_ms, 1, n);
    result->slope = gsl_stats_sd(result->site_ms, 1, n) / gsl_stats_sd(result->reference_ms, 1, n);
    result->intercept_ms = result->site_mean_ms - result->slope * result->reference_mean_ms;
    compare_years(reference, step_days, result);
    return predict(reference, scaling, result, reason);
}

wf_status wf_long_term_of(const wf_subset *site, const wf_series *reference, wf_matching matching,
                          wf_scaling scaling, wf_long_term *result, wf_error *reason)
{
    *result = (wf_long_term){.step_s = site->series->step_s > reference->step_s ? site->series->step_s
                                                                                : reference->step_s};
    if (matching.least_step_s > result->step_s)
        result->step_s = matching.least_step_s;
    if (site->series->step_s <= 0 || reference->step_s <= 0)
        return wf_fail(reason, WF_ERR_NO_RESULT, "the %s has no times to match",
                       reference->step_s > 0 ? "site's record" : "reference");
    if (result->step_s > 31 * WF_DAY_S)
        return wf_fail(reason, WF_ERR_NO_RESULT, "records more than a month apart cannot be matched");
    wf_series *site_means = NULL;
    wf_status status = wf_average(site, result->step_s, &site_means, reason);
    if (status == WF_OK)
        status =
            average_shifted(reference, matching.shift_h, result->step_s, &result->reference_means, reason);
    if (status == WF_OK)
        status = relate(site_means, result->reference_means, scaling, result, reason);
    wf_series_free(site_means);

    if (status == WF_OK)
        raise_doubts(result, matching.shift_h, site->series->step_s);
    else
        wf_long_term_free(result);
    return status;
}

void wf_long_term_free(wf_long_term *result)
{
    free(result->reference_ms);
    wf_series_free(result->reference_means);
    wf_sample_free(&result->predicted);
    *result = (wf_long_term){0};
}
