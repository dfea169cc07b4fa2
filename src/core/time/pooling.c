/* Rubin's rules: the estimate is the mean over M completions, and its variance is W + (1 + 1/M) B, where W is
 * the mean variance within a completion and B the variance between them. */
#include "core/time/pooling.h"

#include <gsl/gsl_cdf.h>

#include "core/time/impute.h"

typedef struct tallies {
    double sum, squares, within;
} tallies;

/* Thin periods are judged on what was measured, so a completion keeps just the months of the subset. */
static void keep_months_of(const wf_subset *measured, wf_subset *completed)
{
    size_t kept = 0, at = 0;
    completed->count = 0;
    for (size_t r = 0; r < completed->run_count; r++) {
        const wf_run run = completed->runs[r];
        while (at < measured->run_count && measured->runs[at].month_index < run.month_index)
            at++;
        if (at < measured->run_count && measured->runs[at].month_index == run.month_index) {
            completed->runs[kept++] = run;
            completed->count += run.end - run.first;
        }
    }
    completed->run_count = kept;
}

wf_status wf_completion(const wf_pooling *job, int number, wf_series **completed, wf_subset *subset,
                        wf_error *error)
{
    if (job->selection->arc.set)
        return wf_fail(error, WF_ERR_NO_RESULT,
                       "filled records have no direction, so they cannot be chosen by --sector");
    wf_subset whole;
    wf_status status =
        wf_select(job->subset->series, &(wf_selection){.exclude_suspect = job->selection->exclude_suspect},
                  &whole, error);
    if (status == WF_OK)
        status = wf_impute(&whole, job->resampling.seed * 1000 + (unsigned long)number, completed, error);
    wf_subset_free(&whole);
    if (status != WF_OK)
        return status;
    wf_selection selection = *job->selection;
    selection.min_coverage_pct = 0;
    status = wf_select(*completed, &selection, subset, error);
    if (status != WF_OK) {
        wf_series_free(*completed);
        *completed = NULL;
    } else if (job->subset->thin_months > 0) {
        keep_months_of(job->subset, subset);
    }
    return status;
}

static wf_status add_completion(const wf_pooling *job, int number, tallies *sums, wf_pooled *pooled,
                                wf_error *error)
{
    wf_series *completed;
    wf_subset subset;
    wf_status status = wf_completion(job, number, &completed, &subset, error);
    if (status != WF_OK)
        return status;
    wf_uncertainty uncertainty;
    status = wf_bootstrap(&subset, &job->resampling, &uncertainty, error);
    for (size_t q = 0; status == WF_OK && q < WF_RESAMPLED_COUNT; q++) {
        sums[q].sum += uncertainty.of[q].estimate;
        sums[q].squares += wf_square(uncertainty.of[q].estimate);
        sums[q].within += wf_square(uncertainty.of[q].standard_error);
    }
    pooled->filled = subset.count - job->subset->count;
    wf_subset_free(&subset);
    wf_series_free(completed);
    return status;
}

wf_status wf_pool(const wf_pooling *job, wf_pooled *pooled, wf_error *error)
{
    *pooled = (wf_pooled){.measured = job->subset->count};
    wf_uncertainty before;
    wf_status status = wf_bootstrap(job->subset, &job->resampling, &before, error);
    tallies sums[WF_RESAMPLED_COUNT] = {0};
    for (int number = 0; status == WF_OK && number < job->completions; number++)
        status = job->cancel && *job->cancel ? wf_fail(error, WF_ERR_CANCELLED, "cancelled")
                                             : add_completion(job, number, sums, pooled, error);
    if (status != WF_OK)
        return status;
    const double m = job->completions;
    for (size_t q = 0; q < WF_RESAMPLED_COUNT; q++) {
        const double mean = sums[q].sum / m;
        const double between =
            m > 1 ? (1 + 1 / m) * fmax(0, sums[q].squares - m * mean * mean) / (m - 1) : NAN;
        const double total = sums[q].within / m + between, share = between / total;
        const double freedom = 1 / (wf_square(share) / (m - 1) + wf_square(1 - share) / before.freedom);
        const double margin = isnan(freedom) ? NAN : gsl_cdf_tdist_Pinv(0.975, freedom) * sqrt(total);
        pooled->before[q] = before.of[q].estimate;
        pooled->after[q] = (wf_interval){
            .estimate = mean, .standard_error = sqrt(total), .low = mean - margin, .high = mean + margin};
        pooled->missing_information[q] = share;
    }
    return WF_OK;
}
