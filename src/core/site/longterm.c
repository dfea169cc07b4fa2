/* site = mean(site) + sd(site)/sd(reference) (reference - mean(reference)). Unlike least squares it keeps the
 * site's spread, on which the energy depends. */
#include "core/site/longterm.h"

#include <gsl/gsl_statistics_double.h>
#include <stdlib.h>

#include "core/series/coverage.h"
#include "core/series/derived/average.h"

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
        status = wf_select(shifted, &(wf_selection){0}, &all, reason);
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

static void raise_doubts(wf_long_term *result, int shift_h)
{
    if (result->overlap_days < 180)
        wf_notes_add(&result->doubts, "short overlap",
                     "The records overlap for only %.0f days; under half a year, the relation may not hold "
                     "in the other seasons.",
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
    if (result->reference_years < 5)
        wf_notes_add(&result->doubts, "short reference",
                     "The reference holds only %.1f years; ten or more make a climate.",
                     result->reference_years);
    if (result->step_s >= WF_DAY_S)
        wf_notes_add(
            &result->doubts, "coarse step",
            "The prediction is of daily or longer means, which understate power density and energy.");
}

static wf_status predict(const wf_series *reference, wf_scaling scaling, wf_long_term *result,
                         wf_error *reason)
{
    double *speed_ms = calloc(2 * reference->speed->level_count, sizeof *speed_ms);
    if (!speed_ms)
        return wf_out_of_memory(reason);
    double *count = speed_ms + reference->speed->level_count, sum = 0;
    for (size_t i = 0; i < reference->speed->level_count; i++)
        speed_ms[i] = fmax(0, result->intercept_ms + result->slope * reference->speed->level_ms[i]);
    for (size_t i = 0; i < reference->count; i++) {
        count[reference->speed->level[i]]++;
        sum += wf_speed_at(reference, i);
    }
    result->long_reference_mean_ms = sum / (double)reference->count;
    const wf_counts counts = {.size = reference->speed->level_count, .speed_ms = speed_ms, .count = count};
    const wf_status status =
        wf_sample_of_counts(counts, (wf_scaling){.calm_ms = scaling.calm_ms * scaling.factor, .factor = 1},
                            &result->predicted, reason);
    free(speed_ms);
    return status;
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
        return wf_fail(reason, WF_ERR_NO_RESULT,
                       "the selection and the reference have %zu times in common, and %d are needed", n,
                       WF_LEAST_PAIRS);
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
    return predict(reference, scaling, result, reason);
}

wf_status wf_long_term_of(const wf_subset *site, const wf_series *reference, int shift_h, wf_scaling scaling,
                          wf_long_term *result, wf_error *reason)
{
    *result = (wf_long_term){.step_s = site->series->step_s > reference->step_s ? site->series->step_s
                                                                                : reference->step_s};
    if (site->series->step_s <= 0 || reference->step_s <= 0)
        return wf_fail(reason, WF_ERR_NO_RESULT, "the %s has no times to match",
                       reference->step_s > 0 ? "site's record" : "reference");
    if (result->step_s > 31 * WF_DAY_S)
        return wf_fail(reason, WF_ERR_NO_RESULT, "records more than a month apart cannot be matched");
    wf_series *site_means = NULL, *reference_means = NULL;
    wf_status status = wf_average(site, result->step_s, &site_means, reason);
    if (status == WF_OK)
        status = average_shifted(reference, shift_h, result->step_s, &reference_means, reason);
    if (status == WF_OK)
        status = relate(site_means, reference_means, scaling, result, reason);
    wf_series_free(site_means);
    wf_series_free(reference_means);
    if (status == WF_OK)
        raise_doubts(result, shift_h);
    else
        wf_long_term_free(result);
    return status;
}

void wf_long_term_free(wf_long_term *result)
{
    free(result->reference_ms);
    wf_sample_free(&result->predicted);
    *result = (wf_long_term){0};
}
